#include "server/coursework/stored_source.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab::server {
namespace {

/// As in "5:kmp.h". JSON would not keep bytes that are not UTF-8.
std::string with_length(const std::string& bytes) {
    return fmt::format("{}:{}", bytes.size(), bytes);
}

std::string take_part(std::string_view& packed) {
    const std::string_view digits = packed.substr(0, packed.find(':'));
    packed.remove_prefix(std::min(packed.size(), digits.size() + 1));
    std::string part(packed.substr(0, parse_number<std::size_t>(digits).value_or(0)));
    packed.remove_prefix(part.size());
    return part;
}

}  // namespace

Source source_for(const std::string& exercise, const std::string& language, std::string bytes,
                  std::string_view packed) {
    if (!is_among(language, language_names())) {
        throw UsageError(tr("The language must be \"c\" or \"c++\"."));
    }
    Source source{exercise + (language == c_language ? ".c" : ".cpp"), std::move(bytes)};
    while (!packed.empty()) source.headers.push_back({take_part(packed), take_part(packed)});
    return source;
}

std::string named_language(const Source& source) {
    return source.name.ends_with(".c") ? c_language : cpp_language;
}

std::string packed_headers(const Source& source) {
    std::string packed;
    for (const Source& header : source.headers) {
        packed += with_length(header.name) + with_length(header.bytes);
    }
    return packed;
}

Source with_headers_among(Source source, const std::vector<Source>& headers) {
    if (headers.empty()) return source;
    return with_own_headers(std::move(source), [&headers](const std::string& name) {
        const auto found = std::ranges::find(headers, name, &Source::name);
        return found == headers.end() ? std::nullopt : std::optional(found->bytes);
    });
}

}  // namespace stringlab::server
