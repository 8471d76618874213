#include "server/judging/job.hpp"

#include "base/language.hpp"
#include "core/verdict/result_json.hpp"
#include "server/coursework/desk.hpp"
#include "server/coursework/rejudge.hpp"

namespace stringlab::server {
namespace {

void fill_in(Course& course, Job& job) {
    if (!job.is_judged()) {
        Study study = find_study(course, job.subject).value_or(Study{});
        job.exercise = std::move(study.exercise);
        job.source = std::move(study.source);
        job.arguments = std::move(study.arguments);
    } else if (const auto attempt = course.submissions.find(job.subject)) {
        job.exercise = attempt->exercise;
        job.source = course.submissions.source(job.subject);
        job.arguments =
            course.homework.find(attempt->homework)->judging_terms(job.exercise, course.kit);
    }
}

/// An outcome that cannot be read is the judge's fault, and must not hold up the queue.
CheckResult result_in(const std::string& outcome, const Exercise& exercise) {
    try {
        CheckResult result = result_from_text(outcome);
        if (result.exercise == exercise.id && result.stages.size() == exercise.stages.size()) {
            return result;
        }
    } catch (const std::exception&) {
        // The same as a result of another shape.
    }
    return uniform_result(exercise, Verdict::judge_error,
                          marked("a worker's answer could not be read"));
}

}  // namespace

std::optional<Job> take_job(Course& course, std::chrono::milliseconds patience) {
    const auto entry = course.queue.take(patience);
    if (!entry) return std::nullopt;
    Job job{entry->id, entry->kind, entry->subject};
    try {
        // The assignments in memory are those on the disk whenever no one is writing.
        course.store.transaction([&] { fill_in(course, job); });
    } catch (...) {
        course.queue.release(job.id);
        throw;
    }
    return job;
}

void finish_job(Course& course, const Job& job, const std::string& outcome) {
    course.queue.finish(job.id, [&] {
        if (!job.is_judged()) {
            course.store.run("UPDATE studies SET outcome = ? WHERE id = ?", {outcome, job.subject});
            return;
        }
        const CheckResult result = result_in(outcome, course.kit.exercise(job.exercise));
        if (job.kind == JobKind::rejudge) return keep_preview(course, job.subject, result);
        course.submissions.keep_result(job.subject, result);
    });
}

}  // namespace stringlab::server
