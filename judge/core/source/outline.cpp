#include "core/source/outline.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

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

/// Where in the source a part of its code lies.
struct Surroundings {
    std::size_t offset = 0;
    std::size_t line = 1;
    std::string scope{};
    std::string owner{};
    int depth = 0;
};

/// Null if the head is not that of a function.
Outline::Function* add_function(Outline& outline, std::string_view head, const Surroundings& at) {
    const std::size_t open = head.find('(');
    if (open == npos || contains(head.substr(0, open), "=")) return nullptr;
    std::string before = single_spaced(head.substr(0, open));
    for (const char* label : {"public:", "private:", "protected:", "public :", "explicit "}) {
        before = replace_all(std::move(before), label, "");
    }
    const std::string name = declared_name(before);
    if (name.empty() || !before.ends_with(name)) return nullptr;
    const std::string result(trim(std::string_view(before).substr(0, before.size() - name.size())));
    if (result.ends_with("::")) return nullptr;
    const std::string_view list = head.substr(open + 1, closing(head, open) - open - 1);
    const bool is_plain = !result.empty() && at.scope.empty() && at.owner.empty();
    return &(is_plain ? outline.functions : outline.others)
                .emplace_back(
                    Outline::Function{name, result.empty() ? "int" : result, items_of(list, ','),
                                      at.line + std::ranges::count(head.substr(0, open), '\n'),
                                      false, "", 0, at.scope, at.owner});
}

void add_alias(Outline& outline, std::string_view head) {
    const std::string line = single_spaced(head);
    const std::size_t sign = line.find('=');
    if (line.starts_with("using ") && sign != npos) {
        outline.aliases[declared_name(line)] = line.substr(sign + 1);
    } else if (line.starts_with("typedef ") && !declared_name(line).empty()) {
        const std::string name = declared_name(line);
        std::string type = line.substr(line.find(' '));
        outline.aliases[name] = type.erase(std::min(type.rfind(name), type.size()), name.size());
    }
}

void add_macros(Outline& outline, std::string_view source) {
    for (const std::string& whole_line : split(source, '\n')) {
        if (!trim(whole_line).starts_with("#define")) continue;
        const std::string line = single_spaced(whole_line.substr(0, whole_line.find('/')));
        const std::vector<std::string> words = code_words(line);
        if (words.size() < 3 || contains(line, "(")) continue;
        outline.aliases[words[1]] = line.substr(line.find(' ' + words[1]) + words[1].size() + 1);
    }
}

void add_struct(Outline& outline, const std::string& name, std::string_view body) {
    outline.structs.push_back({name, {}});
    for (const std::string& field : items_of(body, ';')) {
        outline.structs.back().fields.push_back(declared_name(field));
    }
}

void read_declarations(Outline& outline, std::string_view code, Surroundings at);

/// `inside` is at the start of the body.
void read_block(Outline& outline, const std::vector<std::string>& words, std::string_view body,
                Surroundings inside) {
    constexpr int deepest = 4;
    if (words.size() != 2 || ++inside.depth > deepest || !inside.owner.empty()) return;
    if (words[0] == "namespace") {
        inside.scope += words[1] + "::";
    } else if (words[0] == "struct" || words[0] == "class") {
        if (inside.scope.empty()) add_struct(outline, words[1], body);
        inside.owner = words[1];
    } else {
        return;
    }
    read_declarations(outline, body, inside);
}

void read_declarations(Outline& outline, std::string_view code, Surroundings at) {
    for (std::size_t end = 0; (end = code.find_first_of(";{}")) != npos;) {
        const std::string_view head = code.substr(0, end);
        const std::vector<std::string> words = code_words(head);
        Outline::Function* function = add_function(outline, head, at);
        add_alias(outline, head);
        // What an unnamed namespace holds is at the top level too.
        if (code[end] == '{' && words != std::vector<std::string>{"namespace"}) {
            const std::size_t start =
                std::exchange(end, std::min(closing(code, end), code.size() - 1)) + 1;
            const std::string_view body = code.substr(start, std::max(end, start) - start);
            if (function != nullptr) {
                function->has_body = true;
                function->body = body;
                function->end = at.offset + end;
            }
            read_block(outline, words, body,
                       {at.offset + start, at.line + std::ranges::count(head, '\n'), at.scope,
                        at.owner, at.depth});
        }
        at.line += std::ranges::count(code.substr(0, end), '\n');
        at.offset += end + 1;
        code.remove_prefix(end + 1);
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
    add_macros(*this, source);
    read_declarations(*this, code_alone(source), {});
}

const Outline::Function* Outline::definition_of(std::string_view name) const {
    const auto found = std::ranges::find_if(
        functions, [name](const Function& each) { return each.name == name && each.has_body; });
    return found == functions.end() ? nullptr : &*found;
}

}  // namespace stringlab
