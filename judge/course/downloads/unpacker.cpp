#include "course/downloads/unpacker.hpp"

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab {
namespace {

constexpr std::size_t longest_member_path = 1024;
constexpr std::size_t most_bytes_of_unsized_header = 65'536;
constexpr int most_refusals = 3;
constexpr std::size_t most_notes = 20;

/// Unwinds the unpacking of one upload.
struct OverLimit {
    std::string limit;
};

/// Most headers are never included, so a damaged one must not cost the work beside it.
std::optional<std::string> if_readable(
    const std::function<std::optional<std::string>()>& read) try {
    return read();
} catch (const DamagedArchive&) {
    return std::nullopt;
} catch (const UsageError&) {
    return std::nullopt;
}

}  // namespace

void Unpacker::add_contents(const Entry& entry, Arrival arrival) {
    arrival_ = arrival;
    if (entry.kind != EntryKind::folder) return add(entry);
    for (const Entry& child : entry.children()) add(child);
}

void Unpacker::add(const Entry& entry) {
    if (refusals_ == most_refusals) {
        add_note(notes_, Note::Kind::refused, tr("after that, no more uploads were opened"));
        return;
    }
    const Usage used_before = used_;
    const std::size_t uploads_before = uploads_.size();
    const std::size_t notes_before = notes_.size();
    try {
        add_entry(entry, entry.name, 0);
    } catch (const OverLimit& over) {
        ++refusals_;
        used_ = used_before;
        uploads_.resize(uploads_before);
        notes_.resize(notes_before);
        add_note(
            notes_, Note::Kind::refused,
            tr("{} goes past the limit of {:s}; nothing in it was graded", entry.name, over.limit));
    }
}

Notes Unpacker::notes() const {
    Notes notes = notes_;
    if (notes.size() > most_notes) {
        notes.resize(most_notes);
        add_note(notes, Note::Kind::refused,
                 trn("and {} more problem of these kinds", "and {} more problems of these kinds",
                     notes_.size() - most_notes));
    }
    if (!links_.empty()) {
        add_note(notes, Note::Kind::refused,
                 tr("links and special files are not followed: {:s}", some_of(links_)));
    }
    if (!escapes_.empty()) {
        add_note(notes, Note::Kind::guessed,
                 tr("paths that lead out of their archive were read as names inside it: {:s}",
                    some_of(escapes_)));
    }
    return notes;
}

void Unpacker::add_entry(const Entry& entry, const std::string& path, int folders) {
    count_entry();
    if (entry.kind != EntryKind::folder) {
        if (has_room_for_header(path, entry.kind, entry.size)) {
            uploads_.push_back({path, std::nullopt, arrival_, if_readable(entry.read)});
        } else if (wants(path, entry.kind, entry.size)) {
            add_file(path, entry.read(), 0);
        }
        return;
    }
    if (folders == upload_limit::nested_folders) {
        throw OverLimit{tr("{} folders inside one another", folders)};
    }
    for (const Entry& child : entry.children()) {
        add_entry(child, path + '/' + child.name, folders + 1);
    }
}

/// Records a file that is not to be read.
bool Unpacker::wants(const std::string& path, EntryKind kind, std::uint64_t size) {
    const std::size_t limit = size_limit(base_name(path));
    if (kind == EntryKind::link) {
        // A workspace has a link to the judge.
        if (base_name(path) != "stringlab") links_.push_back(path);
    } else if (limit == 0) {
        uploads_.push_back({path, std::nullopt, arrival_});
    } else if (size > limit) {
        add_note(notes_, Note::Kind::refused,
                 tr("{} is larger than the limit of {} MiB; not graded", path, limit / mebibyte));
    } else {
        return true;
    }
    return false;
}

/// Takes that room.
bool Unpacker::has_room_for_header(const std::string& path, EntryKind kind, std::uint64_t size) {
    const std::size_t room =
        std::min(Source::limit, upload_limit::header_bytes - used_.header_bytes);
    if (kind != EntryKind::file || !is_header_name(base_name(path)) || size > room) return false;
    used_.header_bytes += size;
    return true;
}

void Unpacker::add_file(const std::string& path, std::string bytes, int archives) {
    const bool is_archive = is_archive_name(base_name(path));
    if (!is_archive || archives > 0) count_kept(bytes.size());
    if (!is_archive) {
        uploads_.push_back({path, std::move(bytes), arrival_});
    } else if (archives < upload_limit::nested_archives) {
        open_archive(path, bytes, archives + 1);
    } else {
        throw OverLimit{tr("{} archives inside one another", archives)};
    }
}

void Unpacker::open_archive(const std::string& path, const std::string& bytes, int archives) {
    const std::size_t before = uploads_.size();
    try {
        ArchiveReader reader = ArchiveReader::of_bytes(bytes);
        while (const auto member = reader.next()) add_member(reader, *member, path, archives);
    } catch (const DamagedArchive& damage) {
        const std::size_t saved = uploads_.size() - before;
        add_note(
            notes_, Note::Kind::damaged,
            saved == 0
                ? tr("{} cannot be unpacked ({:s}); nothing in it was graded", path, damage.what())
                : trn("{1} cannot be unpacked ({2:s}); kept {0} file before the damage",
                      "{1} cannot be unpacked ({2:s}); kept {0} files before the damage", saved,
                      path, damage.what()));
    }
}

void Unpacker::add_member(ArchiveReader& reader, const ArchiveMember& member,
                          const std::string& archive, int archives) {
    count_entry();
    if (member.path.size() > longest_member_path) {
        throw OverLimit{tr("{} bytes in a path", with_commas(longest_member_path))};
    }
    if (!reader.skips_freely()) count_unpacked(member.size);
    const std::string decoded = decoded_name(member.path, encoding_);
    const auto [parts, escapes] = split_member_path(decoded);
    if (member.kind == EntryKind::folder || std::ranges::any_of(parts, is_clutter)) return;
    if (escapes) escapes_.push_back(decoded);
    const std::string path = archive + '/' + join(parts, "/");
    // A zip that was written as a stream, and is cut short, gives no sizes.
    const std::uint64_t most = member.size > 0 ? member.size : most_bytes_of_unsized_header;
    if (has_room_for_header(path, member.kind, most)) {
        uploads_.push_back(
            {path, std::nullopt, arrival_, if_readable([&] { return reader.contents(most); })});
        return;
    }
    if (!wants(path, member.kind, member.size)) return;

    const std::size_t room = upload_limit::kept_bytes - used_.kept_bytes;
    const std::size_t limit = std::min(room, size_limit(base_name(path)));
    if (auto bytes = reader.contents(limit)) {
        add_file(path, std::move(*bytes), archives);
    } else {
        count_kept(limit + 1);
        wants(path, member.kind, limit + 1);
    }
}

void Unpacker::count_entry() {
    if (++used_.entries > upload_limit::entries) {
        throw OverLimit{tr("{} files and folders", with_commas(upload_limit::entries))};
    }
}

void Unpacker::count_kept(std::uint64_t bytes) {
    if (bytes > upload_limit::kept_bytes - used_.kept_bytes) {
        throw OverLimit{
            tr("{} MiB of sources and inner archives", upload_limit::kept_bytes / mebibyte)};
    }
    used_.kept_bytes += bytes;
}

void Unpacker::count_unpacked(std::uint64_t bytes) {
    if (bytes > upload_limit::unpacked_bytes - used_.unpacked_bytes) {
        throw OverLimit{tr("{} MiB unpacked", upload_limit::unpacked_bytes / mebibyte)};
    }
    used_.unpacked_bytes += bytes;
}

}  // namespace stringlab
