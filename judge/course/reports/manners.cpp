#include "course/reports/manners.hpp"

#include <fmt/format.h>

#include "course/terms/admitting.hpp"

namespace stringlab {

Notes not_admitted_notes(const GradedClass& graded, const StudentMarks& student) {
    const Assignment& assignment = graded.record.assignment;
    Notes notes;
    for (std::size_t i = 0; i < student.exercises.size(); ++i) {
        const std::optional<Manner>& manner = student.exercises[i].not_admitted;
        if (!manner) continue;
        const std::string& id = assignment.exercises[i];
        add_note(notes, Note::Kind::not_admitted,
                 not_admitted_text(id, student.record->files.at(id).path, *manner,
                                   assignment.terms(id).admission));
    }
    return notes;
}

Remarks files_not_admitted(const GradedClass& graded, const std::vector<StudentMarks>& students) {
    Remarks remarks{"The assignment does not take these files, and another setting would:"};
    for (const StudentMarks& student : students) {
        for (const Note& note : not_admitted_notes(graded, student)) {
            remarks.lines.push_back(display_name(student.record->identity) + ": " + note.text);
        }
    }
    return remarks;
}

Remarks lesser_reports(const GradedClass& graded, const std::vector<StudentMarks>& students) {
    Remarks remarks{"These were judged on less than all the positions, as 'reports' allows:"};
    const Lines& ids = graded.record.assignment.exercises;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        for (const Reports reports : {Reports::first, Reports::count}) {
            Lines names;
            for (const StudentMarks& student : students) {
                if (student.exercises[i].reports != reports) continue;
                names.push_back(display_name(student.record->identity));
            }
            if (names.empty()) continue;
            remarks.lines.push_back(
                fmt::format("{}, on {}: {}", ids[i], what_is_reported(reports), join(names, "; ")));
        }
    }
    return remarks;
}

}  // namespace stringlab
