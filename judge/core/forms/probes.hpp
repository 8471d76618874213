// The few small cases that tell the readings of a file apart.
#pragma once

#include <span>
#include <vector>

#include "core/execute/run.hpp"

namespace stringlab {

struct Probe {
    /// A `plain` one has no overlap, no match at an end and no repeat in its pattern. What the
    /// numbers mean is learnt from these alone, so that no usual mistake can choose its own
    /// reading.
    enum class Kind { plain, tricky, blanks };

    Kind kind;
    Input input;
    std::vector<int> matches;
};

/// Those of the plain probes. No prose has words of them, so it shows when a program prints its
/// input again.
inline constexpr const char* probe_letters = "jqvxz";

/// The plain ones come first. All fit the smallest arrays that a program may have.
const std::vector<Probe>& probes();

/// What a module did on the probes, in their order.
struct Trial {
    /// Nothing where it did not finish, or was not tried after several such cases.
    std::vector<std::optional<Recording>> recordings;
    std::optional<Fault> first_fault{};
};

Trial try_probes(Toolchain& toolchain, const Module& module, Allowance& allowance);

}  // namespace stringlab
