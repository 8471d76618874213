// The whole numbers in what a program prints, each with the prose around it.
#pragma once

#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace stringlab {

/// Its parts are views of what was printed.
struct PrintedNumber {
    int value = 0;
    /// The last prose before it that has a word: "Found at " for each number of "Found at 3, 5".
    std::string_view before{};
    /// If it opens its line, the word that follows: "matches" in "2 matches".
    std::string_view after{};
    /// Its minus sign touches the prose, so it may be a dash: "Position:-3".
    bool has_dash = false;
};

namespace printed {

inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

/// In any language.
inline bool is_letter(char byte) {
    const auto lower = static_cast<unsigned char>(byte | ' ');
    return (lower >= 'a' && lower <= 'z') || lower >= 0x80;
}

inline std::size_t end_of_run(std::string_view text, std::size_t at, bool (*fits)(char)) {
    while (at < text.size() && fits(text[at])) ++at;
    return at;
}

/// The end of a fraction such as 0.25 or 3e-06, whose first digits end here. Else `end` itself.
inline std::size_t end_of_fraction(std::string_view text, std::size_t end) {
    for (const std::string_view joint : {".", "e-", "e+"}) {
        if (!text.substr(end).starts_with(joint)) continue;
        const std::size_t further = end_of_run(text, end + joint.size(), is_digit);
        if (further > end + joint.size()) end = further;
    }
    return end;
}

inline int value_of(std::string_view digits) {
    std::uint64_t value = INT_MAX;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (value == UINT64_MAX || value == UINT32_MAX) return -1;  // It was printed as unsigned.
    return static_cast<int>(std::min<std::uint64_t>(value, INT_MAX));
}

}  // namespace printed

/// Fractions, such as times, and the codes of colours count as prose.
inline std::vector<PrintedNumber> printed_numbers(std::string_view text) {
    using namespace printed;  // NOLINT(google-build-using-namespace)
    std::vector<PrintedNumber> numbers;
    std::string_view before;
    std::size_t prose = 0;
    bool has_word = false;
    bool opens_line = true;
    for (std::size_t at = 0; at < text.size();) {
        if (text.substr(at).starts_with("\x1B[")) {
            at = end_of_run(text, at + 2, [](char byte) { return !is_letter(byte); }) + 1;
            continue;
        }
        if (!is_digit(text[at])) {
            has_word = has_word || is_letter(text[at]);
            opens_line = text[at] == '\n' || (opens_line && !is_letter(text[at]));
            ++at;
            continue;
        }
        const std::size_t start = std::exchange(at, end_of_run(text, at, is_digit));
        const std::size_t end = std::exchange(at, end_of_fraction(text, at));
        if (at != end) continue;
        if (std::exchange(has_word, false)) before = text.substr(prose, start - prose);
        PrintedNumber number{value_of(text.substr(start, end - start)), before};
        if (start > 0 && text[start - 1] == '-' && (start == 1 || !is_digit(text[start - 2]))) {
            number.value = -number.value;
            number.has_dash = start > 1 && text[start - 2] > ' ';
        }
        if (std::exchange(opens_line, false)) {
            const std::size_t word = end_of_run(text, end, [](char byte) { return byte == ' '; });
            number.after = text.substr(word, end_of_run(text, word, is_letter) - word);
        }
        numbers.push_back(number);
        prose = end;
    }
    return numbers;
}

}  // namespace stringlab
