#pragma once

#include <string>

#include "base/terminal.hpp"
#include "core/check/trace.hpp"

namespace stringlab {

/// The tables, each step, and the totals.
/// How the judge has read a student's own function or program, and what that means for the trace.
Lines reading_notes(const Trace& submission);

std::string trace_text(const TracePair& trace, const Style& style);

}  // namespace stringlab
