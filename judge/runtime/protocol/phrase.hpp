// The sentences of the runtime and the drivers. They are always English: the judge translates one
// when it is shown, by finding the message that it was made from. So write each as a whole.
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace stringlab {

/// Marks a sentence that has nothing to fill in.
constexpr const char* phrase(const char* sentence) {
    return sentence;
}

struct PhraseValue {
    PhraseValue(std::string words) : text(std::move(words)) {}
    PhraseValue(std::string_view words) : text(words) {}
    PhraseValue(const char* words) : text(words) {}
    PhraseValue(char letter) : text(1, letter) {}
    PhraseValue(std::integral auto number) : text(std::to_string(number)) {}

    std::string text;
};

inline std::string filled_phrase(std::string_view message,
                                 std::initializer_list<PhraseValue> values) {
    std::string sentence;
    for (std::size_t next = 0, open = 0; (open = message.find('{')) != message.npos; ++next) {
        const char digit = message.at(open + 1);
        const std::size_t index = digit >= '0' && digit <= '9' ? digit - '0' : next;
        sentence.append(message.substr(0, open));
        if (index < values.size()) sentence.append(values.begin()[index].text);
        message.remove_prefix(message.find('}', open) + 1);
    }
    return sentence.append(message);
}

/// {} takes the next value, and {1} the second. {:s} takes one that is a phrase itself.
template <class... Values>
std::string phrase(const char* message, const Values&... values) {
    return filled_phrase(message, {PhraseValue(values)...});
}

/// The same with plural forms. The count is value 0: phrase_n("{} key", "{} keys", 3).
template <class... Values>
std::string phrase_n(const char* one, const char* many, std::integral auto count,
                     const Values&... values) {
    return phrase(count == 1 ? one : many, count, values...);
}

}  // namespace stringlab

namespace lab {
using stringlab::phrase;
using stringlab::phrase_n;
}  // namespace lab
