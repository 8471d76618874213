// Tables that hold the right numbers by another book's convention.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/protocol/protocol.hpp"

namespace stringlab {

struct TablePair {
    Table expected;
    Table submitted;
};

/// For one table on several patterns. The sentence must fit every entry of each.
std::optional<std::string> advice_on_table(const std::vector<TablePair>& pairs);

}  // namespace stringlab
