// Pictures of preprocessing tables.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/text.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// Of bounded size, with printable text.
Table printable_table(const Table& table);

/// Under its name; a wide one is folded.
Lines draw_table(const Table& table, std::size_t width);

struct TableDifference {
    /// "border_table[3] is 0, and should be 1".
    std::string sentence;
    Lines picture;
};

/// The first entry that differs, between tables of the same name.
std::optional<TableDifference> first_difference(const std::vector<Table>& expected,
                                                const std::vector<Table>& submitted);

}  // namespace stringlab
