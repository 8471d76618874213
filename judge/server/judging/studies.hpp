// Traces, races, runs and animations: what they are asked with, and what they give.
#pragma once

#include <string>

#include "base/json.hpp"
#include "core/compile/toolchain.hpp"
#include "server/judging/job.hpp"

namespace stringlab::server {

/// Throws UsageError unless a worker could do a trace, a race or a run with these fields.
void check_study(const Kit& kit, JobKind kind, const Exercise& exercise, const Json& fields);

/// {"page": HTML}, or {"problem": sentence, "output": lines}. A run that compiles gives
/// {"printed": text, "is_clipped": bool, "problem": sentence or ""}.
Json run_study(Toolchain& toolchain, const Job& job);

}  // namespace stringlab::server
