#pragma once

#include "check/trace.hpp"
#include "support/json.hpp"

namespace stringlab {

/// The reference's trace, with a submission's in the same form under "submission".
Json trace_to_json(const TracePair& trace);

}  // namespace stringlab
