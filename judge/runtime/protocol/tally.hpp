// An answer of any length in a few numbers, so that a search of a huge text need not send it all.
#pragma once

#include <cstdint>
#include <vector>

namespace stringlab {

struct Tally {
    std::uint64_t matches = 0;
    /// Of the positions, in their order.
    std::uint64_t digest = 0;

    void add(std::int64_t position) {
        const std::uint64_t mixed =
            (digest + static_cast<std::uint64_t>(position) + 1) * 0x9E3779B97F4A7C15U;
        digest = mixed ^ (mixed >> 29U);
        ++matches;
    }
    static Tally of(const std::vector<int>& positions) {
        Tally tally;
        for (const int position : positions) tally.add(position);
        return tally;
    }

    bool operator==(const Tally&) const = default;
    static void fields(auto& self, auto& visit) { visit(self.matches, self.digest); }
};

}  // namespace stringlab
