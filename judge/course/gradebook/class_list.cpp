#include "course/gradebook/class_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "course/downloads/note.hpp"
#include "course/gradebook/list_columns.hpp"
#include "course/roster/ids.hpp"

namespace stringlab {
namespace {

Site site_of(const Spreadsheet& sheet, std::size_t id_column) {
    if (lists_participants(sheet, id_column)) return Site::moodle;
    bool has_assignment = false;
    for (std::size_t column = 0; column < sheet.width(); ++column) {
        has_assignment = has_assignment || assignment_title(sheet.heading(column));
    }
    const bool canvas = sheet.find({"ID"}) == id_column &&
                        (sheet.find({"SIS User ID", "SIS Login ID"}) ||
                         (sheet.find({"Student", "Section"}) && has_assignment) ||
                         (sheet.find({"Student"}) == 0U && sheet.find({"Section"})));
    return canvas ? Site::canvas : Site::none;
}

/// A row of words with no id is the lower half of the headings, if students follow it.
bool has_lower_headings(const Spreadsheet& sheet, std::size_t id_column) {
    const std::size_t row = sheet.heading_row() + 1;
    if (row >= sheet.height() || !sheet.cell(row, id_column).empty()) return false;
    for (std::size_t column = 1; column <= sheet.width(); ++column) {
        const bool unheaded = column == sheet.width() || sheet.heading(column).empty();
        if (unheaded && has_letters(sheet.cell(row, column)) && sheet.cell(row, 0).empty()) {
            return true;
        }
    }
    return false;
}

std::string single_spaced(const std::string& text) {
    Lines words = split(replace_all(replace_all(text, "\r", " "), "\n", " "), ' ');
    std::erase(words, "");
    return printable_line(join(words, " "));
}

void read_name(const Spreadsheet& sheet, const NameColumns& columns, ClassMember& member) {
    std::string first = single_spaced(sheet.cell(member.row, columns.first));
    std::string second = single_spaced(sheet.cell(member.row, columns.second));
    member.name = single_spaced(first + ' ' + second);
    if (const Lines halves = split(first, ','); second.empty() && halves.size() == 2) {
        first = halves[0];
        second = halves[1];
    }
    if (!member.name.empty()) member.spellings.push_back(member.name);
    if (!second.empty()) member.spellings.push_back(second + ' ' + first);
}

/// "2.012E+07": the digits are lost.
bool is_rounded_number(const std::string& id) {
    const Lines halves = split(ascii_lower(id), '+');
    return halves.size() == 2 && is_digits(halves[1]) && halves[0].ends_with('e') &&
           halves[0].find_first_not_of("0123456789.,") == halves[0].size() - 1;
}

class MemberReader {
public:
    explicit MemberReader(ListedSheet& listed);
    void read();

private:
    ClassMember member_in(std::size_t row) const;
    bool is_student(const ClassMember& member, bool ids_are_numbers) const;

    ListedSheet& listed_;
    const Spreadsheet& sheet_;
    Site site_;
    NameColumns names_;
    Column group_;
    std::vector<std::size_t> aliases_;
};

MemberReader::MemberReader(ListedSheet& listed)
    : listed_(listed),
      sheet_(listed.sheet),
      site_(listed.list.site),
      names_(site_ == Site::moodle ? NameColumns{listed.moodle.name} : find_name_columns(sheet_)),
      group_(site_ == Site::moodle ? listed.moodle.group : find_group_column(sheet_)),
      aliases_(find_alias_columns(sheet_)) {
    if (listed.moodle.email) aliases_.push_back(*listed.moodle.email);
    if (site_ == Site::none && listed.id_column != names_.first) {
        // A column "ID" may only count the rows, beside one of student numbers.
        const bool is_vague = sheet_.find({"ID"}) == listed.id_column;
        const bool has_numbers =
            !aliases_.empty() && !sheet_.rows_with(aliases_[0]).empty() &&
            is_student_number(plain_id(sheet_.cell(sheet_.rows_with(aliases_[0])[0], aliases_[0])));
        aliases_.insert(aliases_.begin() + (is_vague && has_numbers ? 1 : 0), listed.id_column);
    }
    listed.identity_columns = {aliases_.begin(), aliases_.end()};
    for (const Column& column : {Column(listed.id_column), names_.first, names_.second}) {
        if (column) listed.identity_columns.insert(*column);
    }
}

ClassMember MemberReader::member_in(std::size_t row) const {
    ClassMember member{"", "", single_spaced(sheet_.shown_cell(row, group_)), row};
    read_name(sheet_, names_, member);
    const std::string cell = sheet_.cell(row, listed_.id_column);
    if (site_ == Site::moodle) member.site_id = participant_number(cell).value_or("");
    if (site_ == Site::canvas) member.site_id = printable_line(plain_id(cell));
    for (const std::size_t column : aliases_) {
        const std::string alias = printable_line(plain_id(sheet_.cell(row, column)));
        if (is_rounded_number(alias)) {
            sheet_.refuse(fmt::format(
                "has '{}' in row {}: a spreadsheet has rounded that id. Export the list again, or "
                "give the .xlsx file itself.",
                alias, row + 1));
        }
        if (!words_of(alias).empty() && !is_among(alias, member.aliases)) {
            member.aliases.push_back(alias);
        }
    }
    member.id = !member.aliases.empty() ? member.aliases[0]
                : site_ != Site::none   ? member.site_id
                                        : member.name;
    member.hand_in = read_status(sheet_.cell(row, listed_.moodle.status));
    return member;
}

/// Lists also hold totals, signatures, repeated headings and a row that numbers the columns.
bool MemberReader::is_student(const ClassMember& member, bool ids_are_numbers) const {
    if (site_ != Site::none) return !member.site_id.empty();
    const std::string cell = sheet_.cell(member.row, listed_.id_column);
    if (cell == sheet_.heading(listed_.id_column) || member.id.empty()) return false;
    if (cell.empty() || !ids_are_numbers) return member.name.empty() || has_letters(member.name);
    const bool is_number = is_student_number(plain_id(cell));
    return is_number || (has_letters(member.name) && !contains(cell, " ")) ||
           (!names_.first && !has_letters(cell));
}

void MemberReader::read() {
    const std::vector<std::size_t> with_id = sheet_.rows_with(listed_.id_column);
    const auto has_number = [this](std::size_t row) {
        return is_student_number(plain_id(sheet_.cell(row, listed_.id_column)));
    };
    const bool ids_are_numbers =
        2 * std::ranges::count_if(with_id, has_number) >= std::ssize(with_id);
    Lines passed_over;
    for (std::size_t row = sheet_.heading_row() + 1; row < sheet_.height(); ++row) {
        ClassMember member = member_in(row);
        // Below the list, a name alone is a signature. A student's row follows another.
        const std::vector<ClassMember>& members = listed_.list.members;
        const bool follows =
            (members.empty() ? sheet_.heading_row() : members.back().row) + 1 == row;
        const bool has_id = !sheet_.cell(row, listed_.id_column).empty();
        if (is_student(member, ids_are_numbers) && (has_id || follows || !member.aliases.empty())) {
            listed_.list.members.push_back(std::move(member));
        } else if (site_ == Site::none && has_letters(member.name) &&
                   member.id != sheet_.heading(listed_.id_column)) {
            passed_over.push_back(fmt::format("row {} ({})", row + 1, member.name));
        }
    }
    if (listed_.list.members.empty()) sheet_.refuse("lists no students");
    if (!passed_over.empty()) {
        listed_.list.remarks.push_back("not taken for students, since they have no id: " +
                                       some_of(passed_over));
    }
}

}  // namespace

std::string display_name(const ClassMember& member) {
    const std::string& id = member.site_id.empty() ? member.id : member.site_id;
    if (member.name.empty()) return member.site_id.empty() ? id : "Participant " + id;
    return display_name(Identity{id, member.name});
}

ListedSheet read_listed_sheet(const fs::path& path, const GradebookOptions& options) {
    ListedSheet listed{Spreadsheet::read(
        path, options.encoding, options.sheet,
        [&options](const Spreadsheet& one) { return merit_of_headings(one, options.id_column); })};
    Spreadsheet& sheet = listed.sheet;
    const Column id_column = options.id_column ? sheet.named(*options.id_column, "--id-column")
                                               : find_id_column(sheet, std::nullopt);
    if (!id_column) sheet.ask_for("has no column that plainly holds ids", "--id-column");
    if (is_student_number(plain_id(sheet.heading(*id_column)))) {
        sheet.refuse("has no headings. Add a first row, such as: Student ID,Name,Grade");
    }
    listed.id_column = *id_column;
    listed.list = {{}, sheet.remarks(), site_of(sheet, *id_column)};
    if (listed.list.site == Site::moodle) listed.moodle = moodle_columns(sheet, *id_column);
    if (listed.list.site == Site::none && has_lower_headings(sheet, *id_column)) {
        sheet.join_lower_headings();
    }
    MemberReader(listed).read();
    return listed;
}

ClassList read_class_list(const fs::path& path, const GradebookOptions& options) {
    ClassList list = read_listed_sheet(path, options).list;
    std::set<std::string> keys;
    for (ClassMember& member : std::exchange(list.members, {})) {
        if (keys.insert(id_key(member.id)).second) {
            list.members.push_back(std::move(member));
        } else {
            list.remarks.push_back(fmt::format("row {} was left out: an earlier row has the id {}",
                                               member.row + 1, member.id));
        }
    }
    return list;
}

}  // namespace stringlab
