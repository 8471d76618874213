#include "server/coursework/exports.hpp"

#include "base/archive_writer.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "core/documents/exercise_documents.hpp"
#include "course/downloads/file_finder.hpp"
#include "course/judging/classwork.hpp"
#include "server/coursework/marks.hpp"

namespace stringlab::server {
namespace {

/// An attempt without a verdict is like a fault of the judge in `grade`: no mark, and never a zero.
void add_file(Course& course, const Homework& homework, const User& user, const Attempt& attempt,
              const OutFolder& out, StudentRecord& student) {
    const Exercise& exercise = course.kit.exercise(attempt.exercise);
    const Source source = course.submissions.source(attempt.id);
    FileRecord& file = student.files[exercise.id];
    file = {source.name, likeness(source)};
    file.untouched = is_copy_of(source, exercise.skeleton());
    file.set_layout(source, homework.assignment.terms(exercise.id).admission);
    file.key = std::to_string(attempt.id);
    file.penalty = homework.penalty(user, attempt.received);
    if (homework.deadlines.late_by(user.login, instant_of(attempt.received)).count() > 0) {
        student.late = true;
    }
    out.store(file.key, course.submissions.result(attempt.id)
                            .value_or(uniform_result(exercise, Verdict::judge_error,
                                                     marked("it is still waiting for the judge"))));
    out.keep_source(student, exercise.id, source);
}

ClassRecord class_record(Course& course, const Homework& homework, const OutFolder& out) {
    const std::vector<User> users = course.accounts.students();
    std::vector<Identity> identities;
    for (const User& user : users) identities.push_back({user.login, user.name});
    const std::vector<std::string> stems = distinct_stems(identities);
    ClassRecord record{.assignment = homework.assignment, .is_served = true};
    for (std::size_t i = 0; i < users.size(); ++i) {
        StudentRecord student{identities[i], stems[i]};
        for (const auto& [exercise, standing] : standings_of(course, homework, users[i])) {
            const Marking& marking = standing.marking;
            if (const auto place = marking.undecided ? marking.undecided : marking.best) {
                add_file(course, homework, users[i], standing.attempts[*place], out, student);
            }
            if (standing.set_mark) student.set_marks[exercise] = *standing.set_mark;
        }
        if (!student.files.empty() || !student.set_marks.empty()) {
            record.students.push_back(std::move(student));
        }
    }
    if (record.students.empty()) throw UsageError(tr("No student has submitted anything yet."));
    return record;
}

std::string everything_in(const fs::path& root) {
    std::vector<ArchiveEntry> entries;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
        const std::string name = entry.path().lexically_relative(root);
        if (entry.is_regular_file() && !name.starts_with('.')) {
            entries.push_back({name, read_file(entry.path())});
        }
    }
    std::ranges::sort(entries, {}, &ArchiveEntry::name);
    return archive_bytes(ArchiveFormat::zip, entries);
}

/// It remembers which grades it wrote, so that those set by hand since can stay.
OutFolder folder_of(const Course& course, const Homework& homework) {
    return OutFolder(course.store.folder() / "exports" / std::to_string(homework.id));
}

}  // namespace

std::optional<Exported> exported_file(Course& course, const Homework& homework, Export what) {
    const std::scoped_lock lock(course.exporting);
    const OutFolder out = folder_of(course, homework);
    fs::path path = out.marks();
    if (what == Export::feedback) path = out.feedback_zip();
    if (what == Export::report) path = out.report();
    if (what == Export::gradebook) {
        path = fs::exists(out.workbook()) ? out.workbook() : out.gradebook();
    }
    if (!fs::exists(path)) return std::nullopt;
    if (what == Export::everything) return Exported{"results.zip", everything_in(out.root())};
    return Exported{path.filename(), read_file(path)};
}

std::string export_marks(Course& course, const Homework& homework, const PublishOptions& options) {
    const std::scoped_lock lock(course.exporting);
    OutFolder out = folder_of(course, homework);
    out.claim(OutFolder::Access::exclusive);
    fs::permissions(out.root().parent_path(), fs::perms::owner_all);
    const ClassRecord record = class_record(course, homework, out);
    const Publisher publisher(options, record);
    // An earlier gradebook would have the earlier marks.
    fs::remove(out.gradebook());
    fs::remove(out.workbook());
    publisher.publish({course.kit, record, out}, {});
    return read_file(out.notes());
}

}  // namespace stringlab::server
