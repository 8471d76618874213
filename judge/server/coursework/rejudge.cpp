#include "server/coursework/rejudge.hpp"

#include "base/error.hpp"
#include "base/language.hpp"
#include "core/verdict/result_json.hpp"
#include "server/coursework/marks.hpp"

namespace stringlab::server {
namespace {

std::optional<CheckResult> previewed(Course& course, Id submission) {
    const auto json = course.store.text(
        "SELECT json FROM previews WHERE submission = ? AND json != ''", {submission});
    if (!json) return std::nullopt;
    return result_from_text(*json);
}

std::vector<std::pair<Id, Id>> submissions_and_users(Course& course, Id homework) {
    return course.store.all(
        "SELECT id, user FROM submissions WHERE assignment = ? ORDER BY id", {homework},
        [](const Row& row) { return std::pair(row.integer(0), row.integer(1)); });
}

}  // namespace

void start_rejudge(Course& course, Id homework) {
    course.store.transaction([&] {
        cancel_rejudge(course, homework);
        const auto all = submissions_and_users(course, homework);
        if (all.empty()) throw UsageError(tr("No one has submitted to this assignment yet."));
        for (const auto& [submission, user] : all) {
            course.store.run("INSERT INTO previews VALUES (?, '')", {submission});
            course.queue.add(JobKind::rejudge, submission, user);
        }
    });
    course.queue.wake();
}

void keep_preview(Course& course, Id submission, const CheckResult& result) {
    course.store.run("UPDATE previews SET json = ? WHERE submission = ?",
                     {result_to_text(result), submission});
}

RejudgeProgress rejudge_progress(Course& course, Id homework) {
    return course.store
        .first(
            "SELECT sum(json != ''), count(*) FROM previews CROSS JOIN submissions "
            "ON id = submission WHERE assignment = ?",
            {homework},
            [](const Row& row) {
                return RejudgeProgress{row.integer(0), row.integer(1)};
            })
        .value_or(RejudgeProgress{});
}

RejudgePreview preview_rejudge(Course& course, const Homework& homework) {
    RejudgePreview preview;
    const auto revise = [&](Attempt& attempt) {
        const auto result = previewed(course, attempt.id);
        if (!result) return;
        if (result->judge_fault()) {
            ++preview.faults;
            return;
        }
        if (attempt.verdict != result->verdict()) ++preview.changed_verdicts;
        attempt = course.submissions.summed_up(attempt, *result, homework);
    };
    for (const User& student : course.accounts.students()) {
        Standings before = standings_of(course, homework, student);
        for (const auto& [exercise, after] : standings_of(course, homework, student, revise)) {
            const double had = before[exercise].marking.points;
            const double has = after.marking.points;
            if (had != has) preview.marks.push_back({student, exercise, had, has});
        }
    }
    return preview;
}

void apply_rejudge(Course& course, Id homework) {
    course.homework.update([&] {
        const auto [done, total] = rejudge_progress(course, homework);
        if (total == 0 || done < total) {
            throw UsageError(tr("There is no finished rejudge to apply."));
        }
        bool is_whole = true;
        for (const auto& [submission, user] : submissions_and_users(course, homework)) {
            const auto result = previewed(course, submission);
            if (!result) continue;
            if (result->judge_fault()) {
                is_whole = false;
                continue;
            }
            course.submissions.keep_result(submission, *result);
            // A first verdict that is still on its way may be on the old terms.
            course.store.run("DELETE FROM jobs WHERE subject = ? AND kind = 'verdict'",
                             {submission});
        }
        cancel_rejudge(course, homework);
        if (is_whole) {
            course.store.run("UPDATE assignments SET needs_rejudge = 0 WHERE id = ?", {homework});
        }
    });
}

void cancel_rejudge(Course& course, Id homework) {
    course.store.transaction([&] {
        course.store.run(
            "DELETE FROM jobs WHERE kind = 'rejudge' "
            "AND subject IN (SELECT id FROM submissions WHERE assignment = ?)",
            {homework});
        course.store.run(
            "DELETE FROM previews "
            "WHERE submission IN (SELECT id FROM submissions WHERE assignment = ?)",
            {homework});
    });
}

}  // namespace stringlab::server
