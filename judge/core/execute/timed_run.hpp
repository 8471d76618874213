// Times a plain build of a matcher, in the sandbox.
#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "base/descriptor.hpp"
#include "core/compile/toolchain.hpp"
#include "runtime/protocol/protocol.hpp"
#include "runtime/timing/timing.hpp"

namespace stringlab {

/// Searches that are timed as one.
using Job = std::vector<Input>;

/// Holds one copy of the jobs, however many modules are timed on them.
class TimedRun {
public:
    /// Each job is repeated until it has had `budget`. The limits are for each search.
    TimedRun(fs::path timer, const std::vector<Job>& jobs, std::chrono::nanoseconds budget,
             CaseLimits limits);

    /// One for each job, or nothing if the module crashes or breaks a limit.
    std::optional<std::vector<Timing>> time(const Module& module) const;

private:
    fs::path timer_;
    std::size_t jobs_;
    CaseLimits limits_;
    std::chrono::seconds cpu_;
    std::size_t address_bytes_;
    Descriptor request_;
};

}  // namespace stringlab
