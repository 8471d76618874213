#include "core/advice/missing_search.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr const char* search_signature =
    "std::vector<int> find_all(std::string pattern, std::string text)";

/// "pattern" or "text" if the name says which it is, as textbooks and learners name them.
std::optional<std::string> role_of(const std::string& name) {
    const auto has_any = [&name](std::initializer_list<const char*> parts) {
        return std::ranges::any_of(parts,
                                   [&name](const char* part) { return contains(name, part); });
    };
    if (name == "p" || name == "x" || name == "m" || has_any({"pat", "needle", "mau"})) {
        return "pattern";
    }
    if (name == "t" || name == "y" || name == "s" || name == "n" ||
        has_any({"text", "txt", "haystack"})) {
        return "text";
    }
    return std::nullopt;
}

/// Without their lengths. Then find_all must too, or it would be given a NUL that they cannot hold.
bool takes_c_strings(const Outline::Function& function) {
    return std::ranges::all_of(function.parameters, [](const std::string& parameter) {
        return is_among("char", code_words(parameter)) || contains(parameter, "=");
    });
}

/// What find_all would pass to a function, if it takes the pattern and the text and nothing else.
std::optional<Lines> arguments_for(const Outline::Function& function) {
    Lines arguments;
    Lines strings;
    for (const std::string& parameter : function.parameters) {
        const Lines words = code_words(parameter);
        const auto has = [&words](const char* word) { return is_among(std::string(word), words); };
        const bool is_pointer = has("char") && parameter.find_first_of("*[") != std::string::npos;
        const bool is_string = is_pointer || has("string") || has("string_view") || has("String");
        const auto role = role_of(ascii_lower(declared_name(parameter)));
        if (!is_string && contains(parameter, "=")) break;
        if (!role || has("vector") || (!is_string && !has("int") && !has("size_t"))) {
            return std::nullopt;
        }
        if (is_string) strings.push_back(*role);
        const bool needs_data = is_pointer && !takes_c_strings(function);
        arguments.push_back(*role + (needs_data ? ".data()" : is_string ? "" : ".size()"));
    }
    if (strings.size() != 2 || strings[0] == strings[1]) return std::nullopt;
    return arguments;
}

}  // namespace

Lines how_to_add_search(const Outline& outline) {
    Lines lines{
        tr("The judge calls find_all. Its parameters can be std::string, string_view or char*."),
        ""};
    // The search stands after its helpers.
    for (std::size_t place = outline.functions.size(); place-- > 0;) {
        const Outline::Function* own = &outline.functions[place];
        const auto arguments = own->has_body ? arguments_for(*own) : std::nullopt;
        if (!arguments) continue;
        const std::string name = clipped(own->name, 60);
        lines.back() =
            contains(own->result, "vector")
                ? tr("If {} is your search, add these lines at the end of the file:", name)
                : tr("If {} is your search, make it return a vector of all the positions. Then "
                     "add these lines at the end of the file:",
                     name);
        lines.insert(
            lines.end(),
            {fmt::format("    {} {{", takes_c_strings(*own)
                                          ? replace_all(search_signature, "std::string", "char*")
                                          : search_signature),
             fmt::format("        const auto found = {}({});", name, join(*arguments, ", ")),
             "        return {found.begin(), found.end()};", "    }"});
        return lines;
    }
    lines.back() =
        tr("Write it like this. It returns the positions of all matches, counted from 0:");
    lines.push_back(fmt::format("    {}", search_signature));
    return lines;
}

Lines how_to_write_own_code(const Exercise& exercise, const Admission& admission) {
    Lines lines;
    if (exercise.is_matcher() && is_among(function_form, admission.forms)) {
        lines.push_back(
            tr("A search function of your own must take the text and the pattern as parameters, "
               "and return or print what it finds."));
    }
    if (!is_among(program_form, admission.forms)) return lines;
    lines.push_back(
        exercise.is_matcher()
            ? tr("A whole program must read the text and the pattern from its input, search, and "
                 "print what it finds.")
            : tr("A whole program must read one string from its input, and print the numbers."));
    return lines;
}

}  // namespace stringlab
