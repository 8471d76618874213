// Notices saved files by looking at them again and again. Change events would be no quicker to the
// eye, and Windows drives under WSL, network folders and containers' mounts give none.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/files.hpp"

namespace stringlab {

class Saves {
public:
    explicit Saves(const std::vector<fs::path>& files);

    /// The index of a file that has changed, and then stayed the same from one call to the next.
    /// Of several, it is `in_hand` or else the newest. That file's contents are compared too,
    /// because some file systems keep times to the second.
    std::optional<std::size_t> look(std::size_t in_hand);

private:
    struct Stamp {
        std::int64_t modified_ns = 0;
        std::int64_t size = 0;
        std::uint64_t inode = 0;

        bool operator==(const Stamp&) const = default;
    };
    struct Watched {
        fs::path path;
        /// Nothing while it is missing, as it is for a moment under an editor that renames.
        std::optional<Stamp> stamp;
        bool is_settling = false;
    };

    static std::optional<Stamp> stamp_of(const fs::path& path);
    bool contents_changed(std::size_t in_hand);

    std::vector<Watched> files_;
    std::optional<std::size_t> compared_;
    std::string contents_;
};

}  // namespace stringlab
