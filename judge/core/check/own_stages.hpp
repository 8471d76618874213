// The stages that a student's own function or program has no code for, such as the tables.
#pragma once

#include "core/check/expectations.hpp"

namespace stringlab {

/// Not written, unless the file also has the kit's function for them, and that is right.
std::vector<StageResult> unserved_stages(Expectations& expectations, const Batch& batch,
                                         const Module& module);

/// Adds the reading, and passes the tables if the search proves them.
void complete_own_result(CheckResult& result, Expectations& expectations, const Module& module);

}  // namespace stringlab
