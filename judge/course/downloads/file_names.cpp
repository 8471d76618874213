#include "course/downloads/file_names.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <span>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr std::array source_extensions{".cpp", ".cc", ".cxx", ".c++", ".cp", ".c", ".txt"};
constexpr std::array archive_extensions{".zip", ".tar", ".gz",  ".tgz", ".bz2", ".tbz2",
                                        ".xz",  ".txz", ".zst", ".7z",  ".rar"};

/// The length of the extension, if it is one of these.
std::size_t extension_among(std::string_view name, std::span<const char* const> extensions) {
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos || dot == 0) return 0;
    const std::string extension = ascii_lower(name.substr(dot));
    return std::ranges::count(extensions, extension) == 0 ? 0 : extension.size();
}

std::string_view without_separators(std::string_view name) {
    return name.substr(0, name.find_last_not_of(" -_") + 1);
}

bool ends_in_uuid(std::string_view name) {
    constexpr std::string_view shape = "-00000000-0000-0000-0000-000000000000";
    const auto fits = [](char wanted, unsigned char found) {
        return wanted == '-' ? found == '-' : std::isxdigit(found) != 0;
    };
    return name.size() > shape.size() &&
           std::ranges::equal(shape, name.substr(name.size() - shape.size()), fits);
}

/// Takes off one mark of a copy.
std::optional<CopyName> last_copy_mark(std::string_view name) {
    constexpr std::size_t uuid_size = 37;
    constexpr std::size_t most_digits = 3;
    if (ends_in_uuid(name)) return CopyName{name.substr(0, name.size() - uuid_size), 1};
    const bool bracketed = name.ends_with(')');
    const std::size_t mark = name.find_last_of(bracketed ? "(" : " -_");
    if (mark == std::string_view::npos || mark == 0) return std::nullopt;
    const std::string word(name.substr(mark + 1, name.size() - mark - (bracketed ? 2 : 1)));
    const std::string_view original = without_separators(name.substr(0, mark));
    if (ascii_lower(word) == "copy") return CopyName{original, 1};
    if (!is_digits(word) || word.size() > most_digits) return std::nullopt;
    return CopyName{original, std::stoi(word)};
}

}  // namespace

void expect_known_encoding(const NameEncoding& chosen) {
    if (!chosen || recode("a/b", chosen->c_str()) == "a/b") return;
    throw UsageError("--encoding takes a name such as CP1258, CP1252 or GBK, not '" + *chosen +
                     "'. 'iconv -l' lists them.");
}

std::optional<std::string> legacy_encoding(std::string_view bytes, const NameEncoding& chosen) {
    if (is_utf8(bytes)) return std::nullopt;
    if (chosen && recode(bytes, chosen->c_str())) return chosen;
    // Code page 1258 has its letters and tone marks from 0xC0 on, and 437 its letters below that.
    const auto is_dos_letter = [](unsigned char byte) { return byte >= 0x80 && byte < 0xC0; };
    return std::ranges::any_of(bytes, is_dos_letter) ? "CP437" : "CP1258";
}

std::string decoded_name(std::string_view bytes, const NameEncoding& chosen) {
    const auto encoding = legacy_encoding(bytes, chosen);
    if (!encoding) return normalised(bytes, NormalForm::composed);
    return normalised(recode(bytes, encoding->c_str()).value_or(printable(bytes)),
                      NormalForm::composed);
}

std::string folded(std::string_view name) {
    std::string letters = normalised(name, NormalForm::case_folded);
    std::erase_if(letters, [](unsigned char byte) { return byte < 0x80 && !std::isalnum(byte); });
    return letters;
}

std::string without_accents(std::string_view name) {
    return replace_all(replace_all(normalised(name, NormalForm::unaccented), "đ", "d"), "Đ", "D");
}

std::string_view base_name(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

bool ends_in_path(const std::string& path, const std::string& end) {
    return path == end || path.ends_with('/' + end);
}

std::string_view bare_name(std::string_view name) {
    while (const std::size_t size = extension_among(name, source_extensions) +
                                    extension_among(name, archive_extensions)) {
        name.remove_suffix(size);
    }
    return name;
}

bool is_clutter(std::string_view name) {
    const std::string lower = ascii_lower(name);
    return name.starts_with('.') || lower == "__macosx" || lower == "thumbs.db" ||
           lower == "desktop.ini";
}

bool is_source_name(std::string_view name) {
    if (!ascii_lower(name).ends_with(".txt")) return extension_among(name, source_extensions) > 0;
    // Notepad saves "horspool.cpp" as "horspool.cpp.txt".
    return is_source_name(name.substr(0, name.rfind('.')));
}

bool is_c_name(std::string_view name) {
    const std::string lower = ascii_lower(name);
    return lower.ends_with(".c") || lower.ends_with(".c.txt");
}

bool is_archive_name(std::string_view name) {
    return extension_among(name, archive_extensions) > 0;
}

CopyName as_copy(std::string_view bare) {
    CopyName copy{bare};
    while (const auto mark = last_copy_mark(copy.original)) {
        copy = {mark->original, std::max(copy.number, mark->number)};
    }
    return copy;
}

}  // namespace stringlab
