// A folder and a download's archive, seen as the same kind of tree.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "core/source/source.hpp"
#include "course/downloads/archive_reader.hpp"
#include "course/downloads/file_names.hpp"
#include "course/downloads/note.hpp"
#include "course/downloads/spool.hpp"

namespace stringlab {

/// What one student may hand in. docs/grading-formats.md states them.
namespace upload_limit {
inline constexpr std::size_t archive_bytes = 64 * mebibyte;
/// Sources and inner archives, which are held in memory.
inline constexpr std::size_t kept_bytes = 32 * mebibyte;
/// Headers are held beside those. One that finds no room is left unread, and refuses nothing.
inline constexpr std::size_t header_bytes = 16 * mebibyte;
/// Everything that has to be unpacked, if only to get past it.
inline constexpr std::size_t unpacked_bytes = 256 * mebibyte;
inline constexpr std::size_t entries = 10'000;
inline constexpr int nested_archives = 3;
inline constexpr int nested_folders = 32;
}  // namespace upload_limit

/// How large a source or an archive of this name may be; 0 for any other file.
std::size_t size_limit(std::string_view name);

struct Entry {
    /// In UTF-8 and NFC.
    std::string name;
    EntryKind kind = EntryKind::file;
    std::uint64_t size = 0;
    /// The encoding that the name was taken to be in, unless that is UTF-8.
    std::optional<std::string> encoding{};
    /// Of a file within its size_limit(), or a header within that of a source.
    std::function<std::string()> read{};
    /// Of a folder: in order, and without clutter.
    std::function<std::vector<Entry>()> children{};
};

/// A folder that holds one of this name holds the results of grading, and is no one's work.
inline constexpr std::string_view state_folder_name = ".grading";

/// Links below it are not followed.
Entry entry_on_disk(const fs::path& path, const NameEncoding& encoding);

/// An archive that holds a class, as a folder. Damage to it is no student's fault: a UsageError.
Entry download_as_folder(const fs::path& path, const NameEncoding& encoding, Spool& spool,
                         Notes& notes);

}  // namespace stringlab
