#include "server/coursework/marks.hpp"

#include "base/csv_file.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"

namespace stringlab::server {

Standings standings_of(Course& course, const Homework& homework, const User& user) {
    return standings_of(course, homework, user, [](Attempt&) {});
}

Standings standings_of(Course& course, const Homework& homework, const User& user,
                       const std::function<void(Attempt&)>& revise) {
    Standings standings;
    course.submissions.each(homework.id, user.id, [&](Attempt attempt) {
        revise(attempt);
        Standing& standing = standings[attempt.exercise];
        if (attempt.verdict) standing.latest = attempt;
        if (attempt.verdict == Verdict::accepted) standing.is_solved = true;
        standing.attempts.push_back(std::move(attempt));
    });
    course.store.scan(
        "SELECT exercise, mark, reason FROM adjustments WHERE assignment = ? AND user = ?",
        {homework.id, user.id}, [&standings](const Row& row) {
            standings[row.text(0)].set_mark = SetMark{row.number(1), row.text(2)};
            return true;
        });
    std::erase_if(standings, [&homework](const auto& each) { return !homework.sets(each.first); });
    const auto scored = [&](const Attempt& attempt) {
        return ScoredAttempt{attempt.has_score() ? std::optional(attempt.score) : std::nullopt,
                             homework.penalty(user, attempt.received),
                             attempt.verdict == Verdict::accepted};
    };
    for (auto& [exercise, standing] : standings) {
        const double most = max_score(homework.assignment, course.kit.exercise(exercise));
        standing.marking =
            marking_of(mapped<ScoredAttempt>(standing.attempts, scored), most, standing.set_mark);
    }
    return standings;
}

double total_of(const Standings& standings) {
    double total = 0;
    for (const auto& [exercise, standing] : standings) total += standing.marking.points;
    return tidy_points(total);
}

void adjust(Course& course, const Homework& homework, const User& user, const std::string& exercise,
            const std::optional<SetMark>& mark) {
    if (homework.id == Homework::practice || !homework.sets(exercise)) {
        throw UsageError(tr("Only an exercise of an assignment has a mark to change."));
    }
    if (!mark) {
        course.store.run(
            "DELETE FROM adjustments WHERE assignment = ? AND user = ? AND exercise = ?",
            {homework.id, user.id, exercise});
        return;
    }
    const double most = max_score(homework.assignment, course.kit.exercise(exercise));
    if (!(mark->points >= 0 && mark->points <= most)) {
        throw UsageError(tr("The mark must be from 0 to {}.", mark_text(most)));
    }
    if (mark->reason.empty() || mark->reason.size() > 1000) {
        throw UsageError(tr("Give a reason of at most 1,000 bytes. The student will see it."));
    }
    course.store.run("REPLACE INTO adjustments VALUES (?, ?, ?, ?, ?)",
                     {homework.id, user.id, exercise, mark->points, printable_line(mark->reason)});
}

}  // namespace stringlab::server
