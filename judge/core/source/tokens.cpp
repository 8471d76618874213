#include "core/source/tokens.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

/// A backslash at the end of a line joins the next line to it.
std::size_t line_length(std::string_view rest) {
    std::size_t end = rest.find('\n');
    while (end < rest.size() && rest[end - 1] == '\\') end = rest.find('\n', end + 1);
    return end;
}

/// One that is not closed ends with its line.
std::size_t literal_length(std::string_view rest) {
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != '\n') {
        if (rest[end] == rest[0]) return end + 1;
        end += rest[end] == '\\' ? 2 : 1;
    }
    return end;
}

std::size_t word_length(std::string_view rest) {
    const bool is_number = is_digits(rest.substr(0, 1));
    const auto belongs = [is_number](char character) {
        return is_name_character(character) || (is_number && character == '\'');
    };
    return static_cast<std::size_t>(std::ranges::find_if_not(rest, belongs) - rest.begin());
}

/// The kind and the length of the first token. The length may reach past the end.
std::pair<Token::Kind, std::size_t> first_token(std::string_view rest) {
    using enum Token::Kind;
    if (is_name_character(rest[0])) return {word, word_length(rest)};
    if (std::isspace(static_cast<unsigned char>(rest[0])) != 0) return {space, 1};
    if (rest[0] == '"' || rest[0] == '\'') return {literal, literal_length(rest)};
    const std::string_view two = rest.substr(0, 2);
    if (two == "//") return {comment, line_length(rest)};
    if (two == "/*") return {comment, std::min(rest.find("*/", 2), rest.size()) + 2};
    // The line end is part of this sign, and so does not end a directive.
    if (two == "\\\n") return {sign, 2};
    static constexpr std::array<std::string_view, 13> pairs{
        "==", "!=", "<=", ">=", "+=", "-=", "++", "--", "->", "&&", "<<", ">>", "::"};
    return {sign, is_among(two, pairs) ? 2 : 1};
}

}  // namespace

bool Token::is_name() const {
    return kind == Kind::word && !is_digits(text.substr(0, 1));
}

std::optional<Token> Tokenizer::next() {
    if (rest_.empty()) return std::nullopt;
    if (rest_[0] == '#') is_in_directive_ = true;
    if (rest_[0] == '\n') is_in_directive_ = false;
    const auto [kind, length] = first_token(rest_);
    const Token token{rest_.substr(0, length), line_, kind, is_in_directive_};
    rest_.remove_prefix(token.text.size());
    line_ += static_cast<std::size_t>(std::ranges::count(token.text, '\n'));
    return token;
}

bool is_name_character(char character) {
    return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '_';
}

std::vector<std::string> code_words(std::string_view code) {
    std::vector<std::string> words;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (!is_name_character(code[i])) continue;
        if (i == 0 || !is_name_character(code[i - 1])) words.emplace_back();
        words.back() += code[i];
    }
    return words;
}

void blank_out(std::string& code, std::size_t start, std::size_t end) {
    for (std::size_t i = start; i < std::min(end, code.size()); ++i) {
        if (code[i] != '\n') code[i] = ' ';
    }
}

std::string code_alone(std::string_view source) {
    using enum Token::Kind;
    std::string code(source);
    Tokenizer tokenizer(source);
    while (const auto token = tokenizer.next()) {
        if (token->is_in_directive || token->kind == comment || token->kind == literal) {
            const auto start = static_cast<std::size_t>(token->text.data() - source.data());
            blank_out(code, start, start + token->text.size());
        }
    }
    return code;
}

}  // namespace stringlab
