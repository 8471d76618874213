#include "core/compile/outline.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "base/ranges.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr std::size_t npos = std::string_view::npos;

std::size_t end_of_literal(std::string_view code, std::size_t start) {
    std::size_t end = start + 1;
    while (end < code.size() && code[end] != code[start] && code[end] != '\n') {
        end += code[end] == '\\' ? 2 : 1;
    }
    return end + 1;
}

std::size_t end_of_directive(std::string_view code, std::size_t start) {
    std::size_t end = code.find('\n', start);
    while (end != npos && code[end - 1] == '\\') end = code.find('\n', end + 1);
    return end;
}

/// The bracket that closes the one at `open`, or the end of the code.
std::size_t closing(std::string_view code, std::size_t open) {
    const char close = code[open] == '{' ? '}' : ')';
    int depth = 0;
    for (std::size_t i = open; i < code.size(); ++i) {
        if (code[i] == code[open]) ++depth;
        if (code[i] == close && --depth == 0) return i;
    }
    return code.size();
}

std::string single_spaced(std::string_view code) {
    std::string text;
    for (const char character : trim(code)) {
        const bool is_space = std::isspace(static_cast<unsigned char>(character)) != 0;
        if (!is_space || !text.ends_with(' ')) text += is_space ? ' ' : character;
    }
    return std::string(trim(text));
}

/// Cuts at the separators that are outside all brackets.
std::vector<std::string> items_of(std::string_view list, char separator) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char character : list) {
        if (contains("<({[", {&character, 1})) ++depth;
        if (contains(">)}]", {&character, 1})) --depth;
        if (character == separator && depth == 0) {
            items.emplace_back();
        } else {
            items.back() += character;
        }
    }
    for (std::string& item : items) item = single_spaced(item);
    std::erase(items, "");
    return items;
}

void add_function(Outline& outline, std::string_view head, std::size_t line, bool has_body) {
    const std::size_t open = head.find('(');
    if (open == npos || contains(head.substr(0, open), "=")) return;
    const std::string before = single_spaced(head.substr(0, open));
    const std::string name = declared_name(before);
    if (name.empty() || !before.ends_with(name)) return;
    const std::string result(trim(std::string_view(before).substr(0, before.size() - name.size())));
    if (result.empty() || result.ends_with("::")) return;
    const std::string_view list = head.substr(open + 1, closing(head, open) - open - 1);
    line += ranges::count(head.substr(0, open), '\n');
    outline.functions.push_back({name, result, items_of(list, ','), line, has_body});
}

void add_struct(Outline& outline, const std::string& name, std::string_view body) {
    outline.structs.push_back({name, {}});
    for (const std::string& field : items_of(body, ';')) {
        outline.structs.back().fields.push_back(declared_name(field));
    }
}

}  // namespace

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
    std::string code(source);
    for (std::size_t i = 0; i < code.size(); ++i) {
        const bool in_a_word = i > 0 && is_name_character(code[i - 1]);
        const char next = code[i + 1];
        if (code[i] == '#' || (code[i] == '/' && next == '/')) {
            blank_out(code, i, end_of_directive(code, i));
        } else if (code[i] == '/' && next == '*') {
            blank_out(code, i, std::min(code.find("*/", i + 2), code.size()) + 2);
        } else if (code[i] == '"' || (code[i] == '\'' && !in_a_word)) {
            blank_out(code, i, end_of_literal(code, i));
        }
    }
    return code;
}

std::string declared_name(std::string_view declaration) {
    const auto words = code_words(declaration.substr(0, declaration.find_first_of("=[{")));
    return words.empty() ? "" : words.back();
}

Outline::Outline(std::string_view source) {
    const std::string whole = code_alone(source);
    std::size_t line = 1;
    for (std::string_view code = whole; !code.empty();) {
        std::size_t end = code.find_first_of(";{}");
        if (end == npos) break;
        const std::string_view head = code.substr(0, end);
        const std::vector<std::string> words = code_words(head);
        const bool opens = code[end] == '{';
        // What an unnamed namespace holds is at the top level too.
        if (opens && words != std::vector<std::string>{"namespace"}) {
            const std::size_t open =
                std::exchange(end, std::min(closing(code, end), code.size() - 1));
            if (words.size() == 2 && (words[0] == "struct" || words[0] == "class")) {
                add_struct(*this, words[1], code.substr(open + 1, end - open - 1));
            }
        }
        add_function(*this, head, line, opens);
        line += ranges::count(code.substr(0, end), '\n');
        code.remove_prefix(end + 1);
    }
}

}  // namespace stringlab
