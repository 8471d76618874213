#include "course/judging/classwork.hpp"

#include <fmt/format.h>

#include <cctype>
#include <set>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/unicode.hpp"
#include "course/terms/settling.hpp"

namespace stringlab {
namespace {

std::string short_digest(const std::string& text) {
    return digest({text}).substr(0, 8);
}

/// By the student's place in the roster.
std::map<std::size_t, std::vector<AssignedFile>> chosen_files(const Roster& roster,
                                                              const RosterAids& aids) {
    std::map<std::size_t, std::vector<AssignedFile>> chosen;
    if (aids.assigned.empty()) return chosen;
    std::vector<Claim> claims;
    for (const Submitter& student : roster.students) {
        claims.push_back({student.identity, student.clues});
    }
    const StudentFinder finder(claims, aids.list);
    for (const AssignedFile& file : aids.assigned) {
        for (const std::string& name : file.students) {
            if (aids.list != nullptr && !file.exercise && finder.member_named(name) == nullptr) {
                throw UsageError(
                    fmt::format("{}: '{}' is not the id or name of one row of the gradebook",
                                file.place, name));
            }
        }
        if (!file.exercise) continue;
        const auto student = finder.find(file.students[0], file.place);
        if (!student) {
            throw UsageError(
                fmt::format("{}: found no work of '{}'", file.place, file.students[0]));
        }
        chosen[*student].push_back(file);
    }
    return chosen;
}

FoundFiles files_with_choices(const Submitter& student, const FileFinder& finder,
                              const NameEncoding& encoding,
                              const std::vector<AssignedFile>& chosen) {
    FileChoices choices;
    for (const AssignedFile& file : chosen) choices[file.exercise.value_or("")] = file.path;
    FoundFiles found = files_of(student, finder, encoding, choices);
    for (const AssignedFile& file : chosen) {
        const auto taken = found.files.find(file.exercise.value_or(""));
        if (taken != found.files.end() && (ends_in_path(taken->second.path, file.path) ||
                                           ends_in_path(file.path, taken->second.path))) {
            continue;
        }
        throw UsageError(fmt::format("{}: {} has no source '{}', or that exercise is not set",
                                     file.place, display_name(student.identity), file.path));
    }
    return found;
}

[[noreturn]] void nothing_to_grade(const std::string& problem, const ClassRecord& record) {
    Lines lines;
    for (const Note& note : record.notes) lines.push_back(note.text);
    for (const StudentRecord& student : record.students) {
        for (const Note& note : student.notes) {
            lines.push_back(student.identity.name + ": " + note.text);
        }
    }
    constexpr std::size_t most_lines = 5;
    lines.resize(std::min(lines.size(), most_lines));
    lines.insert(lines.begin(), problem);
    throw UsageError(join(lines, "\n  "));
}

}  // namespace

std::string file_stem(const Identity& student) {
    const bool named_by_id = student.site == Site::none || display_name(student) == student.name;
    std::string stem = named_by_id ? student.name : student.name + '_' + student.id;
    for (char& letter : stem) {
        const auto byte = static_cast<unsigned char>(letter);
        if (byte < 0x80 && std::isalnum(byte) == 0 && byte != '-') letter = '_';
    }
    if (stem.empty() || stem.starts_with('-')) stem.insert(0, "_");
    constexpr std::size_t most_bytes = 120;
    if (stem.size() <= most_bytes) return stem;
    stem.resize(most_bytes);
    while (!is_utf8(stem)) stem.pop_back();
    return stem + '-' + short_digest(student.id);
}

std::vector<std::string> distinct_stems(const std::vector<Identity>& students) {
    std::vector<std::string> stems;
    std::multiset<std::string> taken;
    for (const Identity& student : students) {
        taken.insert(normalised(stems.emplace_back(file_stem(student)), NormalForm::case_folded));
    }
    for (std::size_t i = 0; i < stems.size(); ++i) {
        if (taken.count(normalised(stems[i], NormalForm::case_folded)) > 1) {
            stems[i] += '-' + short_digest(students[i].id);
        }
    }
    return stems;
}

Classwork::Classwork(const Kit& kit, const std::vector<fs::path>& inputs, Assignment assignment,
                     const NameEncoding& encoding, const RosterAids& aids)
    : record_{std::move(assignment)} {
    const FileFinder finder(kit, record_.assignment.exercises, record_.assignment);
    Spool downloads;
    const Roster roster = read_roster(inputs, finder, encoding, downloads, aids);
    record_.notes = roster.notes;
    if (roster.students.empty()) {
        nothing_to_grade(
            "found no students. SUBMISSIONS holds a folder or archive for each, or is "
            "a Moodle or Canvas download.",
            record_);
    }
    std::vector<Identity> identities;
    for (const Submitter& submitter : roster.students) identities.push_back(submitter.identity);
    const std::vector<std::string> stems = distinct_stems(identities);
    auto chosen = chosen_files(roster, aids);
    for (std::size_t i = 0; i < stems.size(); ++i) {
        const Submitter& student = roster.students[i];
        add_student(student, stems[i], files_with_choices(student, finder, encoding, chosen[i]));
    }
    if (record_.assignment.exercises.empty()) settle_exercises(kit);
}

void Classwork::add_student(const Submitter& submitter, const std::string& stem,
                            const FoundFiles& found) {
    StudentRecord student{submitter.identity, stem, submitter.is_late(), found.notes};
    student.clues = submitter.clues;
    student.has_unread = found.has_unread;
    for (const Parcel& parcel : submitter.parcels) {
        student.uploads.push_back(printable_line(parcel.path));
        student.attachment = std::max(student.attachment, parcel.arrival.attachment);
    }
    digest_ = stringlab::digest({digest_, student.identity.id});
    for (const auto& [id, file] : found.files) {
        student.files[id] = {printable_line(file.path), file.likeness, file.untouched};
        const Admission& admission = record_.assignment.terms(id).admission;
        student.files[id].set_layout(file.source, admission);
        std::vector<SpooledFile>& spooled = spooled_[stem][id];
        spooled.push_back({file.source.name, spool_.put(file.source.bytes)});
        digest_ = stringlab::digest({digest_, id, file.source.bytes});
        for (const Source& header : file.source.headers) {
            spooled.push_back({header.name, spool_.put(header.bytes)});
            // The seed comes from the digest, so only what can change a mark belongs in it.
            if (admission.is_stated) digest_ = stringlab::digest({digest_, header.bytes});
        }
    }
    record_.students.push_back(std::move(student));
}

void Classwork::settle_exercises(const Kit& kit) {
    std::set<std::string> worked_on;
    for (const auto& [id, terms] : record_.assignment.special) worked_on.insert(id);
    for (const StudentRecord& student : record_.students) {
        for (const auto& [id, file] : student.files) {
            if (!file.untouched) worked_on.insert(id);
        }
    }
    if (worked_on.empty()) {
        nothing_to_grade(
            "found no work on any exercise. If the files have other names, say "
            "which exercise is set with --only.",
            record_);
    }
    for (const Exercise* exercise : kit.exercises()) {
        if (worked_on.contains(exercise->id)) record_.assignment.exercises.push_back(exercise->id);
    }
    for (StudentRecord& student : record_.students) {
        std::erase_if(student.files,
                      [&](const auto& file) { return !worked_on.contains(file.first); });
    }
}

Source Classwork::source(const StudentRecord& student, const std::string& id) const {
    const std::vector<SpooledFile>& files = spooled_.at(student.stem).at(id);
    Source source{files[0].name, spool_.get(files[0].ticket)};
    for (std::size_t i = 1; i < files.size(); ++i) {
        source.headers.push_back({files[i].name, spool_.get(files[i].ticket)});
    }
    return source;
}

}  // namespace stringlab
