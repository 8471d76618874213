#include "course/downloads/uploaded_headers.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/text.hpp"
#include "core/source/own_headers.hpp"
#include "course/downloads/backups.hpp"

namespace stringlab {
namespace {

/// Students copy these next to their work, and a workspace has them.
bool is_kit_header(const std::string& name, const Upload& header, const Kit& kit) {
    if (name == "lab.hpp") return true;
    if (!name.ends_with(".hpp") || !kit.has(name.substr(0, name.rfind('.')))) return false;
    return !header.header || contains(*header.header, "lab.hpp") ||
           contains(*header.header, "lab::");
}

/// Canvas calls a second upload of "kmp.h" "kmp-1.h".
std::string without_copy_mark(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    return std::string(as_copy(name.substr(0, dot)).original) + std::string(name.substr(dot));
}

/// The greatest is taken.
auto nearness(const Upload& header, const Upload& source, const std::string& name) {
    const Lines own = split(header.path, '/');
    const Lines other = split(source.path, '/');
    const auto [own_rest, other_rest] =
        std::mismatch(own.begin(), own.end() - 1, other.begin(), other.end() - 1);
    const bool is_beside = own_rest + 1 == own.end() && other_rest + 1 == other.end();
    return std::tuple(header.arrival.input, is_beside, ascii_lower(own.back()) == name,
                      -backup_signs(join(Lines(own_rest, own.end() - 1), "/")),
                      own_rest - own.begin(), header.arrival.attachment, -std::ssize(own));
}

}  // namespace

UploadedHeaders headers_for(const Upload& source, const std::vector<Upload>& uploads,
                            const Kit& kit) {
    // A header is written into sources/ under its name.
    constexpr std::size_t longest_name = 120;
    std::map<std::string, const Upload*> nearest;
    const auto offer = [&](const std::string& name, const Upload& header) {
        if (name.size() > longest_name || is_kit_header(name, header, kit)) return;
        const Upload*& best = nearest[name];
        if (best == nullptr || nearness(header, source, name) > nearness(*best, source, name)) {
            best = &header;
        }
    };
    for (const Upload& upload : uploads) {
        const std::string name = ascii_lower(base_name(upload.path));
        if (!is_header_name(name)) continue;
        offer(name, upload);
        if (upload.arrival.attachment != 0) offer(without_copy_mark(name), upload);
    }

    UploadedHeaders found;
    const auto find = [&](const std::string& name) -> std::optional<std::string> {
        const auto header = nearest.find(name);
        if (header == nearest.end()) return std::nullopt;
        found.included.push_back(header->second);
        return header->second->header;
    };
    found.headers = with_own_headers({"", source.bytes.value_or("")}, find).headers;
    return found;
}

}  // namespace stringlab
