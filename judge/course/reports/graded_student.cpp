#include "course/reports/graded_student.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace stringlab {
namespace {

/// A download holds one attempt at each exercise.
ExerciseMark mark_for(const StudentRecord& student, const std::string& id,
                      const CheckResult& result) {
    const auto file = student.files.find(id);
    const bool handed_in = file != student.files.end();
    ExerciseMark mark;
    if (handed_in) mark.verdict = result.judge_fault() ? Verdict::judge_error : result.verdict();
    mark.not_admitted = result.not_admitted;
    if (result.manner && !result.not_admitted) mark.reports = result.manner->reports;

    std::optional<SetMark> set_mark;
    if (student.set_marks.contains(id)) set_mark = student.set_marks.at(id);
    ScoredAttempt attempt{.penalty = handed_in ? file->second.penalty : 0};
    if (!result.judge_fault() && !student.is_unread(id)) attempt.score = result.score();
    const Marking marking = marking_of({attempt}, result.max_score(), set_mark);
    if (set_mark || !marking.undecided) mark.score = marking.points;
    mark.is_unread = !mark.score && !result.judge_fault();
    return mark;
}

}  // namespace

std::string ExerciseMark::status() const {
    if (is_unread) return "unread";
    return verdict ? name_of(*verdict) : "missing";
}

std::optional<double> StudentMarks::total() const {
    if (const auto set = record->set_marks.find(""); set != record->set_marks.end()) {
        return set->second.points;
    }
    double sum = 0;
    for (const ExerciseMark& mark : exercises) {
        if (!mark.score) return std::nullopt;
        sum += *mark.score;
    }
    return tidy_points(sum);
}

bool StudentMarks::is_unread() const {
    return !total() && std::ranges::all_of(exercises, [](const ExerciseMark& mark) {
        return mark.score || mark.is_unread;
    });
}

const FileRecord* GradedStudent::file(const CheckResult& result) const {
    const auto found = record().files.find(result.exercise);
    return found == record().files.end() ? nullptr : &found->second;
}

GradedStudent GradedClass::load(const StudentRecord& student) const {
    GradedStudent graded{{&student}};
    for (const std::string& id : record.assignment.exercises) {
        const Exercise& exercise = kit.exercise(id);
        const auto file = student.files.find(id);
        const bool handed_in = file != student.files.end();
        const auto stored = handed_in ? out.stored(file->second.key) : not_handed_in(exercise);
        if (!stored) {
            throw JudgeFault("a result has vanished from " + out.root().string() + "; run again");
        }
        const CheckResult& result =
            graded.results.emplace_back(record.assignment.scored(exercise, *stored));
        graded.marks.exercises.push_back(mark_for(student, id, result));
    }
    return graded;
}

double GradedClass::max_score(const std::string& id) const {
    return stringlab::max_score(record.assignment, kit.exercise(id));
}

std::string GradedClass::title() const {
    return record.assignment.title.empty() ? "Class results" : record.assignment.title;
}

}  // namespace stringlab
