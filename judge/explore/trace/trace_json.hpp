#pragma once

#include "base/json.hpp"
#include "core/check/trace.hpp"

namespace stringlab {

/// The reference's trace, with a submission's in the same form under "submission".
Json trace_to_json(const TracePair& trace);

}  // namespace stringlab
