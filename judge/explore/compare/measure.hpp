// Builds the contenders, counts their work on some jobs, and times them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/progress_bar.hpp"
#include "core/execute/timed_run.hpp"
#include "core/verdict/result.hpp"
#include "explore/compare/contender.hpp"

namespace stringlab {

/// One contender on one job.
struct Score {
    std::uint64_t matches = 0;
    std::optional<Counts> counts{};
    std::optional<double> nanoseconds{};
    /// It stopped at a first match, and so says nothing of the whole text.
    bool is_partial = false;
};

struct Problem {
    Verdict verdict = Verdict::runtime_error;
    /// One printable line.
    std::string message;
};

struct Performance {
    Contender contender;
    /// One for each job, or none if it did not finish.
    std::vector<Score> scores{};
    /// Why it takes no part in the ranking.
    std::optional<Problem> problem{};
    /// Why it has no times, although they were asked for.
    std::optional<std::string> untimed{};
    /// Of a student's own function or program: how it was read, and why a score is partial.
    Lines notes{};
};

enum class Timed { no, yes };

/// Each answer is held against memmem's. A contender that fails is reported in its performance, and
/// the rest go on.
std::vector<Performance> measure(Toolchain& toolchain, const std::vector<Contender>& contenders,
                                 const std::vector<Job>& jobs, Timed timed, ProgressBar& progress);

/// All that a search does with the text: comparisons, reads, and comparisons within the text.
std::uint64_t cost_of(const Counts& counts);

/// Calls `found` with each start, by memmem.
void for_each_match(const Input& input, const std::function<void(std::size_t)>& found);

/// They grow with the text.
CaseLimits limits_for(const std::vector<Job>& jobs);

}  // namespace stringlab
