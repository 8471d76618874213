#include "core/draw/strip.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "runtime/protocol/letters.hpp"

namespace stringlab {
namespace {

std::string cell_at(const Strip::Cells& cells, std::int64_t position) {
    const auto found = cells.find(position);
    return found == cells.end() ? "" : found->second;
}

std::string letter_at(const std::string& string, std::int64_t position) {
    if (position >= std::ssize(string)) return "";
    return letter_name(static_cast<unsigned char>(string[static_cast<std::size_t>(position)]));
}

/// A position that is visited more than twice shows its first two visits.
void add_visit(std::string& cell, const std::string& visit) {
    if (!contains(cell, ",")) cell += (cell.empty() ? "" : ",") + visit;
}

}  // namespace

void Strip::add(std::string label, Cells cells, std::string note) {
    rows_.push_back({std::move(label), std::move(cells), std::move(note)});
}

void Strip::add_pattern(std::string label, int window, std::string note) {
    Cells cells;
    for (std::int64_t i = 0; i < std::ssize(input_.pattern); ++i) {
        cells[window + i] = letter_at(input_.pattern, i);
    }
    focus_ = window;
    add(std::move(label), std::move(cells), std::move(note));
}

void Strip::add_comparisons(std::string label, const std::vector<Event>& events, std::string note) {
    Cells cells;
    int order = 0;
    for (const Event& event : events) {
        if (!event.is_comparison()) continue;
        ++order;
        add_visit(cells[event.position],
                  event.kind == Event::Kind::mismatch ? "x" : std::to_string(order));
        focus_ = event.position;
    }
    if (order > 0) add(std::move(label), std::move(cells), std::move(note));
}

void Strip::add_reads(std::string label, const std::vector<Event>& events, std::string note) {
    Cells cells;
    int order = 0;
    for (const Event& event : events) {
        if (event.kind != Event::Kind::read) continue;
        add_visit(cells[event.position], std::to_string(++order));
        focus_ = event.position;
    }
    if (order == 1) cells.begin()->second = "^";
    if (order > 0) add(std::move(label), std::move(cells), std::move(note));
}

std::size_t Strip::column_width(std::int64_t position) const {
    std::size_t width = letter_at(input_.text, position).size();
    for (const Row& row : rows_) width = std::max(width, cell_at(row.cells, position).size());
    return width + 1;
}

std::pair<std::int64_t, std::int64_t> Strip::visible_range(std::size_t width) const {
    const std::int64_t end = std::ssize(input_.text) + std::ssize(input_.pattern);
    std::int64_t from = std::clamp<std::int64_t>(focus_, 0, end);
    std::int64_t to = from;
    std::int64_t first_used = from;
    std::int64_t end_of_used = from;
    for (const Row& row : rows_) {
        if (row.cells.empty()) continue;
        first_used = std::min(first_used, std::max<std::int64_t>(row.cells.begin()->first, 0));
        end_of_used = std::max(end_of_used, std::min(row.cells.rbegin()->first + 1, end));
    }
    std::size_t used = 0;
    const auto grow = [&](std::int64_t lowest, std::int64_t highest) {
        while (used < width && (from > lowest || to < highest)) {
            if (to < highest) used += column_width(to++);
            if (from > lowest) used += column_width(--from);
        }
    };
    grow(first_used, end_of_used);
    grow(0, std::ssize(input_.text));
    return {from, to};
}

Lines Strip::draw(std::size_t width) const {
    const auto [from, to] = visible_range(width);
    std::vector<GridRow> grid{{from == 0 ? tr("text") : tr("text from {}", from),
                               {},
                               to < std::ssize(input_.text) ? "..." : ""}};
    for (const Row& row : rows_) grid.push_back({row.label, {}, row.note});
    for (std::int64_t position = from; position < to; ++position) {
        grid.front().cells.push_back(letter_at(input_.text, position));
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            grid[i + 1].cells.push_back(cell_at(rows_[i].cells, position));
        }
    }
    return draw_grid(grid, Align::left);
}

}  // namespace stringlab
