// What a student's own function or program is given for a case, and what it gives back.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

struct Feed {
    enum class Item : std::uint8_t {
        pattern,
        text,
        m,
        n,
        zero,
        one,
        prime,
        alphabet,
        last = alphabet
    };

    /// The strings and the numbers among a function's parameters.
    std::vector<Item> items{};
    /// A program's standard input, one item to a line.
    std::vector<Item> lines{};
    /// A case with one of these bytes is left out.
    std::string unheld{};
    /// Whether a case is left out if it does not fit the array that the program reads it into.
    std::uint8_t may_lack_room = 0;

    /// Every program must hold so much, as arrays of 20 and 10 bytes do.
    static constexpr std::size_t least_text = 18;
    static constexpr std::size_t least_pattern = 8;

    static bool is_string(Item item) { return item == Item::pattern || item == Item::text; }

    static long number(Item item, std::string_view pattern, std::string_view text) {
        switch (item) {
            case Item::m: return static_cast<long>(pattern.size());
            case Item::n: return static_cast<long>(text.size());
            case Item::one: return 1;
            case Item::prime: return 101;
            case Item::alphabet: return 256;
            default: return 0;
        }
    }

    /// Most ways of reading would pass over an empty line.
    bool holds(std::string_view pattern, std::string_view text) const {
        const bool lacks_a_line = text.empty() && lines.size() > 1;
        return !lacks_a_line && pattern.find_first_of(unheld) == pattern.npos &&
               text.find_first_of(unheld) == text.npos;
    }

    std::string input_for(std::string_view pattern, std::string_view text) const {
        std::string input;
        for (const Item item : lines) {
            if (is_string(item)) input += item == Item::text ? text : pattern;
            if (!is_string(item)) input += std::to_string(number(item, pattern, text));
            input += '\n';
        }
        return input;
    }

    static void fields(auto& self, auto& visit) {
        visit(self.items, self.lines, self.unheld, self.may_lack_room);
    }
};

struct Output {
    std::string printed{};
    /// How much of that came before it read its last string.
    std::uint32_t prompts = 0;
    /// What a function returns, and then what it leaves in each array or reference.
    std::vector<std::vector<int>> values{};
    /// Whether it has read every string of its input, and whether as whole lines.
    std::uint8_t has_read_all = 0;
    std::uint8_t reads_whole_lines = 0;

    std::string_view answer() const {
        return std::string_view(printed).substr(std::min<std::size_t>(prompts, printed.size()));
    }

    static void fields(auto& self, auto& visit) {
        visit(self.printed, self.prompts, self.values, self.has_read_all, self.reads_whole_lines);
    }
};

/// Why a submission was not given a case: a C string ends at a NUL; its way of reading cannot hold
/// some letters; its array is too small.
enum class LeftOut : std::uint8_t { no, nul, letters, size, last = size };

}  // namespace stringlab
