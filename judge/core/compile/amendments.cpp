#include "core/compile/amendments.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "core/compile/confined.hpp"
#include "core/source/outline.hpp"
#include "core/source/own_headers.hpp"
#include "core/source/source.hpp"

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

}  // namespace

std::string with_typed_main(std::string text) {
    const std::string code = code_alone(text);
    for (std::size_t at = 0; (at = code.find("main", at + 1)) != std::string::npos;) {
        const std::size_t before = code.find_last_not_of(" \t\n", at - 1);
        const std::size_t after = code.find_first_not_of(" \t\n", at + 4);
        if (after == std::string::npos || code[after] != '(') continue;
        if (before != std::string::npos && code[before] != ';' && code[before] != '}') continue;
        // A call of main comes after its definition, which has a type or is this one.
        const std::string_view earlier = std::string_view(code).substr(0, at);
        if (std::ranges::count(earlier, '{') != std::ranges::count(earlier, '}')) break;
        return text.insert(at, "int ");
    }
    return text;
}

std::vector<Source> own_headers_of(const Source& source, const Kit& kit) {
    std::vector<Source> headers = source.headers;
    std::erase_if(headers, [&kit](const Source& header) {
        const std::string id = header_stem(header.name);
        return id == "lab" || (kit.has(id) && contains(header.text(), "lab.hpp"));
    });
    return headers;
}

std::string as_compiled(const Source& source, const Kit& kit, const fs::path& scratch) {
    const std::vector<Source> headers = own_headers_of(source, kit);
    // A name of the judge's own choosing can neither lead out of the folder nor hide another file.
    const auto copy_name = [&headers](const Source& header) {
        return "own-header-" + std::to_string(&header - headers.data()) + ".h";
    };
    const auto amended = [&](const Source& file) {
        std::string text = without_optimising_pragmas(file.text());
        for (const std::string& name : included_names(text)) {
            const auto own = std::ranges::find(headers, header_file_name(name), &Source::name);
            if (own != headers.end()) {
                text = replace_all(std::move(text), '"' + name + '"', '"' + copy_name(*own) + '"');
            }
        }
        return with_kit_includes_redirected(std::move(text), kit);
    };
    for (const Source& header : headers) {
        write_scratch(scratch / copy_name(header), amended(header));
    }
    return with_typed_main(amended(source));
}

std::string with_common_headers(std::string text) {
    return with_include_replaced(std::move(text), whole_library, "common_headers.h");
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
