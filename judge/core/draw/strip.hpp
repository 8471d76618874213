// Rows that are aligned under the text, as the textbooks draw a search.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/draw/layout.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

class Strip {
public:
    /// What stands under each text position.
    using Cells = std::map<std::int64_t, std::string>;

    explicit Strip(const Input& input) : input_(input) {}

    void add(std::string label, Cells cells, std::string note = "");
    void add_pattern(std::string label, int window, std::string note = "");
    /// Numbers the comparisons under their text positions; a mismatch is an x.
    void add_comparisons(std::string label, const std::vector<Event>& events,
                         std::string note = "");
    void add_reads(std::string label, const std::vector<Event>& events, std::string note = "");

    /// The text, then the rows. Of a long text, the part around the last position that was
    /// compared or read, in about `width` columns.
    Lines draw(std::size_t width) const;

private:
    struct Row {
        std::string label;
        Cells cells;
        std::string note;
    };

    std::size_t column_width(std::int64_t position) const;
    std::pair<std::int64_t, std::int64_t> visible_range(std::size_t width) const;

    const Input& input_;
    std::vector<Row> rows_;
    std::int64_t focus_ = 0;
};

}  // namespace stringlab
