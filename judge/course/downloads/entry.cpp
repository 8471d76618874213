#include "course/downloads/entry.hpp"

#include <fmt/format.h>

#include <map>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab {
namespace {

constexpr std::size_t most_download_bytes = 16 * 1024 * mebibyte;
constexpr std::size_t most_download_entries = 500'000;

Entry disk_entry(const fs::path& path, fs::file_status status, const NameEncoding& encoding) {
    const std::string name = path.filename();
    Entry entry{decoded_name(name, encoding), EntryKind::link, 0, legacy_encoding(name, encoding)};
    // A string is several times smaller than an fs::path, and a class has many.
    const std::string place = path;
    if (fs::is_regular_file(status)) {
        entry.kind = EntryKind::file;
        entry.size = fs::file_size(path);
        entry.read = [place] { return read_file(place, upload_limit::archive_bytes); };
    } else if (fs::is_directory(status)) {
        entry.kind = EntryKind::folder;
        entry.children = [place, encoding] {
            std::vector<Entry> children;
            for (const fs::path& child : list_folder(place)) {
                if (is_clutter(child.filename().string())) continue;
                std::error_code ignored;
                if (fs::exists(child / state_folder_name, ignored)) continue;
                children.push_back(disk_entry(child, fs::symlink_status(child), encoding));
            }
            return children;
        };
    }
    return entry;
}

struct TreeNode {
    EntryKind kind = EntryKind::folder;
    std::uint64_t size = 0;
    Spool::Ticket ticket{};
    std::optional<std::string> encoding{};
    /// An archive may hold one name twice.
    std::multimap<std::string, std::shared_ptr<TreeNode>> children{};

    TreeNode& add(const std::string& name) {
        return *children.emplace(name, std::make_shared<TreeNode>())->second;
    }
    TreeNode& folder(const std::string& name) {
        for (auto [child, end] = children.equal_range(name); child != end; ++child) {
            if (child->second->kind == EntryKind::folder) return *child->second;
        }
        return add(name);
    }
};

Entry tree_entry(const std::string& name, const std::shared_ptr<TreeNode>& node,
                 const Spool& spool) {
    const auto children = [node, &spool] {
        std::vector<Entry> entries;
        for (const auto& [child_name, child] : node->children) {
            entries.push_back(tree_entry(child_name, child, spool));
        }
        return entries;
    };
    const auto read = [node, &spool] { return spool.get(node->ticket); };
    return {name, node->kind, node->size, node->encoding, read, children};
}

void spool_member(ArchiveReader& reader, std::string_view name, TreeNode& node, Spool& spool) {
    const std::size_t limit = is_header_name(name) ? Source::limit : size_limit(name);
    if (limit == 0 || node.size > limit) return;
    const auto bytes = reader.contents(limit);
    node.size = bytes ? bytes->size() : limit + 1;
    if (bytes) node.ticket = spool.put(*bytes);
}

void add_member(ArchiveReader& reader, const ArchiveMember& member, const NameEncoding& encoding,
                TreeNode& root, Spool& spool, Notes& notes) {
    const std::string decoded = decoded_name(member.path, encoding);
    auto [parts, escapes] = split_member_path(decoded);
    if (escapes) {
        add_note(notes, Note::Kind::refused,
                 tr("{} leads out of the download; not graded", decoded));
    }
    if (escapes || parts.empty()) return;
    const auto read_as = legacy_encoding(member.path, encoding);
    TreeNode* node = &root;
    // A folder past the limit is enough for the student's own limit to be reached.
    const std::size_t depth = std::min<std::size_t>(parts.size(), 2 * upload_limit::nested_folders);
    for (std::size_t i = 0; i < depth; ++i) {
        if (is_clutter(parts[i])) return;
        const bool is_folder = i + 1 < parts.size() || member.kind == EntryKind::folder;
        node = is_folder ? &node->folder(parts[i]) : &node->add(parts[i]);
        if (read_as && !is_ascii(parts[i])) node->encoding = read_as;
    }
    if (depth < parts.size()) return;
    node->kind = member.kind;
    node->size = member.size;
    if (member.kind == EntryKind::file) spool_member(reader, parts.back(), *node, spool);
}

}  // namespace

std::size_t size_limit(std::string_view name) {
    if (is_archive_name(name)) return upload_limit::archive_bytes;
    return is_source_name(name) ? Source::limit : 0;
}

Entry entry_on_disk(const fs::path& path, const NameEncoding& encoding) {
    return disk_entry(path, fs::status(path), encoding);
}

Entry download_as_folder(const fs::path& path, const NameEncoding& encoding, Spool& spool,
                         Notes& notes) try {
    const auto root = std::make_shared<TreeNode>();
    ArchiveReader reader = ArchiveReader::of_file(path);
    std::size_t entries = 0;
    while (const auto member = reader.next()) {
        if (++entries > most_download_entries || spool.size() > most_download_bytes) {
            throw UsageError(
                path.string() +
                " is too large to read as an archive. Unpack it, and name the folder.");
        }
        add_member(reader, *member, encoding, *root, spool, notes);
    }
    return tree_entry(decoded_name(path.filename().string(), encoding), root, spool);
} catch (const DamagedArchive& damage) {
    throw UsageError(
        fmt::format("{} is neither a folder nor a whole archive ({}). If it is a download, fetch "
                    "it again.",
                    path.string(), damage.what()));
}

}  // namespace stringlab
