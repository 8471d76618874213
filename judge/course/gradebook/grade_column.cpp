#include "course/gradebook/grade_column.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "course/roster/ids.hpp"
#include "course/roster/person_names.hpp"

namespace stringlab {
namespace {

constexpr const char* grade_option = "--grade-column";
const Lines grade_keys{"grade", "score", "mark", "diem", "diemso", "nota"};
/// Of columns that only number the rows, or have no heading.
const Lines counter_keys{"", "stt", "tt", "no"};

Lines title_words(const std::string& title) {
    Lines words = loose_words(title);
    for (std::string& word : words) word = id_key(word);
    return words;
}

/// "Lab 3" is in "Assignment: Lab 03 (Real)", and not in "Lab 31".
bool holds_title(const std::string& text, const std::string& title) {
    const Lines words = title_words(text);
    const Lines wanted = title_words(title);
    return !wanted.empty() &&
           std::search(words.begin(), words.end(), wanted.begin(), wanted.end()) != words.end();
}

bool have_other_numbers(const std::string& left, const std::string& right) {
    const auto numbers = [](const std::string& text) {
        Lines words = title_words(text);
        std::erase_if(words, [](const std::string& word) { return !is_digits(word); });
        return words;
    };
    return !numbers(left).empty() && !numbers(right).empty() && numbers(left) != numbers(right);
}

bool has_grades(const ListedSheet& listed, std::size_t column) {
    return std::ranges::any_of(listed.list.members, [&](const ClassMember& member) {
        return !words_of(listed.sheet.cell(member.row, column)).empty();
    });
}

std::size_t first_free_column(const ListedSheet& listed) {
    std::size_t column = listed.sheet.width();
    while (has_grades(listed, column)) ++column;
    return column;
}

/// The only assignment of a Canvas gradebook may be last week's.
std::size_t only_assignment(ListedSheet& listed, std::size_t column, const std::string& title) {
    const std::string own = assignment_title(listed.sheet.heading(column)).value_or("");
    if (title.empty() || holds_title(title, own)) return column;
    const bool is_marked = has_grades(listed, column);
    if (is_marked || have_other_numbers(own, title)) {
        listed.sheet.ask_for(
            fmt::format("has no column for '{}'. Its only assignment is '{}'{}. Export it again "
                        "with the new assignment, or name the column",
                        title, printable_line(own), is_marked ? ", which has grades already" : ""),
            grade_option);
    }
    listed.list.remarks.push_back(printable_line(
        fmt::format("the marks of '{}' go under '{}', the only assignment", title, own)));
    return column;
}

std::string why_unclear(std::size_t assignments, bool may_grow) {
    if (assignments > 0) return "has several assignments";
    return may_grow ? "has no column that is plainly for the grade. '--grade-column new' adds one"
                    : "has no column that is plainly for the grade";
}

}  // namespace

std::size_t find_grade_column(ListedSheet& listed, const GradebookOptions& options,
                              const std::string& title) {
    const Spreadsheet& sheet = listed.sheet;
    const bool may_grow = listed.list.site == Site::none;
    if (options.grade_column) {
        const bool is_new = may_grow && options.grade_column == "new" && !sheet.find({"new"});
        return is_new ? first_free_column(listed)
                      : sheet.named(*options.grade_column, grade_option);
    }
    if (listed.moodle.grade) return *listed.moodle.grade;
    std::vector<std::size_t> assignments, titled, near, plain, unknown;
    for (std::size_t column = 0; column < sheet.width(); ++column) {
        if (listed.identity_columns.contains(column)) continue;
        const auto assignment = assignment_title(sheet.heading(column));
        const std::string text = assignment.value_or(sheet.heading(column));
        const std::string key = heading_key(text);
        if (assignment) assignments.push_back(column);
        if (!assignment && listed.list.site == Site::canvas) continue;
        if (!key.empty() && key == heading_key(title)) titled.push_back(column);
        if (holds_title(text, title)) near.push_back(column);
        if (!assignment && is_among(key, grade_keys)) plain.push_back(column);
        if (!is_among(key, counter_keys)) unknown.push_back(column);
    }
    for (const auto* columns : {&titled, &plain, &near}) {
        if (columns->size() == 1) return columns->front();
    }
    if (assignments.size() == 1) return only_assignment(listed, assignments[0], title);
    if (may_grow && unknown.empty()) return first_free_column(listed);
    sheet.ask_for(why_unclear(assignments.size(), may_grow), grade_option);
}

}  // namespace stringlab
