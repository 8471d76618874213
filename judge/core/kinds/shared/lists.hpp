// A list of numbers or of words as a part of an input. Released drivers and stored results expect
// each item as an insertion in Input::operations; a kind that has a list need not know that.
#pragma once

#include <string>
#include <vector>

#include "base/lists.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

inline Input with_numbers(const std::vector<int>& numbers, Input input = {}) {
    for (const int number : numbers) input.operations.push_back({Verb::insert, number, ""});
    return input;
}

inline Input with_words(const std::vector<std::string>& words, Input input = {}) {
    for (const std::string& word : words) input.operations.push_back({Verb::insert, 0, word});
    return input;
}

inline std::vector<int> numbers_in(const Input& input) {
    return mapped<int>(input.operations, [](const Operation& item) { return item.key; });
}

inline std::vector<std::string> words_in(const Input& input) {
    return mapped<std::string>(input.operations, [](const Operation& item) { return item.word; });
}

}  // namespace stringlab
