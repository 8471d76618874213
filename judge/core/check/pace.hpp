// Limits on time are set for one machine. This scales them, so that slow code has the same room on
// every other.
#pragma once

#include <chrono>

namespace stringlab {

/// How long this machine takes for some work, as a multiple of what that one takes. It is measured
/// once.
double machine_slowness();

/// From four fifths of the limit to four times it. The kernel counts CPU time in whole seconds.
std::chrono::seconds scaled_limit(std::chrono::duration<double> limit, double slowness);

}  // namespace stringlab
