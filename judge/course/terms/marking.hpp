// How attempts become a mark, for `grade` and for the server alike: the best attempt counts, after
// its late penalty, unless the instructor has set the mark.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/assignment/assignment.hpp"

namespace stringlab {

/// A mark that the instructor gave, in place of the judge's. No penalty is taken from it.
struct SetMark {
    double points = 0;
    std::string reason{};
};

struct ScoredAttempt {
    /// With the assignment's points. Nothing while it waits, or if it could not be judged.
    std::optional<double> score{};
    /// The percent of the score that is lost for being late.
    double penalty = 0;
    bool is_accepted = false;
};

/// One student on one exercise. `best` and `undecided` are places among the attempts.
struct Marking {
    double points = 0;
    /// The percent that was taken from them.
    double penalty = 0;
    std::optional<std::size_t> best{};
    /// An attempt without a score, unless the student already has all that it could earn.
    std::optional<std::size_t> undecided{};
};

/// The attempts come oldest first. `most` is what the exercise is worth.
Marking marking_of(const std::vector<ScoredAttempt>& attempts, double most,
                   const std::optional<SetMark>& set_mark);

double max_score(const Assignment& assignment, const Exercise& exercise);
/// Of all the exercises that are set.
double max_score(const Assignment& assignment, const Kit& kit);

double after_penalty(double score, double percent);
/// Without the dust that sums of scaled points gather.
double tidy_points(double points);

}  // namespace stringlab
