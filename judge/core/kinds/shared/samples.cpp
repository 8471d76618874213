#include "core/kinds/shared/samples.hpp"

#include <utility>

namespace stringlab {

Keys progression(int first, int step, int count) {
    Keys keys;
    for (int i = 0; i < count; ++i) keys.push_back(first + i * step);
    return keys;
}

Keys random_keys(Random& random, int count, int least, int most) {
    Keys keys;
    for (int i = 0; i < count; ++i) keys.push_back(random.between(least, most));
    return keys;
}

std::string drawn_from(Random& random, std::string_view letters, int length) {
    std::string word;
    for (int i = 0; i < length; ++i) word += random.pick(letters);
    return word;
}

std::string repeated(std::string_view root, int length) {
    std::string word;
    while (std::ssize(word) < length) word += root[word.size() % root.size()];
    return word;
}

std::string fibonacci_word(int length) {
    std::string shorter = "a";
    std::string word = "ab";
    while (std::ssize(word) < length) word += std::exchange(shorter, word);
    return word.substr(0, static_cast<std::size_t>(length));
}

Words near_misses_of(const std::string& word, Random& random) {
    Words misses{word + word.front(), word};
    char& changed = misses.back()[random.below(word.size())];
    changed = changed == 'a' ? 'b' : 'a';
    if (word.size() > 1) misses.push_back(word.substr(0, word.size() - 1));
    return misses;
}

}  // namespace stringlab
