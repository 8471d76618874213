#include "base/language/wording.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace stringlab {
namespace {

/// From what is between the braces.
std::optional<Wording::Place> place_from(std::string_view inside, std::size_t next_argument) {
    constexpr std::size_t most_arguments = 32;
    const std::size_t colon = std::min(inside.find(':'), inside.size());
    const auto argument =
        colon == 0 ? next_argument : parse_number<std::size_t>(inside.substr(0, colon));
    if (!argument || *argument >= most_arguments) return std::nullopt;
    return Wording::Place{*argument,
                          std::string(inside.substr(std::min(colon + 1, inside.size())))};
}

}  // namespace

Wording::Wording(std::string_view message) {
    while (!message.empty()) {
        const std::size_t brace = std::min({message.find('{'), message.find('}'), message.size()});
        words.back() += message.substr(0, brace);
        message.remove_prefix(brace);
        const std::size_t end = message.find('}');
        const auto place = message.starts_with('{') && end != std::string_view::npos
                               ? place_from(message.substr(1, end - 1), places.size())
                               : std::nullopt;
        if (place) {
            places.push_back(*place);
            words.emplace_back();
            message.remove_prefix(end + 1);
        } else if (!message.empty()) {
            words.back() += message.front();
            message.remove_prefix(message.starts_with("{{") || message.starts_with("}}") ? 2 : 1);
        }
    }
}

std::optional<std::vector<std::string_view>> Wording::match(std::string_view sentence) const {
    std::vector<std::string_view> values;
    if (places.empty()) return sentence == words.front() ? std::optional(values) : std::nullopt;
    if (!sentence.starts_with(words.front())) return std::nullopt;
    sentence.remove_prefix(words.front().size());
    if (!sentence.ends_with(words.back())) return std::nullopt;
    sentence.remove_suffix(words.back().size());
    for (std::size_t i = 1; i < places.size(); ++i) {
        const std::size_t found = sentence.find(words[i]);
        if (found == std::string_view::npos) return std::nullopt;
        values.push_back(sentence.substr(0, found));
        sentence.remove_prefix(found + words[i].size());
    }
    values.push_back(sentence);
    return values;
}

std::string Wording::filled(const std::vector<std::string>& arguments) const {
    std::string sentence = words.front();
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (places[i].argument < arguments.size()) sentence += arguments[places[i].argument];
        sentence += words[i + 1];
    }
    return sentence;
}

}  // namespace stringlab
