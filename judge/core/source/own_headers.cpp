#include "core/source/own_headers.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {

bool is_header_name(const fs::path& file) {
    return is_among(ascii_lower(file.extension().string()), Lines{".h", ".hpp", ".hh", ".hxx"});
}

std::string header_file_name(const std::string& included) {
    return fs::path(ascii_lower(replace_all(included, "\\", "/"))).filename();
}

Source with_own_headers(Source source, const HeaderFinder& find) {
    constexpr std::size_t most_headers = 32;
    source.headers.clear();
    std::size_t room = Source::limit;
    // The list grows while it is read.
    for (std::size_t next = 0; next <= source.headers.size(); ++next) {
        const std::string text = (next == 0 ? source : source.headers[next - 1]).text();
        for (const std::string& included : included_names(text)) {
            const std::string name = header_file_name(included);
            if (!is_header_name(name) || !contains(text, '"' + included + '"') ||
                std::ranges::count(source.headers, name, &Source::name) > 0) {
                continue;
            }
            std::optional<std::string> bytes = find(name);
            if (!bytes || bytes->size() > room || source.headers.size() == most_headers) continue;
            room -= bytes->size();
            source.headers.push_back({name, std::move(*bytes)});
        }
    }
    return source;
}

Source read_submission(const fs::path& path) {
    const auto beside = [&path](const std::string& name) -> std::optional<std::string> {
        for (const fs::path& file : list_folder(fs::absolute(path).parent_path())) {
            std::error_code ignored;
            if (ascii_lower(file.filename().string()) == name &&
                fs::is_regular_file(fs::symlink_status(file, ignored))) {
                return Source::read(file).bytes;
            }
        }
        return std::nullopt;
    };
    return with_own_headers(Source::read(path), beside);
}

}  // namespace stringlab
