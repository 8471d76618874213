// What runs inside Gradescope: one student's files to results.json.
#pragma once

#include "core/assignment/assignment.hpp"

namespace stringlab {

/// Writes the results before the first exercise and after each, so that being stopped loses only
/// the rest. False if the judge has failed on any.
bool autograde(Toolchain& toolchain, const Assignment& assignment, const fs::path& submission,
               const fs::path& results);

/// Builds all that does not depend on a submission.
void prepare_autograder(Toolchain& toolchain, const Assignment& assignment);

}  // namespace stringlab
