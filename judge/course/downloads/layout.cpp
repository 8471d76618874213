#include "course/downloads/layout.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "course/roster/habits.hpp"
#include "course/roster/ids.hpp"
#include "course/roster/person_names.hpp"

namespace stringlab {
namespace {

using Entries = std::vector<Entry>;

bool is_folder(const Entry& entry) {
    return entry.kind == EntryKind::folder;
}

Lines names_of_entries(const Entries& entries) {
    Lines names;
    for (const Entry& entry : entries) names.push_back(entry.name);
    return names;
}

/// "L01", "Section 2", "Lớp A".
bool is_section_name(const std::string& name) {
    const Lines words = loose_words(name);
    return words.size() > 1 && (is_among(words[0], Lines{"section", "class", "lop"}) ||
                                (words.size() == 2 && words[0] == "l" && words[1].size() == 2));
}

class LayoutReader {
public:
    LayoutReader(const FileFinder& finder, const ListIndex* list) : finder_(finder), list_(list) {}

    void add_input(const Entry& folder, std::size_t input) {
        input_ = input;
        add_class(folder, "", "", 0);
    }
    Layout layout;

private:
    void add_class(const Entry& folder, const std::string& above, const std::string& section,
                   int depth);
    void add_parcel(Entry entry, const std::string& above, const std::string& section,
                    bool is_canvas);
    bool is_loose(const Entry& entry) const;
    bool is_known(const std::string& name) const;
    bool is_canvas_download(const Entries& entries) const;
    bool wraps_class(const Entry& folder, int depth) const;
    std::size_t students_inside(const Entry& folder) const;
    std::set<std::string> sections_among(const Entries& entries) const;

    const FileFinder& finder_;
    const ListIndex* list_;
    std::size_t input_ = 0;
    std::set<std::string> ids_seen_;
};

/// Whether its name tells of no student.
bool LayoutReader::is_loose(const Entry& entry) const {
    if (is_folder(entry) || site_name(entry.name, true)) return false;
    if (entry.kind == EntryKind::link || finder_.exercise_named(entry.name)) return true;
    return size_limit(entry.name) == 0 && (list_ == nullptr || list_->ids_in(entry.name).empty());
}

bool LayoutReader::is_known(const std::string& name) const {
    const std::string bare(bare_name(name));
    return list_ != nullptr && (!list_->named(bare).empty() || !list_->ids_in(bare).empty() ||
                                !list_->with_loose_name(bare).empty());
}

/// "CTDL_2026_20120001_Doe.zip" has the shape of Canvas's names, but a class of such names has not.
bool LayoutReader::is_canvas_download(const Entries& entries) const {
    std::map<std::string, std::set<std::string>> names_of_id;
    std::set<std::string> names;
    std::set<std::pair<std::string, std::uint64_t>> attachments;
    std::set<std::optional<std::string>> exercises;
    std::size_t files = 0, odd = 0, listed = 0, sources = 0;
    for (const Entry& entry : entries) {
        const auto name = site_name(entry.name, !is_folder(entry));
        if (!name || name->student.site != Site::canvas) continue;
        const Identity& student = name->student;
        if (name->attachment != 0 && !attachments.emplace(student.id, name->attachment).second) {
            return false;
        }
        names_of_id[student.id].insert(student.name);
        names.insert(student.name);
        ++files;
        if (is_student_number(std::to_string(name->attachment)) && size_limit(name->file) > 0 &&
            as_copy(bare_name(name->file)).number == 0) {
            ++sources;
            exercises.insert(finder_.exercise_named(name->file));
        }
        const std::string number = std::to_string(name->attachment);
        const bool is_lab_or_year =
            student.id.size() <= 2 || (student.id.size() == 4 && student.id.starts_with("20"));
        const bool is_listed =
            list_ != nullptr && is_student_number(number) && !list_->with_id(number, false).empty();
        odd += is_listed || (is_lab_or_year && is_student_number(number)) ? 1 : 0;
        listed += list_ != nullptr && list_->list().site == Site::canvas && !is_listed &&
                          !list_->with_site_id(student.id).empty()
                      ? 1
                      : 0;
    }
    if (2 * listed > files) return true;
    const auto is_shared = [](const auto& id) { return id.second.size() > 1; };
    const bool is_one_student = names_of_id.size() == 1 && exercises.size() == sources;
    return 2 * odd <= files && std::ranges::none_of(names_of_id, is_shared) &&
           (names.size() > 1 || is_one_student);
}

/// Whether a folder that stands alone holds the class, and is not the work of its only student.
bool LayoutReader::wraps_class(const Entry& folder, int depth) const {
    if (!is_folder(folder) || depth >= upload_limit::nested_folders || moodle_name(folder.name) ||
        ids_seen_.contains(id_key(folder.name)) || is_known(folder.name)) {
        return false;
    }
    Entries inside = folder.children();
    const auto from_site = [](const Entry& entry) {
        return site_name(entry.name, !is_folder(entry)).has_value();
    };
    if (std::ranges::any_of(inside, from_site) || students_inside(folder) > 1) return true;
    const auto is_own_work = [this](const Entry& entry) {
        return is_source_name(entry.name) || finder_.exercise_named(entry.name) ||
               entry.name == "src" || entry.name == "exercises";
    };
    if (std::ranges::any_of(inside, is_own_work) || is_student_number(folder.name)) return false;
    std::erase_if(inside, [this](const Entry& entry) { return is_loose(entry); });
    return inside.size() > 1 ||
           (inside.size() == 1 && (folder.name.ends_with("submissions") ||
                                   is_known(inside[0].name) || wraps_class(inside[0], depth + 1)));
}

/// How many students the things in a folder are plainly named after, but for its own.
std::size_t LayoutReader::students_inside(const Entry& folder) const {
    if (!is_folder(folder) || moodle_name(folder.name) || is_known(folder.name)) return 0;
    const Entries inside = folder.children();
    const Habits habits(names_of_entries(inside));
    const Lines own = student_numbers_in(folder.name);
    std::set<std::string> students;
    for (const Entry& entry : inside) {
        if (is_loose(entry)) continue;
        const auto site = site_name(entry.name, !is_folder(entry));
        const Lines numbers = habits.own_numbers(entry.name);
        const bool is_moodle = site && site->student.site == Site::moodle;
        if (!is_moodle && !numbers.empty() && !is_among(numbers[0], own)) {
            students.insert(numbers[0]);
        } else if (site) {
            students.insert(site->student.id);
        } else if (is_known(entry.name) ||
                   (is_section_name(folder.name) && !is_source_name(entry.name) &&
                    !finder_.exercise_named(entry.name))) {
            students.insert(finder_.owner_part(entry.name));
        }
    }
    return students.size();
}

/// One student's dated folders look like a section too, so most folders must agree.
std::set<std::string> LayoutReader::sections_among(const Entries& entries) const {
    std::set<std::string> sections;
    std::size_t most = 0;
    bool all_are_named_so = true;
    const Habits habits(names_of_entries(entries));
    for (const Entry& entry : entries) {
        if (!habits.own_numbers(entry.name).empty() && !is_section_name(entry.name)) continue;
        const std::size_t students = students_inside(entry);
        if (students == 0) continue;
        sections.insert(entry.name);
        most = std::max(most, students);
        all_are_named_so = all_are_named_so && is_section_name(entry.name);
    }
    const bool is_usual = 2 * sections.size() > entries.size();
    return (most > 1 && is_usual) || all_are_named_so ? sections : std::set<std::string>{};
}

void LayoutReader::add_class(const Entry& folder, const std::string& above,
                             const std::string& section, int depth) {
    Entries entries;
    for (Entry& entry : folder.children()) {
        if (is_loose(entry)) {
            layout.parcels.push_back({above + entry.name, std::nullopt, entry, {input_}});
        } else {
            entries.push_back(std::move(entry));
        }
    }
    if (entries.size() == 1 && wraps_class(entries[0], depth)) {
        add_note(layout.notes, Note::Kind::guessed,
                 "took the class to be inside " + entries[0].name);
        return add_class(entries[0], above + entries[0].name + '/', section, depth + 1);
    }
    const auto sections =
        depth < upload_limit::nested_folders ? sections_among(entries) : std::set<std::string>{};
    if (!sections.empty()) {
        add_note(layout.notes, Note::Kind::guessed,
                 "took these for folders of several students: " +
                     some_of({sections.begin(), sections.end()}));
    }
    const bool is_canvas = is_canvas_download(entries);
    for (Entry& entry : entries) {
        if (sections.contains(entry.name) && is_folder(entry)) {
            add_class(entry, above + entry.name + '/', entry.name, depth + 1);
        } else {
            add_parcel(std::move(entry), above, section, is_canvas);
        }
    }
}

void LayoutReader::add_parcel(Entry entry, const std::string& above, const std::string& section,
                              bool is_canvas) {
    const std::string own = is_folder(entry) ? entry.name : finder_.owner_part(entry.name);
    const SiteName name =
        site_name(entry.name, is_canvas && !is_folder(entry)).value_or(SiteName{{own, own}});
    Parcel parcel{above + entry.name,        name.student, std::move(entry),
                  {input_, name.attachment}, name.late,    section};
    if (!name.file.empty()) parcel.entry.name = name.file;
    if (finder_.exercise_named(section)) {
        // A folder for each exercise, with a file for each student.
        if (!is_folder(parcel.entry)) parcel.entry.name.insert(0, section + '/');
        parcel.section.clear();
    }
    ids_seen_.insert(id_key(name.student.id));
    layout.parcels.push_back(std::move(parcel));
}

}  // namespace

Layout read_layout(const std::vector<fs::path>& inputs, const FileFinder& finder,
                   const ListIndex* list, const NameEncoding& encoding, Spool& spool) {
    LayoutReader reader(finder, list);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const fs::path& path = inputs[i];
        if (!fs::exists(path)) throw UsageError("there is no folder or archive " + path.string());
        reader.add_input(fs::is_directory(path)
                             ? entry_on_disk(path, encoding)
                             : download_as_folder(path, encoding, spool, reader.layout.notes),
                         i);
    }
    return std::move(reader.layout);
}

}  // namespace stringlab
