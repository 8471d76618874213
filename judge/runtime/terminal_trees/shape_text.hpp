// A Shape as lines of text: for the judge, and for the program that `check --debug` leaves.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "../protocol/phrase.hpp"
#include "../protocol/protocol.hpp"

namespace stringlab {
/// The words in a picture, which a reader may want in another language.
struct ShapeWords {
    std::string slot = phrase("slot");
    std::string key = phrase("key");
    std::string erased = phrase("erased");
    std::string empty = phrase("(empty)");
    std::string too_large = phrase("(too large to draw)");
};

namespace shape_text {

using Lines = std::vector<std::string>;

/// A tree of labels.
struct Twig {
    std::string label;
    std::vector<Twig> children{};
};

/// A line has one byte to a column while it is laid out, so these stand for the box characters.
enum Stroke : char { across = 1, first, last, down, up, cross, straight };

struct Block {
    Lines lines;
    std::size_t width = 0;
    std::size_t stem = 0;
};

inline void paste(Block& block, std::size_t row, std::size_t column, const std::string& text) {
    if (block.lines.size() <= row) block.lines.resize(row + 1);
    block.lines[row].resize(column, ' ');
    block.lines[row] += text;
    block.width = std::max(block.width, column + text.size());
}

/// The line that joins a parent to its children, given their columns.
inline std::string fork(std::size_t parent, const std::vector<std::size_t>& stems) {
    if (stems.size() == 1) return {straight};
    std::string line(stems.back() - stems.front() + 1, across);
    for (const std::size_t stem : stems) line[stem - stems.front()] = down;
    line.front() = first;
    line.back() = last;
    char& middle = line[parent - stems.front()];
    middle = middle == down ? cross : up;
    return line;
}

inline Block top_down(const Twig& node) {
    const std::size_t half = (node.label.size() - 1) / 2;
    if (node.children.empty()) return {{node.label}, node.label.size(), half};

    Block row;
    std::vector<std::size_t> stems;
    for (const Twig& child : node.children) {
        const Block part = top_down(child);
        const std::size_t left = stems.empty() ? 0 : row.width + 2;
        for (std::size_t i = 0; i < part.lines.size(); ++i) paste(row, i, left, part.lines[i]);
        stems.push_back(left + part.stem);
    }
    const std::size_t middle = (stems[(stems.size() - 1) / 2] + stems[stems.size() / 2]) / 2;
    Block block{.lines = {}, .stem = std::max(middle, half)};
    const std::size_t indent = block.stem - middle;
    paste(block, 0, block.stem - half, node.label);
    paste(block, 1, indent + stems.front(), fork(middle, stems));
    for (std::size_t i = 0; i < row.lines.size(); ++i) paste(block, i + 2, indent, row.lines[i]);
    return block;
}

inline std::string inked(const std::string& line) {
    constexpr const char* strokes[] = {"─", "┌", "┐", "┬", "┴", "┼", "│"};
    std::string text;
    for (const char cell : line) {
        text += cell >= across && cell <= straight ? strokes[cell - across] : std::string(1, cell);
    }
    return text;
}

inline void outline(const Twig& node, const std::string& indent, Lines& lines) {
    for (const Twig& child : node.children) {
        const bool is_last = &child == &node.children.back();
        lines.push_back(indent + (is_last ? "└ " : "├ ") + child.label);
        outline(child, indent + (is_last ? "  " : "│ "), lines);
    }
}

/// Never without a label, and never with a byte that passes for a Stroke.
inline Twig twig_of(const Shape& shape, std::size_t index) {
    Twig twig{shape.nodes[index].name.substr(0, 400)};
    std::replace_if(
        twig.label.begin(), twig.label.end(), [](char c) { return c >= 0 && c <= straight; }, '?');
    if (twig.label.empty()) twig.label = "()";
    if (std::count(shape.focus.begin(), shape.focus.end(), static_cast<int>(index)) > 0) {
        twig.label += " <-";
    }
    for (std::size_t child = index + 1; child < shape.nodes.size(); ++child) {
        if (shape.nodes[child].parent != static_cast<int>(index)) continue;
        twig.children.push_back(twig_of(shape, child));
    }
    return twig;
}

/// From the top down, or as an outline if that would not fit a terminal.
inline Lines tree_lines(const Shape& shape) {
    constexpr std::size_t widest = 92;
    const Twig tree = twig_of(shape, 0);
    Block block = top_down(tree);
    if (block.width > widest) {
        Lines lines{tree.label};
        outline(tree, "", lines);
        return lines;
    }
    for (std::string& line : block.lines) line = inked(line);
    return block.lines;
}

inline std::size_t letter_count(const std::string& word) {
    return static_cast<std::size_t>(
        std::count_if(word.begin(), word.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

inline std::string spaces_to(std::size_t width, const std::string& word) {
    return std::string(width - std::min(width, letter_count(word)), ' ');
}

inline Lines list_lines(const Shape& shape, const ShapeWords& words) {
    Lines lines;
    for (const Shape::Node& node : shape.nodes) {
        if (node.parent >= 0) {
            lines.back() += " → " + node.name;
            continue;
        }
        const std::string id = std::to_string(node.id);
        lines.push_back(words.slot + ' ' + id +
                        spaces_to(std::to_string(shape.size - 1).size(), id));
    }
    if (std::ssize(lines) > Shape::most_slots_in_text) return {words.too_large};
    return lines;
}

inline void add_slot(Lines& lines, const Shape::Node& slot, const ShapeWords& words) {
    constexpr std::size_t widest = 64;
    if (lines.empty() || letter_count(lines.back()) > widest) {
        const std::size_t margin = std::max(letter_count(words.slot), letter_count(words.key));
        for (const std::string& label : {words.slot, words.key}) {
            lines.push_back(label + spaces_to(margin, label));
        }
    }
    const std::string head = std::to_string(slot.id);
    std::string body = slot.cells.empty() ? "." : slot.cells.front();
    if (slot.kind == Shape::Node::Kind::erased) body = words.erased;
    const std::size_t width = std::max({head.size(), letter_count(body), std::size_t{2}}) + 1;
    lines[lines.size() - 2] += spaces_to(width, head) + head;
    lines.back() += spaces_to(width, body) + body;
}

/// A large table is drawn only at its focus.
inline Lines slot_lines(const Shape& shape, const ShapeWords& words) {
    Lines lines;
    if (shape.size > Shape::most_slots_in_text) {
        for (const int index : shape.focus) add_slot(lines, shape.nodes[index], words);
        return lines;
    }
    for (int slot = 0; slot < shape.size; ++slot) {
        const auto found = std::find_if(shape.nodes.begin(), shape.nodes.end(),
                                        [slot](const auto& node) { return node.id == slot; });
        add_slot(lines, found == shape.nodes.end() ? Shape::Node{.id = slot} : *found, words);
    }
    return lines;
}

/// The marked letters stand in brackets.
inline Lines row_lines(const Shape& shape, const ShapeWords& words) {
    std::size_t name_width = 0;
    std::size_t cell_width = 1;
    std::size_t columns = 0;
    for (const Shape::Node& row : shape.nodes) {
        name_width = std::max(name_width, letter_count(row.name));
        columns = std::max(columns, row.cells.size());
        for (const std::string& cell : row.cells) cell_width = std::max(cell_width, cell.size());
    }
    if (shape.nodes.size() > Shape::most_in_text || name_width + columns * cell_width > 400) {
        return {words.too_large};
    }
    Lines lines;
    for (const Shape::Node& row : shape.nodes) {
        std::string line = spaces_to(name_width, row.name) + row.name + ' ';
        for (std::size_t column = 0; column <= columns; ++column) {
            const std::int64_t offset = static_cast<std::int64_t>(column) - row.start;
            line += row.length <= 0 ? ' ' : offset == 0 ? '[' : offset == row.length ? ']' : ' ';
            const std::string cell = column < row.cells.size() ? row.cells[column] : "";
            line += std::string(cell_width - cell.size(), ' ') + cell;
        }
        line += row.note;
        lines.push_back(line.erase(line.find_last_not_of(' ') + 1));
    }
    return lines;
}

}  // namespace shape_text

/// The shape must be sound: each index in it is that of a node, and a parent is an earlier one.
inline std::vector<std::string> shape_lines(const Shape& shape, const ShapeWords& words = {}) {
    if (shape.kind == Shape::Kind::slots) return shape_text::slot_lines(shape, words);
    if (shape.kind == Shape::Kind::rows) return shape_text::row_lines(shape, words);
    if (shape.nodes.empty()) return {words.empty};
    const bool is_tree = shape.kind == Shape::Kind::tree;
    const auto is_real = [is_tree](const Shape::Node& node) {
        return node.kind < Shape::Node::Kind::null && (is_tree || node.parent >= 0);
    };
    const auto nodes = std::count_if(shape.nodes.begin(), shape.nodes.end(), is_real);
    if (static_cast<std::size_t>(nodes) > Shape::most_in_text) return {words.too_large};
    return is_tree ? shape_text::tree_lines(shape) : shape_text::list_lines(shape, words);
}

inline std::vector<std::string> picture_lines(const Recording& recording, const Picture& picture) {
    return picture.shape < 0 ? picture.lines : shape_lines(recording.shapes[picture.shape]);
}

}  // namespace stringlab
