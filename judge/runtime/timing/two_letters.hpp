// The plain types, for inputs whose only letters are the bytes 1 and 2. Tables by letter shrink to
// fit, or else filling them would be nearly all that a search of a short text does.
#ifndef STRINGLAB_PLAIN_TWO_LETTERS_HPP
#define STRINGLAB_PLAIN_TWO_LETTERS_HPP

#include "types.hpp"

namespace lab {
inline constexpr int small_alphabet_size = 3;
}
#define alphabet_size small_alphabet_size

#endif
