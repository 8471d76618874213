#include "core/draw/tables.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/draw/layout.hpp"

namespace stringlab {
namespace {

constexpr std::size_t most_cells = 2000;
constexpr const char* no_cell = ".";

Lines printable_cells(const Lines& cells) {
    Lines safe;
    for (const std::string& cell : cells) {
        if (safe.size() < most_cells) safe.push_back(clipped(printable_line(cell), 200));
    }
    return safe;
}

Lines part_of(const Lines& cells, std::size_t from, std::size_t to) {
    const auto at = [&cells](std::size_t index) {
        return cells.begin() + static_cast<std::ptrdiff_t>(std::min(index, cells.size()));
    };
    return {at(from), at(to)};
}

std::size_t cell_width(const std::vector<GridRow>& rows, std::size_t column) {
    std::size_t width = 0;
    for (const GridRow& row : rows) {
        if (column < row.cells.size()) width = std::max(width, display_width(row.cells[column]));
    }
    return width + 2;
}

/// A single word is a name from the student's code, unless it is Table::other.
std::string in_readers_words(const std::string& label) {
    if (label == Table::other) return tr("other");
    return contains(label, " ") ? translated(label) : label;
}

Lines draw_columns(std::vector<GridRow> rows, std::size_t from, std::size_t to) {
    for (GridRow& row : rows) {
        row.label = in_readers_words(row.label);
        row.cells = part_of(row.cells, from, to);
        for (std::string& cell : row.cells) {
            if (cell == Table::other) cell = in_readers_words(Table::other);
        }
    }
    std::erase_if(rows, [](const GridRow& row) { return row.label.empty() && row.cells.empty(); });
    return indented(draw_grid(rows, Align::right, 2));
}

/// A letter that has no row or column of its own is among the "other" ones.
std::optional<std::size_t> place_of(const Lines& labels, const std::string& label) {
    auto found = std::ranges::find(labels, label);
    if (found == labels.end()) found = std::ranges::find(labels, Table::other);
    if (found == labels.end()) return std::nullopt;
    return static_cast<std::size_t>(found - labels.begin());
}

Lines row_labels(const Table& table) {
    Lines labels;
    for (const Table::Row& row : table.rows) labels.push_back(row.label);
    return labels;
}

Lines merged_labels(Lines labels, const Lines& more) {
    for (const std::string& label : more) {
        if (!is_among(label, labels)) labels.insert(std::ranges::find(labels, Table::other), label);
    }
    return labels;
}

Lines cells_under(const Table& table, const std::string& row_label, const Lines& columns) {
    const auto row = place_of(row_labels(table), row_label);
    Lines cells;
    for (const std::string& label : columns) {
        const auto column =
            table.columns.empty() && label.empty() ? 0 : place_of(table.columns, label);
        const bool exists = row && column && *column < table.rows[*row].cells.size();
        cells.push_back(exists ? table.rows[*row].cells[*column] : no_cell);
    }
    return cells;
}

std::string with_subscript(const std::string& name, const std::string& label) {
    if (label.empty()) return name;
    return label == Table::other ? tr("{:s}[any other letter]", name) : tr("{:s}[{}]", name, label);
}

std::string entry_sentence(const Table& expected, const Table& submitted, const std::string& entry,
                           const std::string& right, const std::string& wrong) {
    if (right != no_cell && wrong != no_cell) {
        return tr("{:s} is {}, and should be {}", entry, wrong, right);
    }
    if (expected.rows.size() != submitted.rows.size()) {
        return trn("{1} has {0} row, and needs {2}", "{1} has {0} rows, and needs {2}",
                   submitted.rows.size(), expected.name, expected.rows.size());
    }
    if (expected.rows.size() == 1) {
        return trn("{1} has {0} entry, and needs {2}", "{1} has {0} entries, and needs {2}",
                   submitted.rows.front().cells.size(), expected.name,
                   expected.rows.front().cells.size());
    }
    return wrong == no_cell ? tr("{:s} is missing", entry) : tr("{:s} should not exist", entry);
}

std::optional<TableDifference> difference_of(const Table& expected, const Table& submitted) {
    Lines columns = merged_labels(expected.columns, submitted.columns);
    if (columns.empty()) columns.emplace_back();
    for (const std::string& row : merged_labels(row_labels(expected), row_labels(submitted))) {
        const Lines right = cells_under(expected, row, columns);
        const Lines wrong = cells_under(submitted, row, columns);
        const auto column =
            static_cast<std::size_t>(std::ranges::mismatch(right, wrong).in1 - right.begin());
        if (column == columns.size()) continue;

        Lines marks(column);
        marks.emplace_back("^");
        std::vector<GridRow> rows{{"", columns},
                                  {"", expected.captions},
                                  {tr("expected"), right},
                                  {tr("yours"), wrong},
                                  {"", marks}};
        if (columns.front().empty()) rows.erase(rows.begin());
        const std::size_t shown = std::max<std::size_t>(64 / cell_width(rows, column), 1);
        const std::size_t from = column < shown ? 0 : column - shown / 2;
        const std::string name = with_subscript(in_readers_words(expected.name), row);
        Lines picture{name};
        append_lines(picture, draw_columns(rows, from, from + shown));
        return TableDifference{
            entry_sentence(expected, submitted, with_subscript(name, columns[column]),
                           right[column], wrong[column]),
            picture};
    }
    return std::nullopt;
}

}  // namespace

Table printable_table(const Table& table) {
    Table safe{clipped(printable_line(table.name), 200), printable_cells(table.columns),
               printable_cells(table.captions)};
    for (const Table::Row& row : table.rows) {
        if (safe.rows.size() == most_cells) break;
        safe.rows.push_back({clipped(printable_line(row.label), 200), printable_cells(row.cells)});
    }
    return safe;
}

Lines draw_table(const Table& table, std::size_t width) {
    if (table.columns.empty() && table.rows.size() == 1 && table.rows.front().cells.size() <= 1) {
        const Lines& value = table.rows.front().cells;
        return {table.name + " = " + (value.empty() ? tr("(empty)") : value.front())};
    }
    std::vector<GridRow> rows{{"", table.columns}, {"", table.captions}};
    for (const Table::Row& row : table.rows) rows.push_back({row.label, row.cells});
    Lines lines{in_readers_words(table.name)};
    for (std::size_t from = 0, to = 0; from < table.columns.size(); from = to) {
        std::size_t used = 10 + cell_width(rows, to++);
        while (to < table.columns.size() && (used += cell_width(rows, to)) <= width) ++to;
        if (from > 0) lines.emplace_back();
        append_lines(lines, draw_columns(rows, from, to));
    }
    return lines;
}

std::optional<TableDifference> first_difference(const std::vector<Table>& expected,
                                                const std::vector<Table>& submitted) {
    for (const Table& table : expected) {
        const auto namesake = std::ranges::find(submitted, table.name, &Table::name);
        if (namesake == submitted.end() || *namesake == table) continue;
        if (auto difference = difference_of(printable_table(table), printable_table(*namesake))) {
            return difference;
        }
    }
    return std::nullopt;
}

}  // namespace stringlab
