#include "tutor/watch/pager.hpp"

// Its macros have names such as move and erase.
#define NCURSES_NOMACROS
#include <curses.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <clocale>

#include "base/files.hpp"
#include "base/language.hpp"
#include "base/stop.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

/// One character on the screen.
struct Glyph {
    std::string bytes;
    int width;
    attr_t look;
};
using GlyphRow = std::vector<Glyph>;

/// For the codes that Style::paint writes. A colour's pair has its number.
attr_t look_of(int code) {
    constexpr int first_colour = 30;
    if (code > first_colour) return static_cast<attr_t>(COLOR_PAIR(code - first_colour));
    return code == 1 ? A_BOLD : code == 2 ? A_DIM : A_NORMAL;
}

/// For a machine that has no UTF-8 locale.
std::string ascii_glyph(const std::string& bytes) {
    if (bytes == "─") return "-";
    if (bytes == "│") return "|";
    if (bytes == "\u00A0") return " ";
    if (bytes == "đ") return "d";
    if (bytes == "Đ") return "D";
    if (contains("┌┐┬┴┼└┘├┤", bytes)) return "+";
    const std::string plain = normalised(bytes, NormalForm::unaccented);
    return is_ascii(plain) ? plain : "?";
}

GlyphRow glyphs_of(std::string_view line, bool has_unicode) {
    GlyphRow row;
    attr_t look = A_NORMAL;
    while (!line.empty()) {
        std::size_t length = 1;
        if (line.starts_with("\x1B[") && contains(line, "m")) {
            length = line.find('m') + 1;
            look = look_of(parse_number<int>(line.substr(2, length - 3)).value_or(0));
        } else {
            while (length < line.size() && (line[length] & 0xC0) == 0x80) ++length;
            std::string bytes(line[0] == '\t' ? " " : line.substr(0, length));
            if (!has_unicode) bytes = ascii_glyph(bytes);
            row.push_back({bytes, static_cast<int>(display_width(bytes)), look});
        }
        line.remove_prefix(length);
    }
    return row;
}

int row_width(const GlyphRow& row) {
    int width = 0;
    for (const Glyph& glyph : row) width += glyph.width;
    return width;
}

bool is_command(const GlyphRow& row) {
    std::string text;
    for (const Glyph& glyph : row) text += glyph.bytes;
    return trim(text).starts_with(program_name() + ' ');
}

/// Ends a row that is too wide with a backslash, between two words of the shell. Returns the rest.
std::optional<GlyphRow> fold_command(GlyphRow& row, int width) {
    if (row_width(row) <= width) return std::nullopt;
    auto space = row.end();
    std::string quote;
    int x = 0;
    for (auto glyph = row.begin(); x + 2 <= width; x += glyph++->width) {
        if (quote.empty() ? contains("'\"", glyph->bytes) : quote == glyph->bytes) {
            quote = quote.empty() ? glyph->bytes : "";
        }
        if (quote.empty() && glyph->bytes == " " && x > width / 4) space = glyph;
    }
    if (space == row.end()) return std::nullopt;
    GlyphRow rest(space, row.end());
    row.erase(space + 1, row.end());
    row.push_back({"\\", 1, rest.back().look});
    return rest;
}

class Pager : public Display {
public:
    Pager(SCREEN* screen, bool has_unicode) : screen_(screen), has_unicode_(has_unicode) {
        cbreak();
        noecho();
        curs_set(0);
        keypad(stdscr, true);
        set_escdelay(50);
        if (start_color() == ERR) return;
        const short paper = use_default_colors() == OK ? -1 : COLOR_BLACK;
        for (short ink = COLOR_RED; ink <= COLOR_WHITE; ++ink) init_pair(ink, ink, paper);
    }
    Pager(const Pager&) = delete;
    Pager& operator=(const Pager&) = delete;
    ~Pager() override {
        endwin();
        delscreen(screen_);
    }

    void show(const Sheet& sheet) override {
        sheet_ = sheet;
        paint();
    }

    void scroll_to_top() override {
        top_ = left_ = 0;
        paint();
    }

    std::optional<char> wait_for_key(std::chrono::milliseconds longest) override {
        wtimeout(stdscr, static_cast<int>(longest.count()));
        const int key = wgetch(stdscr);
        throw_if_stopped();
        // A terminal that is gone gives no keys, and does not wait either.
        if (key == ERR) return is_terminal(stdin) ? std::nullopt : std::optional('q');
        if (!scroll_by(key)) {
            return key < 128 ? std::optional(static_cast<char>(key)) : std::nullopt;
        }
        paint();
        return std::nullopt;
    }

private:
    int room() const { return std::max(LINES - static_cast<int>(sheet_.footer.size()) - 1, 1); }

    bool scroll_by(int key) {
        const int page = std::max(room() - 1, 1);
        switch (key) {
            case KEY_UP:
            case 'k': --top_; break;
            case KEY_DOWN:
            case 'j': ++top_; break;
            case KEY_PPAGE:
            case 'b': top_ -= page; break;
            case KEY_NPAGE:
            case ' ': top_ += page; break;
            case KEY_HOME: top_ = left_ = 0; break;
            case KEY_END: top_ = INT_MAX; break;
            case KEY_LEFT: left_ -= COLS / 4; break;
            case KEY_RIGHT: left_ += COLS / 4; break;
            case KEY_RESIZE: break;
            default: return false;
        }
        return true;
    }

    /// A table or a picture stays whole and scrolls sideways. A command folds, to be copied.
    std::vector<GlyphRow> body_rows() const {
        std::vector<GlyphRow> rows;
        for (const std::string& line : sheet_.body) {
            rows.push_back(glyphs_of(line, has_unicode_));
            if (!is_command(rows.back())) continue;
            while (auto rest = fold_command(rows.back(), COLS)) rows.push_back(std::move(*rest));
        }
        return rows;
    }

    static void paint_row(int y, const GlyphRow& row, int left) {
        int x = -left;
        for (const Glyph& glyph : row) {
            if (x >= 0 && x + glyph.width <= COLS) {
                wattrset(stdscr, static_cast<int>(glyph.look));
                mvwaddstr(stdscr, y, x, glyph.bytes.c_str());
            }
            x += glyph.width;
        }
        wattrset(stdscr, A_NORMAL);
        if (x > COLS) mvwaddch(stdscr, y, COLS - 1, '>' | A_REVERSE);
    }

    void paint_rule(int height, bool is_wide) const {
        std::string words;
        if (height > room()) {
            words = "-- " +
                    tr("lines {}-{} of {}; scroll with the arrow keys or Space", top_ + 1,
                       top_ + room(), height) +
                    ' ';
        } else if (is_wide) {
            words = "-- " + tr("scroll with the left and right arrow keys") + ' ';
        }
        const auto columns = static_cast<std::size_t>(COLS);
        words.append(columns - std::min(columns, display_width(words)), '-');
        paint_row(room(), glyphs_of(words, has_unicode_), 0);
    }

    void paint() {
        const std::vector<GlyphRow> rows = body_rows();
        const int height = static_cast<int>(rows.size());
        int width = 0;
        for (const GlyphRow& row : rows) width = std::max(width, row_width(row));
        top_ = std::clamp(top_, 0, std::max(height - room(), 0));
        left_ = std::clamp(left_, 0, std::max(width - COLS, 0));

        werase(stdscr);
        for (int row = top_; row < std::min(height, top_ + room()); ++row) {
            paint_row(row - top_, rows[static_cast<std::size_t>(row)], left_);
        }
        paint_rule(height, width > COLS);
        int y = room();
        for (const std::string& line : sheet_.footer) {
            paint_row(++y, glyphs_of(line, has_unicode_), 0);
        }
        wrefresh(stdscr);
    }

    SCREEN* screen_;
    bool has_unicode_;
    Sheet sheet_;
    int top_ = 0;
    int left_ = 0;
};

}  // namespace

std::unique_ptr<Display> open_pager() {
    if (!is_terminal(stdout) || tcgetpgrp(STDIN_FILENO) != getpgrp() ||
        environment("TERM").value_or("dumb") == "dumb") {
        return nullptr;
    }
    const bool has_unicode = std::ranges::any_of(
        std::array{"C.UTF-8", "en_US.UTF-8"},
        [](const char* name) { return std::setlocale(LC_CTYPE, name) != nullptr; });
    SCREEN* screen = newterm(nullptr, stdout, stdin);
    // A terminal that is newer than the machine's list of them understands xterm's codes.
    if (screen == nullptr) screen = newterm("xterm", stdout, stdin);
    return screen == nullptr ? nullptr : std::make_unique<Pager>(screen, has_unicode);
}

}  // namespace stringlab
