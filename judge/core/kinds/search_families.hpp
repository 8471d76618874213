// The families of patterns and texts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// From the empty word up, shortest first.
std::vector<std::string> all_words(std::string_view alphabet, std::size_t longest);
std::vector<Input> all_searches(std::string_view alphabet, std::size_t longest_pattern,
                                std::size_t longest_text);

std::vector<Input> worked_examples();
/// Every byte as a letter, and as the separator that someone may put between pattern and text.
std::vector<Input> odd_byte_searches();
/// Changing these changes every fingerprint.
std::vector<Input> probe_searches();

/// m = 1, m = n, m > n, a match at either end, and m around 32, 64 and 128, and m = 256 and 300.
std::vector<Input> edge_searches(Random& random);
/// Periodic, Fibonacci and near-miss strings.
std::vector<Input> repetitive_searches(Random& random);
/// Texts made of pieces of the pattern, which reach the rare branches of a shift rule.
std::vector<Input> spliced_searches(Random& random, std::size_t count);
/// Over 2, 4, 6, 26 and 256 letters.
std::vector<Input> random_searches(Random& random);
/// At the limits of the statements: shifts, positions and numbers of matches that outgrow a byte or
/// a short.
std::vector<Input> largest_searches();

// These are too many or too long for a check. `verify --thorough` has them.

/// Spliced texts in which each byte in turn, with two others, takes the place of the letters.
std::vector<Input> every_byte_searches(Random& random);
/// Spliced texts for patterns of 65 to 1,500 characters.
std::vector<Input> long_searches(Random& random, std::size_t count);

}  // namespace stringlab
