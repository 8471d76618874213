#include "core/source/source_clues.hpp"

#include <algorithm>
#include <initializer_list>

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

/// No honest solution is near it, and it keeps every search below short.
constexpr std::size_t most_tokens = 10'000;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return is_among(word, words);
}

bool is_number_type(std::string_view word) {
    return is_one_of(word, {"int", "long", "short", "unsigned", "size_t", "char", "bool", "int64_t",
                            "uint64_t", "int32_t", "uint32_t", "uint"});
}

}  // namespace

SourceClues::SourceClues(std::string_view source) {
    Tokenizer tokenizer(source);
    while (const auto token = tokenizer.next()) {
        if (token->kind == Token::Kind::space || token->kind == Token::Kind::comment) continue;
        tokens_.push_back(*token);
        if (tokens_.size() == most_tokens) break;
    }
}

std::string_view SourceClues::at(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].text : std::string_view();
}

std::size_t SourceClues::partner(std::size_t open) const {
    int depth = 0;
    for (std::size_t i = open; i < tokens_.size(); ++i) {
        if (is_one_of(at(i), {"(", "[", "{"})) ++depth;
        if (is_one_of(at(i), {")", "]", "}"}) && --depth == 0) return i;
    }
    return tokens_.size();
}

std::optional<Token> SourceClues::find(const std::vector<std::string_view>& sequence) const {
    // clang++ 14 cannot compile the subrange that std::ranges::search returns.
    const auto found =
        std::search(tokens_.begin(), tokens_.end(), sequence.begin(), sequence.end(),
                    [](const Token& token, std::string_view text) { return token.text == text; });
    return found == tokens_.end() || sequence.empty() ? std::nullopt : std::optional(*found);
}

bool SourceClues::is_declared_at(std::size_t name) const {
    if (is_number_type(at(name - 1)) || at(name - 1) == ">") return true;
    if (at(name - 1) != ",") return false;
    std::size_t first = name;
    while (first > 0 && !is_one_of(at(first - 1), {";", "{", "}", "(", ")"})) --first;
    return is_number_type(at(first)) || at(first) == "static";
}

std::optional<Token> SourceClues::array_size(long least, long most) const {
    const auto is_size = [this](std::size_t i) {
        return (i >= 3 && is_one_of(at(i - 1), {"[", "("}) &&
                is_one_of(at(i + 1), {"]", ")", ","}) && is_declared_at(i - 2)) ||
               (at(i - 1) == "," && at(i + 1) == ">");
    };
    const auto names_a_size = [&](std::string_view name) {
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            if (at(i) == name && is_size(i)) return true;
        }
        return false;
    };
    for (std::size_t i = 2; i < tokens_.size(); ++i) {
        const auto number = parse_number<long>(at(i));
        if (!number || *number < least || *number > most) continue;
        if (is_size(i) || (at(i - 1) == "=" && names_a_size(at(i - 2))) ||
            (at(i - 2) == "define" && names_a_size(at(i - 1)))) {
            return tokens_[i];
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> SourceClues::declared_after(std::size_t type) const {
    std::vector<std::size_t> names;
    for (std::size_t i = type + 1; i < tokens_.size(); ++i) {
        const bool may_be_name = i == type + 1 || at(i - 1) == ",";
        if (may_be_name && (is_number_type(at(i)) || at(i + 1) == "(")) break;
        if (may_be_name && tokens_[i].is_name() &&
            is_one_of(at(i + 1), {"=", ",", ";", ")", "{"})) {
            names.push_back(i);
        }
        if (is_one_of(at(i), {"(", "[", "{"})) {
            i = partner(i);
        } else if (is_one_of(at(i), {";", ")", ">", "}"})) {
            break;
        }
    }
    return names;
}

bool SourceClues::is_unsigned_name(std::string_view name) const {
    bool is_unsigned = false;
    for (std::size_t type = 0; type < tokens_.size(); ++type) {
        if (!is_number_type(at(type)) && at(type) != "auto") continue;
        for (const std::size_t i : declared_after(type)) {
            if (at(i) != name) continue;
            const bool is_size = at(type) == "auto" && is_one_of(at(i + 4), {"size", "length"});
            is_unsigned = is_size || is_one_of(at(type), {"size_t", "unsigned"}) ||
                          at(type).starts_with("uint") || at(type - 1) == "unsigned";
            if (!is_unsigned) return false;
        }
    }
    return is_unsigned;
}

SourceClues::Operand SourceClues::operand_before(std::size_t sign) const {
    // A cast before it would end in a bracket.
    if (is_one_of(at(sign - 3), {"size", "length"}) && at(sign - 2) == "(") {
        return {true, at(sign - 6) != ")"};
    }
    if (at(sign - 4) == "strlen") return {true, at(sign - 5) != ")"};
    if (at(sign - 3) == "ssize") return {true, false};
    if (sign == 0 || !tokens_[sign - 1].is_name()) return {};
    return {true, at(sign - 2) != ")" && is_unsigned_name(at(sign - 1))};
}

SourceClues::Operand SourceClues::operand_after(std::size_t sign) const {
    if (sign + 1 >= tokens_.size() || !tokens_[sign + 1].is_name()) return {};
    const bool is_size = at(sign + 2) == "." && is_one_of(at(sign + 3), {"size", "length"});
    return {true, is_size || at(sign + 1) == "strlen" || is_unsigned_name(at(sign + 1))};
}

std::optional<Token> SourceClues::unsigned_difference() const {
    bool is_compared = false;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
        if (is_one_of(at(i), {"<", "<=", ">", ">="})) is_compared = true;
        if (is_one_of(at(i), {";", "{", "[", "=", "&&", "if", "while"})) is_compared = false;
        if (at(i) == "=" && i > 0 && is_one_of(at(i - 2), {"size_t", "auto"})) is_compared = true;
        if (at(i) != "-" || !is_compared) continue;
        const Operand left = operand_before(i);
        const Operand right = operand_after(i);
        if (left.is_length && right.is_length && (left.is_unsigned || right.is_unsigned)) {
            return tokens_[i];
        }
    }
    return std::nullopt;
}

bool SourceClues::is_read_first(std::size_t declared) const {
    int depth = 0;
    for (std::size_t i = declared + 1; i < tokens_.size() && depth >= 0; ++i) {
        depth += at(i) == "{" ? 1 : at(i) == "}" ? -1 : 0;
        if (at(i) != at(declared) || is_one_of(at(i - 1), {".", "->"})) continue;
        if (is_one_of(at(i - 1), {"&", ">>"}) || is_number_type(at(i - 1))) return false;
        if (at(i + 1) != "=") return true;
        // As in `hash = 2 * hash + c`, and not in `a = b = 0`.
        for (std::size_t j = i + 2; !is_one_of(at(j), {";", ",", ")", ""}) || at(j + 1) == "%";
             ++j) {
            if (at(j) == at(declared)) return true;
        }
        return false;
    }
    return false;
}

std::vector<Token> SourceClues::unset_variables() const {
    std::vector<Token> variables;
    std::size_t body_end = 0;
    for (std::size_t type = 0; type < tokens_.size(); ++type) {
        if (type > body_end && at(type) == "{" && at(type - 1) == ")") body_end = partner(type);
        const bool is_parameter =
            at(type - 1) == "," || (at(type - 1) == "(" && at(type - 2) != "for");
        if (type >= body_end || !is_number_type(at(type)) || is_parameter) continue;
        for (const std::size_t name : declared_after(type)) {
            if (is_one_of(at(name + 1), {",", ";"}) && is_read_first(name)) {
                variables.push_back(tokens_[name]);
            }
        }
    }
    return variables;
}

}  // namespace stringlab
