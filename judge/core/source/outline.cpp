#include "core/source/outline.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr std::size_t npos = std::string_view::npos;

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
    /// Not inside a template, a nested class or any other block that the judge cannot name.
    bool is_in_reach = true;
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

void add_field(Outline::Struct& owner, std::string_view head) {
    std::string field = single_spaced(head.substr(0, head.find('=')));
    if (!field.empty()) owner.fields.push_back(std::move(field));
}

void add_definition(Outline& outline, std::string_view head, std::size_t start) {
    const std::vector<std::string> words = code_words(head.substr(0, head.find('(')));
    if (words.empty() || !trim(head).ends_with(')')) return;
    outline.definitions.push_back({words.back(), start});
}

void read_declarations(Outline& outline, std::string_view code, Surroundings at);

/// `inside` is at the start of the body.
void read_block(Outline& outline, const std::vector<std::string>& words, std::string_view body,
                Surroundings inside) {
    constexpr int deepest = 4;
    // Each function gets a copy of the names around it.
    constexpr std::size_t longest_name = 200;
    if (++inside.depth > deepest) return;
    const bool is_named = inside.is_in_reach && inside.owner.empty() && words.size() == 2 &&
                          words[1].size() <= longest_name;
    if (is_named && words[0] == "namespace") {
        inside.scope += words[1] + "::";
    } else if (is_named && (words[0] == "struct" || words[0] == "class")) {
        if (inside.scope.empty()) outline.structs.push_back({words[1], {}});
        inside.owner = words[1];
    } else {
        inside.is_in_reach = false;
    }
    read_declarations(outline, body, inside);
}

void read_declarations(Outline& outline, std::string_view code, Surroundings at) {
    for (std::size_t end = 0; (end = code.find_first_of(";{}")) != npos;) {
        const std::string_view head = code.substr(0, end);
        const std::vector<std::string> words = code_words(head);
        Outline::Function* function = nullptr;
        if (at.is_in_reach) {
            function = add_function(outline, head, at);
            add_alias(outline, head);
            if (at.scope.empty() && !at.owner.empty()) add_field(outline.structs.back(), head);
        }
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
            if (contains(head, "(")) {
                add_definition(outline, head, at.offset + start);
            } else {
                read_block(outline, words, body,
                           {at.offset + start, at.line + std::ranges::count(head, '\n'), at.scope,
                            at.owner, at.depth, at.is_in_reach});
            }
        }
        at.line += std::ranges::count(code.substr(0, end), '\n');
        at.offset += end + 1;
        code.remove_prefix(end + 1);
    }
}

}  // namespace

std::string declared_name(std::string_view declaration) {
    const auto words = code_words(declaration.substr(0, declaration.find_first_of("=[{")));
    return words.empty() ? "" : words.back();
}

Outline::Outline(std::string_view source) {
    add_macros(*this, source);
    read_declarations(*this, code_alone(source), {});
}

std::vector<std::string> Outline::defined_names() const {
    return mapped<std::string>(definitions, [](const Definition& each) { return each.name; });
}

const Outline::Function* Outline::definition_of(std::string_view name) const {
    const auto found = std::ranges::find_if(
        functions, [name](const Function& each) { return each.name == name && each.has_body; });
    return found == functions.end() ? nullptr : &*found;
}

}  // namespace stringlab
