// Pictures of a text and its pieces, one row of letters under another.
#pragma once

#include <algorithm>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

#include "../../protocol/letters.hpp"
#include "rules.hpp"

namespace lab::structures {

struct Row {
    std::string name;
    std::string letters;
    /// How many columns stay empty before the letters.
    int indent = 0;
    /// Which of the letters are marked.
    int start = 0;
    int length = 0;
    std::string note{};
    /// If there is one, a page makes a step of this row, with this title.
    std::string says{};
};

inline constexpr const char* too_large = phrase("(too large to draw)");

inline bool is_drawable(std::string_view text) {
    return text.size() <= 36;
}

/// text[start..end - 1] in its place. The ends may be anything.
inline Row piece_row(std::string name, std::string_view text, std::int64_t start,
                     std::int64_t end) {
    start = std::clamp<std::int64_t>(start, 0, std::ssize(text));
    end = std::clamp<std::int64_t>(end, start, std::ssize(text));
    return {std::move(name), std::string(text.substr(start, end - start)), static_cast<int>(start)};
}

/// The first `shown` rows. The others keep their room, so that a page's picture stays in place.
inline Drawing drawn_rows(const std::vector<Row>& rows, std::size_t shown = SIZE_MAX) {
    Drawing drawing(Shape::Kind::rows, static_cast<int>(rows.size()));
    for (std::size_t index = 0; index < std::min(shown, rows.size()); ++index) {
        const Row& row = rows[index];
        Shape::Node& node = drawing.shape.nodes.emplace_back();
        node.kind = NodeKind::guide;
        node.id = static_cast<int>(index);
        node.name = row.name;
        node.cells.resize(row.indent);
        for (const char letter : row.letters) node.cells.push_back(stringlab::letter_name(letter));
        node.start = row.indent + row.start;
        node.length = row.length;
        node.note = row.note;
    }
    if (shown <= rows.size()) drawing.shape.focus.push_back(static_cast<int>(shown) - 1);
    return drawing;
}

/// Ends a step with the rows that `make` returns. On a page they appear one by one.
void show_rows(Report& report, const std::string& title, std::string_view text, const auto& make) {
    if (!report.detailed()) return;
    if (!is_drawable(text)) return report.picture(title, {too_large});
    const std::vector<Row> rows = make();
    for (std::size_t index = 0; index < rows.size() && Report::filmed(); ++index) {
        if (!rows[index].says.empty()) {
            report.drawing(rows[index].says, drawn_rows(rows, index + 1));
        }
    }
    report.drawing(title, drawn_rows(rows));
}

/// The suffix array, from its definition.
inline std::vector<int> sorted_suffixes(std::string_view text) {
    std::vector<int> starts(text.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::sort(starts.begin(), starts.end(),
              [text](int left, int right) { return text.substr(left) < text.substr(right); });
    return starts;
}

inline std::vector<int> starts_of(std::string_view word, std::string_view text) {
    std::vector<int> starts;
    for (auto at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
        starts.push_back(static_cast<int>(at));
    }
    return starts;
}

/// Those of a dictionary.
inline std::vector<std::string> words_of(const Input& input) {
    std::vector<std::string> words;
    words.reserve(input.operations.size());
    for (const Operation& operation : input.operations) words.push_back(operation.word);
    return words;
}

}  // namespace lab::structures
