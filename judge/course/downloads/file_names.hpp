// Names of files and people, as they come from other systems. A path here is only a label: nothing
// is ever opened or written by one.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace stringlab {

/// The iconv name of the encoding of names that are not UTF-8. Without one it is guessed.
using NameEncoding = std::optional<std::string>;
/// Throws UsageError unless iconv knows it.
void expect_known_encoding(const NameEncoding& chosen);

/// Nothing for UTF-8; else the chosen encoding, or Vietnamese Windows', or that of the zip format.
std::optional<std::string> legacy_encoding(std::string_view bytes, const NameEncoding& chosen);
/// In UTF-8 and NFC.
std::string decoded_name(std::string_view bytes, const NameEncoding& chosen = {});

/// Letters and digits only, in lower case: what is left when the way of typing does not matter.
std::string folded(std::string_view name);
std::string without_accents(std::string_view name);

/// What follows the last slash.
std::string_view base_name(std::string_view path);
/// Whether `end` is the path, or its last parts.
bool ends_in_path(const std::string& path, const std::string& end);
/// Without the extensions of sources and archives: "a" for "a.tar.gz" and "a.cpp.txt".
std::string_view bare_name(std::string_view name);

/// What an operating system, an editor or Git adds: __MACOSX, Thumbs.db, hidden files.
bool is_clutter(std::string_view name);
bool is_source_name(std::string_view name);
/// "bai3.c", "BAI3.C" or "bai3.c.txt".
bool is_c_name(std::string_view name);
bool is_archive_name(std::string_view name);

/// "horspool (2)", "horspool-2" and "horspool - Copy (2)" are copy 2 of "horspool".
struct CopyName {
    std::string_view original;
    int number = 0;
};
CopyName as_copy(std::string_view bare);

}  // namespace stringlab
