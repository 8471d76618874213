// The autograder that Gradescope takes: a handout, two scripts and the assignment's terms.
#pragma once

#include <vector>

#include "core/assignment/assignment.hpp"
#include "course/handout/handout.hpp"

namespace stringlab {

/// The assignment must have its seed.
std::vector<ArchiveEntry> gradescope_entries(Toolchain& toolchain, HandoutPlan plan,
                                             const Assignment& assignment);

}  // namespace stringlab
