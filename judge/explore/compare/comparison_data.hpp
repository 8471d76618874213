// A comparison or a sweep for other programs, and as a page. docs/compare.md lists the fields.
#pragma once

#include <string>

#include "explore/compare/comparison.hpp"

namespace stringlab {

std::string comparison_json(const Comparison& comparison);
/// A row for each contender in each cell.
std::string comparison_csv(const Comparison& comparison);
std::string comparison_page(const Kit& kit, const Comparison& comparison, Rank rank);

}  // namespace stringlab
