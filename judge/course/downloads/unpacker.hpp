// Everything that one student handed in, with their archives opened, within the limits.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "course/downloads/entry.hpp"

namespace stringlab {

/// When an upload came, as far as that is known.
struct Arrival {
    /// Which of the command's inputs it is in.
    std::size_t input = 0;
    /// Canvas's number for it.
    std::uint64_t attachment = 0;
};

struct Upload {
    /// Through the archives: "lab3.zip/src/horspool.cpp".
    std::string path;
    /// Only of a source.
    std::optional<std::string> bytes{};
    Arrival arrival{};
    /// The bytes of a header, if it could be read. Alone, a header is no work.
    std::optional<std::string> header{};
};

class Unpacker {
public:
    explicit Unpacker(NameEncoding encoding = {}) : encoding_(std::move(encoding)) {}

    /// A file, or each thing in a folder. Of a thing that breaks a limit, nothing is kept.
    void add_contents(const Entry& entry, Arrival arrival = {});

    const std::vector<Upload>& uploads() const { return uploads_; }
    Notes notes() const;

private:
    struct Usage {
        std::size_t entries = 0;
        std::size_t kept_bytes = 0;
        std::size_t unpacked_bytes = 0;
        std::size_t header_bytes = 0;
    };

    void add(const Entry& entry);
    void add_entry(const Entry& entry, const std::string& path, int folders);
    void add_file(const std::string& path, std::string bytes, int archives);
    void open_archive(const std::string& path, const std::string& bytes, int archives);
    void add_member(ArchiveReader& reader, const ArchiveMember& member, const std::string& archive,
                    int archives);
    bool wants(const std::string& path, EntryKind kind, std::uint64_t size);
    bool has_room_for_header(const std::string& path, EntryKind kind, std::uint64_t size);
    void count_entry();
    void count_kept(std::uint64_t bytes);
    void count_unpacked(std::uint64_t bytes);

    NameEncoding encoding_;
    Arrival arrival_;
    Usage used_;
    int refusals_ = 0;
    std::vector<Upload> uploads_;
    std::vector<std::string> links_;
    std::vector<std::string> escapes_;
    Notes notes_;
};

}  // namespace stringlab
