#include "core/advice/input_advice.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/notation.hpp"
#include "base/text.hpp"
#include "core/advice/crash_words.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

using Sentence = std::optional<std::string>;

bool left_an_array(const SmallestCase& smallest) {
    const std::string crash = smallest.crash.value_or("");
    return contains(crash, "out of bounds") || contains(crash, "outside a") ||
           contains(crash, "outside the array");
}

/// As the description of the case writes it.
std::string byte_in_case(unsigned char byte) {
    return to_notation(std::string(1, static_cast<char>(byte)));
}

/// The size in the source of an array that the run may have left.
std::optional<Token> size_of_left_array(long least, long most, const SmallestCase& smallest,
                                        const SourceClues& source) {
    if (!left_an_array(smallest)) return std::nullopt;
    const auto overrun = array_overrun(smallest.crash.value_or(""));
    if (!overrun) return source.array_size(least, most);
    if (overrun->index < 0 || overrun->length < least || overrun->length > most) {
        return std::nullopt;
    }
    return source.array_size(overrun->length, overrun->length);
}

Sentence on_small_alphabet(unsigned char byte, const SmallestCase& smallest,
                           const SourceClues& source) {
    const auto overrun = array_overrun(smallest.crash.value_or(""));
    if (overrun && overrun->index != byte) return std::nullopt;
    const auto size = size_of_left_array(overrun ? 1 : 127, byte, smallest, source);
    if (!size) return std::nullopt;
    return tr(
        "Line {} has the size {}, and this case has the byte {}. A table with one entry for each "
        "letter needs 256 entries.",
        size->line, size->text, int{byte});
}

Sentence on_high_byte(unsigned char byte, const SmallestCase& smallest, const SourceClues& source) {
    const auto cast = source.find({"signed", "char"});
    if (cast && byte >= 0x80) {
        return tr(
            "Line {} uses `signed char`. As a signed char, the byte {} is the negative number {}. "
            "Use `unsigned char`.",
            cast->line, byte_in_case(byte), byte - 256);
    }
    return on_small_alphabet(byte, smallest, source);
}

Sentence on_letter(unsigned char letter, const SmallestCase& smallest, const SourceClues& source) {
    if (letter >= 0x7F) return on_high_byte(letter, smallest, source);
    if (letter == 0) {
        return tr(
            "This case has a NUL byte, \\x00. It is a normal character here, and does not end "
            "the string.");
    }
    if (auto sentence = on_small_alphabet(letter, smallest, source)) return sentence;
    const auto literal = [letter](char quote) {
        return std::string{quote, static_cast<char>(letter), quote};
    };
    for (const char quote : {'\'', '"'}) {
        if (const auto use = source.find({"+", literal(quote)})) {
            return tr(
                "Line {} adds {} to a string, and this case has that character too. The pattern "
                "and the text may hold any byte, so no character is safe as a separator.",
                use->line, literal(quote));
        }
    }
    const auto offset = source.find({"-", "'a'"});
    if (!offset || !left_an_array(smallest)) return std::nullopt;
    return tr(
        "Line {} subtracts 'a', and this case has the character {}. The pattern and the text may "
        "hold any byte, not only a to z.",
        offset->line, byte_in_case(letter));
}

Sentence on_length(const SmallestCase& smallest, const SourceClues& source) {
    const auto m = std::ssize(smallest.input.pattern);
    const auto longest = std::max(m, std::ssize(smallest.input.text));
    constexpr long shortest = 8;
    if (longest < shortest) return std::nullopt;
    if (const auto size = size_of_left_array(longest - 1, longest + 1, smallest, source)) {
        if (smallest.is_c) {
            return tr(
                "Line {} gives an array of fixed size, {}, and this case needs more. The statement "
                "gives the limits of m and n.",
                size->line, size->text);
        }
        return tr(
            "Line {} gives an array of fixed size, {}, and this case needs more. The statement "
            "gives the limits of m and n. A std::vector can have any size.",
            size->line, size->text);
    }
    if (m != 33 || (!source.find({"<<"}) && !source.find({">>"}))) return std::nullopt;
    return tr("This pattern has 33 characters, and an int has only 32 bits. A uint64_t has 64.");
}

bool is_small_letter(unsigned char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// Shrinking also cuts the text short where a long pattern or an odd letter is the cause.
bool has_only_a_short_text(const SmallestCase& smallest) {
    constexpr std::size_t few = 4;
    const std::string& pattern = smallest.input.pattern;
    return edges_of(smallest.batch, smallest.input).contains(Edge::pattern_longer_than_text) &&
           pattern.size() <= few &&
           std::ranges::all_of(pattern + smallest.input.text, is_small_letter);
}

Sentence on_short_text(const SmallestCase& smallest, const SourceClues& source) {
    if (!has_only_a_short_text(smallest)) return std::nullopt;
    // Once n - m has wrapped around, the search leaves the text or does not end.
    if (const auto minus = source.unsigned_difference(); minus && smallest.crash) {
        return tr(
            "Line {} subtracts one length from another, and the result is unsigned. When the "
            "pattern is longer than the text, it is a huge number, not a negative one. Keep both "
            "lengths in int variables.",
            minus->line);
    }
    if (smallest.fails_only_on.empty() || smallest.batch.call != search_call) return std::nullopt;
    return tr(
        "If the pattern is longer than the text, there is no match. Test for this first, and "
        "report no match.");
}

Sentence on_strings(const SmallestCase& smallest, const SourceClues& source) {
    for (const unsigned char letter : smallest.input.pattern + smallest.input.text) {
        if (is_small_letter(letter)) continue;
        if (auto sentence = on_letter(letter, smallest, source)) return sentence;
    }
    if (auto sentence = on_length(smallest, source)) return sentence;
    return on_short_text(smallest, source);
}

bool has_key(const SmallestCase& smallest, int key) {
    return std::ranges::count(smallest.input.operations, key, &Operation::key) > 0;
}

Sentence on_weights(const SmallestCase& smallest) {
    if (!has_key(smallest, 0)) return std::nullopt;
    return tr("This case has a weight of 0, so a cost can be 0 too.");
}

Sentence on_numbers(const SmallestCase& smallest, const SourceClues& source, bool is_hashed) {
    for (const auto& [key, name] : {std::pair(INT_MAX, "INT_MAX"), {INT_MIN, "INT_MIN"}}) {
        if (const auto use = source.find({name}); use && has_key(smallest, key)) {
            return tr("Line {} uses {}, and in this case that number is also a key.", use->line,
                      name);
        }
    }
    if (is_hashed && source.find({"%"}) && smallest.fails_only_on.contains(Edge::negative_key) &&
        edges_of(smallest.batch, smallest.input).contains(Edge::negative_key)) {
        return tr(
            "In C++, -1 % 5 is -1, but -1 mod 5 is 4. If `key % size` is negative, add the size "
            "to it.");
    }
    return std::nullopt;
}

Sentence on_keys(const SmallestCase& smallest, const SourceClues& source) {
    constexpr std::size_t few = 4;
    const bool is_hashed = smallest.batch.sizes.ordinary == Sizes::Ordinary::prime;
    if (auto sentence = on_numbers(smallest, source, is_hashed)) return sentence;
    if (!has_key(smallest, 0) || smallest.input.operations.size() > few) return std::nullopt;
    return tr("This case needs the key 0. It is a normal key, so it cannot mean \"empty\".");
}

}  // namespace

std::optional<std::string> advice_on_input(const SmallestCase& smallest,
                                           const SourceClues& source) {
    switch (smallest.batch.kind->traits.pitfalls) {
        using enum KindTraits::Pitfalls;
        case strings: return on_strings(smallest, source);
        case keys: return on_keys(smallest, source);
        case hashed_numbers: return on_numbers(smallest, source, true);
        case weights: return on_weights(smallest);
        case none: break;
    }
    return std::nullopt;
}

}  // namespace stringlab
