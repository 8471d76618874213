#include "core/source/source.hpp"

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

bool is_high(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// Outside comments and messages, code is ASCII, so which legacy encoding it was does not matter.
/// But in GBK and Shift JIS a character's second byte can be that of a backslash, which would
/// swallow the next line into a comment or a closing quote into a string.
std::string mask_legacy_bytes(std::string text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (!is_high(text[i])) continue;
        text[i] = '?';
        const std::string_view next = std::string_view(text).substr(i + 1);
        const bool false_backslash = next.starts_with("\\\n") || next.starts_with("\\\");");
        if (false_backslash || (!next.empty() && is_high(next.front()))) text[++i] = '_';
    }
    return text;
}

}  // namespace

Source Source::read(const fs::path& path) {
    return {path.string(), read_file(path, limit)};
}

std::string Source::text() const {
    std::string text =
        replace_all(replace_all(without_wide_encoding(bytes), "\r\n", "\n"), "\r", "\n");
    if (text.ends_with('\x1A')) text.pop_back();  // The end-of-file mark of DOS.
    if (!is_utf8(text)) return mask_legacy_bytes(std::move(text));
    // Code that is pasted from slides and web pages brings no-break and zero-width spaces.
    return replace_all(replace_all(std::move(text), "\u00A0", " "), "\u200B", "");
}

std::vector<std::string> included_names(std::string_view text) {
    std::vector<std::string> names;
    for (const std::string& whole_line : split(text, '\n')) {
        std::string_view line = trim(whole_line);
        if (!line.starts_with('#')) continue;
        line = trim(line.substr(1));
        const std::size_t open = line.find_first_of("<\"");
        if (!line.starts_with("include") || open == std::string_view::npos) continue;
        line.remove_prefix(open + 1);
        names.emplace_back(line.substr(0, line.find_first_of(">\"")));
    }
    return names;
}

}  // namespace stringlab
