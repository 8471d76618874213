// How single bytes and bit masks are written, by the runner and by the judge alike.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

namespace stringlab {

/// A visible name in ASCII: `a`, `\n`, `\xFF`, and `\x20` for a space.
inline std::string letter_name(unsigned char letter) {
    if (letter == '\n') return "\\n";
    if (letter == '\t') return "\\t";
    if (letter == '\r') return "\\r";
    if (letter > ' ' && letter <= '~') return {static_cast<char>(letter)};
    constexpr const char* digits = "0123456789ABCDEF";
    return {'\\', 'x', digits[letter / 16], digits[letter % 16]};
}

/// The low `count` bits, bit 0 on the right.
inline std::string bit_string(std::uint64_t word, int count) {
    std::string bits;
    for (int bit = std::min(count, 64) - 1; bit >= 0; --bit) {
        bits += ((word >> bit) & 1U) != 0 ? '1' : '0';
    }
    return bits;
}

}  // namespace stringlab
