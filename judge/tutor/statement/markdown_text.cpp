#include "tutor/statement/markdown_text.hpp"

#include <md4c.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

/// Painted text, whose size no longer tells its width.
struct Painted {
    std::string text{};
    std::size_t width = 0;

    Painted& operator+=(const Painted& more) {
        text += more.text;
        width += more.width;
        return *this;
    }
};

std::vector<Painted> fill_lines(const std::vector<Painted>& words, std::size_t width) {
    std::vector<Painted> lines;
    for (const Painted& word : words) {
        if (word.width == 0) continue;
        if (lines.empty() || lines.back().width + 1 + word.width > width) {
            lines.push_back(word);
        } else {
            (lines.back() += {" ", 1}) += word;
        }
    }
    return lines;
}

/// Each cell holds its lines.
using PaintedRow = std::vector<std::vector<Painted>>;

/// The first column, and those from `first` up to `end`.
void add_row_part(const PaintedRow& row, const std::vector<std::size_t>& widths, std::size_t first,
                  std::size_t end, Lines& lines) {
    for (std::size_t depth = 0;; ++depth) {
        Painted line = depth < row[0].size() ? row[0][depth] : Painted{};
        std::size_t column = widths[0] + 2;
        for (std::size_t i = first; i < end; column += widths[i++] + 2) {
            if (depth >= row[i].size()) continue;
            (line += {std::string(column - line.width, ' '), column - line.width}) += row[i][depth];
        }
        if (line.width == 0) return;
        lines.push_back(line.text);
    }
}

/// Takes cells of words. The first column holds the labels, so it is repeated in each part of a
/// table that is too wide.
Lines aligned_rows(std::vector<PaintedRow> rows, std::size_t width) {
    std::vector<std::size_t> widths(rows.front().size());
    for (std::size_t i = 0; i < widths.size(); ++i) {
        const std::size_t room = i == 0 ? width / 2 : width - std::min(widths[0], width / 2) - 2;
        for (PaintedRow& row : rows) {
            row[i] = fill_lines(row[i], room);
            for (const Painted& line : row[i]) widths[i] = std::max(widths[i], line.width);
        }
    }
    Lines lines;
    std::size_t first = 1;
    do {
        std::size_t end = first;
        for (std::size_t used = widths[0]; end < widths.size(); ++end) {
            used += 2 + widths[end];
            if (used > width && end > first) break;
        }
        if (first > 1) lines.emplace_back();
        for (const PaintedRow& row : rows) add_row_part(row, widths, first, end, lines);
        first = end;
    } while (first < widths.size());
    return lines;
}

/// Takes md4c's events in order.
class MarkdownLayout {
public:
    explicit MarkdownLayout(const Style& style)
        : style_(style), width_(std::min<std::size_t>(style.width, 100)) {}

    void enter(MD_BLOCKTYPE block, const void* detail) {
        end_paragraph();
        switch (block) {
            case MD_BLOCK_UL: return begin_list(std::nullopt);
            case MD_BLOCK_OL:
                return begin_list(static_cast<const MD_BLOCK_OL_DETAIL*>(detail)->start);
            case MD_BLOCK_LI: return begin_item();
            case MD_BLOCK_TR: rows_.emplace_back(); return;
            case MD_BLOCK_H: separate(); [[fallthrough]];
            case MD_BLOCK_TH: tones_.push_back(Tone::strong); return;
            case MD_BLOCK_CODE: code_.emplace(); [[fallthrough]];
            case MD_BLOCK_P:
            case MD_BLOCK_TABLE: return separate();
            default: return;
        }
    }

    void leave(MD_BLOCKTYPE block, const void* detail) {
        if (block == MD_BLOCK_H || block == MD_BLOCK_TH) tones_.pop_back();
        switch (block) {
            case MD_BLOCK_UL:
            case MD_BLOCK_OL: lists_.pop_back(); return;
            case MD_BLOCK_H:
                return end_heading(static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level);
            case MD_BLOCK_TH:
            case MD_BLOCK_TD: rows_.back().push_back(take_words()); return;
            case MD_BLOCK_TABLE:
                return add_block(aligned_rows(std::exchange(rows_, {}), width_ - 4));
            case MD_BLOCK_CODE: return add_block(split(*std::exchange(code_, std::nullopt), '\n'));
            default: return end_paragraph();
        }
    }

    void enter(MD_SPANTYPE span) {
        mark(span);
        tones_.push_back(span == MD_SPAN_CODE ? Tone::command : Tone::strong);
    }

    void leave(MD_SPANTYPE span) {
        tones_.pop_back();
        mark(span);
    }

    void text(MD_TEXTTYPE type, std::string_view bytes) {
        if (code_) {
            *code_ += printable(bytes);
        } else if (type == MD_TEXT_SOFTBR || type == MD_TEXT_BR) {
            words_.emplace_back();
        } else if (type == MD_TEXT_CODE) {
            add(bytes);  // A formula is not broken over lines.
        } else {
            for (const std::string& word : split(std::string(bytes) + ' ', ' ')) {
                add(word);
                words_.emplace_back();
            }
            words_.pop_back();
        }
    }

    const Lines& lines() const { return lines_; }

private:
    void add(std::string_view bytes) {
        if (bytes.empty()) return;
        const std::string plain = printable_line(bytes);
        words_.back() +=
            {tones_.empty() ? plain : style_.paint(tones_.back(), plain), display_width(plain)};
    }

    /// Without colour, only its marks set code apart from the words around it.
    void mark(MD_SPANTYPE span) {
        if (span == MD_SPAN_CODE && !style_.colour && rows_.empty()) add("`");
    }

    void separate() {
        if (!lines_.empty() && !lines_.back().empty()) lines_.emplace_back();
    }

    void begin_list(std::optional<unsigned> first_number) {
        if (lists_.empty()) separate();
        lists_.push_back(first_number);
    }

    void begin_item() {
        std::optional<unsigned>& number = lists_.back();
        bullet_ = number ? std::to_string((*number)++) + ". " : "- ";
    }

    std::size_t margin() const { return 4 * lists_.size(); }

    std::vector<Painted> take_words() { return std::exchange(words_, {Painted{}}); }

    void end_heading(unsigned level) {
        for (const Painted& line : fill_lines(take_words(), std::string::npos)) {
            lines_.push_back(line.text);
            lines_.push_back(
                style_.paint(Tone::faint, std::string(line.width, level == 1 ? '=' : '-')));
        }
    }

    void end_paragraph() {
        const std::size_t room = width_ - std::min(margin(), width_ / 2);
        for (const Painted& line : fill_lines(take_words(), room)) {
            const std::string bullet = std::exchange(bullet_, "");
            lines_.push_back(std::string(margin() - std::min(margin(), bullet.size()), ' ') +
                             bullet + line.text);
        }
    }

    void add_block(const Lines& block) {
        for (const std::string& line : block) {
            lines_.push_back(line.empty() ? line : std::string(margin() + 4, ' ') + line);
        }
    }

    const Style& style_;
    std::size_t width_;
    Lines lines_;
    /// Of the paragraph or cell in hand. The last is still growing.
    std::vector<Painted> words_{Painted{}};
    std::vector<Tone> tones_;
    /// For each open list, the next item's number if it has numbers.
    std::vector<std::optional<unsigned>> lists_;
    std::string bullet_;
    std::vector<PaintedRow> rows_;
    std::optional<std::string> code_;
};

}  // namespace

std::string markdown_text(std::string_view markdown, const Style& style) {
    static constexpr auto layout_of = [](void* data) { return static_cast<MarkdownLayout*>(data); };
    MD_PARSER parser{};
    parser.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML;
    parser.enter_block = [](MD_BLOCKTYPE block, void* detail, void* data) {
        layout_of(data)->enter(block, detail);
        return 0;
    };
    parser.leave_block = [](MD_BLOCKTYPE block, void* detail, void* data) {
        layout_of(data)->leave(block, detail);
        return 0;
    };
    parser.enter_span = [](MD_SPANTYPE span, void* /*detail*/, void* data) {
        layout_of(data)->enter(span);
        return 0;
    };
    parser.leave_span = [](MD_SPANTYPE span, void* /*detail*/, void* data) {
        layout_of(data)->leave(span);
        return 0;
    };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* data) {
        layout_of(data)->text(type, {text, size});
        return 0;
    };
    MarkdownLayout layout(style);
    if (md_parse(markdown.data(), static_cast<MD_SIZE>(markdown.size()), &parser, &layout) != 0) {
        throw JudgeFault("md4c cannot read the statement");
    }
    return join(layout.lines(), "\n") + '\n';
}

}  // namespace stringlab
