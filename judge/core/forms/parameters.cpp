#include "core/forms/parameters.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

using ParameterKind = OwnParameter::Kind;

bool has_any_word(const Lines& words, const Lines& wanted) {
    return std::ranges::any_of(wanted,
                               [&](const std::string& word) { return is_among(word, words); });
}

bool is_number_word(const std::string& word) {
    return is_among(word,
                    Lines{"int", "long", "short", "unsigned", "signed", "bool", "size_type"}) ||
           word.ends_with("_t");
}

/// The student's own names for types are spelt out, and the words that say nothing of it dropped.
std::string plain_type(std::string_view type, const Outline& outline, int depth = 0) {
    const Lines idle{"static", "inline", "constexpr", "extern", "register", "virtual", "restrict"};
    std::string plain;
    while (!type.empty()) {
        const auto end =
            std::ranges::find_if(type, [](char each) { return !is_name_character(each); });
        const std::string word(type.substr(0, std::max<std::size_t>(end - type.begin(), 1)));
        type.remove_prefix(word.size());
        const auto alias = outline.aliases.find(word);
        if (alias != outline.aliases.end() && depth < 3 && !is_number_word(word)) {
            plain += plain_type(alias->second, outline, depth + 1);
        } else if (!is_among(word, idle)) {
            plain += word;
        }
    }
    return plain;
}

ParameterKind container_kind(const std::string& type) {
    const Lines inner = code_words(type.substr(type.find('<')));
    const bool holds_numbers = std::ranges::all_of(
        inner, [](const std::string& word) { return word == "std" || is_number_word(word); });
    const bool is_sequence = has_any_word(code_words(type), {"vector", "list", "deque", "set"});
    return holds_numbers && is_sequence ? ParameterKind::list : ParameterKind::table;
}

ParameterKind kind_of(const std::string& type) {
    const Lines words = code_words(type.substr(0, type.find('[')));
    const auto depth = std::ranges::count(type, '*') + std::ranges::count(type, '[');
    if (contains(type, "(") || depth > 1) return ParameterKind::other;
    if (contains(type, "<")) return depth == 0 ? container_kind(type) : ParameterKind::other;
    if (has_any_word(words, {"char", "uint8_t"})) {
        return depth == 1 ? ParameterKind::c_string : ParameterKind::other;
    }
    if (has_any_word(words, {"string", "string_view", "String"}) && !is_among("size_type", words)) {
        return depth == 0 ? ParameterKind::string : ParameterKind::other;
    }
    if (std::ranges::none_of(words, is_number_word)) return ParameterKind::other;
    if (depth == 1) return ParameterKind::array;
    return contains(type, "&") && !is_among("const", words) ? ParameterKind::reference
                                                            : ParameterKind::number;
}

OwnParameter typed(const std::string& written, std::string name, const Outline& outline) {
    const std::string type = plain_type(written, outline);
    std::string bare = ' ' + type.substr(0, type.find_first_of("*&[")) + ' ';
    return {kind_of(type), std::move(name), replace_all(std::move(bare), " const ", " ")};
}

bool has_any_part(const std::string& name, const Lines& parts) {
    return std::ranges::any_of(parts,
                               [&](const std::string& part) { return contains(name, part); });
}

}  // namespace

std::optional<Feed::Item> OwnParameter::likely_item() const {
    const std::string word = ascii_lower(name);
    const bool is_pattern = has_any_part(word, {"pat", "needle", "mau", "sub", "key"});
    const bool is_text = has_any_part(word, {"text", "txt", "hay", "src", "source"});
    if (is_string()) {
        if (is_pattern || word == "p" || word == "x") return Feed::Item::pattern;
        if (is_text || is_among(word, Lines{"t", "y", "s", "str"})) return Feed::Item::text;
        return std::nullopt;
    }
    if (word == "q" || has_any_part(word, {"prime", "mod"})) return Feed::Item::prime;
    if (word == "d" || has_any_part(word, {"base", "radix"})) return Feed::Item::alphabet;
    if (has_any_part(word, {"start", "pos", "from", "offset", "begin"})) return Feed::Item::zero;
    if (is_pattern || word == "m") return Feed::Item::m;
    if (is_text || word == "n") return Feed::Item::n;
    return std::nullopt;
}

std::vector<OwnParameter> parameters_of(const Outline::Function& function, const Outline& outline) {
    std::vector<OwnParameter> parameters;
    for (std::string declaration : function.parameters) {
        if (declaration == "void" || contains(declaration, "=")) break;
        std::string name = declared_name(declaration);
        const std::size_t place = declaration.substr(0, declaration.find('[')).rfind(name);
        const std::string_view before = trim(std::string_view(declaration).substr(0, place));
        const bool is_named = !before.empty() && !before.ends_with("::") && before != "const" &&
                              name != "char" && !is_number_word(name);
        if (is_named) declaration.erase(place, name.size());
        parameters.push_back(typed(declaration, is_named ? name : "", outline));
    }
    return parameters;
}

OwnParameter result_of(const Outline::Function& function, const Outline& outline) {
    return typed(function.result, "", outline);
}

}  // namespace stringlab
