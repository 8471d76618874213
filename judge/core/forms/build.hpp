// From a student's file to a module, in the first admitted form that the file has.
#pragma once

#include "core/assignment/admission.hpp"
#include "core/compile/submission.hpp"

namespace stringlab {

/// The module lives in `scratch`, and so does the source as it was compiled.
Built build_submission(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                       const fs::path& scratch, const Admission& admission = {});

}  // namespace stringlab
