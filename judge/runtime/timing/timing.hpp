// What the judge and the timer say to each other, in the form of wire.hpp.
//
// The judge writes a TimingRequest, followed by its jobs: each a list of Inputs. The
// timer answers with a Timing for each job.
#pragma once

#include <cstdint>
#include <vector>

#include "../protocol/tally.hpp"

namespace stringlab {

struct TimingRequest {
    /// A job is run once, and then again until it has had this much time.
    std::uint64_t budget_ns = 0;
    std::uint32_t jobs = 0;

    static void fields(auto& self, auto& visit) { visit(self.budget_ns, self.jobs); }
};

struct Timing {
    /// The least CPU time in which all the job's searches were made.
    double nanoseconds = 0;
    /// One for each search.
    std::vector<Tally> found;

    static void fields(auto& self, auto& visit) { visit(self.nanoseconds, self.found); }
};

}  // namespace stringlab
