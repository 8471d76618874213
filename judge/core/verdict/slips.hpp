// Mistakes that can be told from the positions alone. One is named only if it explains the
// submission's answer on every case, the right answers included.
#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

#include "runtime/protocol/protocol.hpp"

namespace stringlab {

using Slips = std::bitset<16>;

Slips slips_explaining(const Input& input, const std::vector<int>& right,
                       const std::vector<int>& answer);

/// For a search that only counts: those that leave out matches, and would give this count.
Slips slips_explaining_count(const Input& input, const std::vector<int>& right, int count);

/// The sentence that names the first of them.
std::optional<std::string> name_slip(Slips slips);

}  // namespace stringlab
