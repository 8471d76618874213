#include "course/terms/marking.hpp"

#include <cmath>
#include <numeric>
#include <tuple>

namespace stringlab {

Marking marking_of(const std::vector<ScoredAttempt>& attempts, double most,
                   const std::optional<SetMark>& set_mark) {
    const auto earned = [&](std::size_t i) {
        return after_penalty(attempts[i].score.value_or(most), attempts[i].penalty);
    };
    // Of equal marks, the one that was accepted, then the one that was in time, then the newest.
    const auto merit = [&](std::size_t i) {
        return std::tuple(earned(i), attempts[i].is_accepted, -attempts[i].penalty);
    };
    Marking marking;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        if (!attempts[i].score) {
            // The oldest has the least penalty, and so the most to win.
            if (!marking.undecided) marking.undecided = i;
        } else if (!marking.best || merit(i) >= merit(*marking.best)) {
            marking.best = i;
        }
    }
    if (set_mark) {
        marking.points = set_mark->points;
    } else if (marking.best) {
        marking.points = tidy_points(earned(*marking.best));
        marking.penalty = attempts[*marking.best].penalty;
    }
    if (marking.best && marking.undecided &&
        tidy_points(earned(*marking.undecided)) <= marking.points) {
        marking.undecided.reset();
    }
    return marking;
}

double max_score(const Assignment& assignment, const Exercise& exercise) {
    const std::vector<double> points = assignment.points(exercise);
    return tidy_points(std::accumulate(points.begin(), points.end(), 0.0));
}

double max_score(const Assignment& assignment, const Kit& kit) {
    double sum = 0;
    for (const auto& id : assignment.exercises) sum += max_score(assignment, kit.exercise(id));
    return tidy_points(sum);
}

double after_penalty(double score, double percent) {
    return score * (100 - percent) / 100;
}

double tidy_points(double points) {
    constexpr double precision = 1e9;
    return std::round(points * precision) / precision;
}

}  // namespace stringlab
