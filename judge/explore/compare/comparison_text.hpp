// A comparison or a sweep for the terminal.
#pragma once

#include <optional>
#include <string>

#include "base/terminal.hpp"
#include "explore/compare/comparison.hpp"

namespace stringlab {

/// A table in the order of `rank`, with bars; or for a sweep, the winners of each cell.
std::string comparison_text(const Comparison& comparison, Rank rank, const Style& style);

/// Three significant digits, or "-".
std::string figure_text(std::optional<double> figure);
/// "1.25 ms", or "-".
std::string duration_text(std::optional<double> nanoseconds);

/// The sentences that say what was searched for, where, and what was found.
Lines comparison_heading(const Comparison& comparison);
/// Those on contenders that failed or lack a time, and the comparison's own notes.
Lines comparison_remarks(const Comparison& comparison);

}  // namespace stringlab
