// The words and numbers that several kinds make their cases from.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"

namespace stringlab {

using Keys = std::vector<int>;
using Words = std::vector<std::string>;

inline constexpr std::string_view a_to_z = "abcdefghijklmnopqrstuvwxyz";
inline constexpr std::array<std::string_view, 4> plain_alphabets{"ab", "abc", "amz", a_to_z};
inline constexpr int longest_plain_word = 200;
inline constexpr int longest_plain_text = 4000;

Keys progression(int first, int step, int count);
Keys random_keys(Random& random, int count, int least, int most);

std::string drawn_from(Random& random, std::string_view letters, int length);
std::string repeated(std::string_view root, int length);
std::string fibonacci_word(int length);
/// The word a letter shorter, a letter longer, and with one letter changed.
Words near_misses_of(const std::string& word, Random& random);

}  // namespace stringlab
