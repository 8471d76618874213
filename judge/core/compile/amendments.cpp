#include "core/compile/amendments.hpp"

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "core/compile/outline.hpp"
#include "core/compile/source.hpp"

namespace stringlab {
namespace {

/// However the student's folders lie, the kit's headers are found by their last name.
std::string with_kit_includes_redirected(std::string text, const Kit& kit) {
    for (const std::string& name : included_names(text)) {
        const std::string id = header_stem(name);
        if (id != "lab" && !kit.has(id)) continue;
        text = with_include_replaced(std::move(text), name,
                                     id == "lab" ? "lab.hpp" : id + '/' + id + ".hpp");
    }
    return text;
}

/// Optimised code no longer makes the comparisons that were written.
std::string without_optimising_pragmas(const std::string& text) {
    if (!contains(text, "pragma")) return text;
    std::string kept;
    for (const std::string& line : split(text, '\n')) {
        const Lines words = code_words(line.substr(0, line.find_first_of("(\"")));
        const bool optimises =
            trim(line).starts_with('#') && (words == Lines{"pragma", "GCC", "optimize"} ||
                                            words == Lines{"pragma", "GCC", "target"});
        kept += (optimises ? "" : line) + '\n';
    }
    return kept;
}

/// g++ lets `main` go without a type, but not under the name that the prelude gives it.
std::string with_typed_main(std::string text) {
    const std::string code = code_alone(text);
    for (std::size_t at = 0; (at = code.find("main", at + 1)) != std::string::npos;) {
        const std::size_t before = code.find_last_not_of(" \t\n", at - 1);
        const std::size_t after = code.find_first_not_of(" \t\n", at + 4);
        if (after == std::string::npos || code[after] != '(') continue;
        if (before != std::string::npos && code[before] != ';' && code[before] != '}') continue;
        // A call of main comes after its definition, which has a type or is this one.
        const std::string_view earlier = std::string_view(code).substr(0, at);
        if (ranges::count(earlier, '{') != ranges::count(earlier, '}')) break;
        return text.insert(at, "int ");
    }
    return text;
}

}  // namespace

std::string as_compiled(const std::string& text, const Kit& kit) {
    return with_typed_main(without_optimising_pragmas(with_kit_includes_redirected(text, kit)));
}

std::string header_stem(const std::string& included) {
    const fs::path file = ascii_lower(replace_all(included, "\\", "/"));
    return file.extension() == ".hpp" ? file.stem() : "";
}

std::string with_include_replaced(std::string text, const std::string& name,
                                  const std::string& other) {
    text = replace_all(std::move(text), '"' + name + '"', '"' + other + '"');
    return replace_all(std::move(text), '<' + name + '>', '"' + other + '"');
}

}  // namespace stringlab
