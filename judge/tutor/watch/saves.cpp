#include "tutor/watch/saves.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <utility>

#include "base/descriptor.hpp"
#include "core/source/source.hpp"

namespace stringlab {

Saves::Saves(const std::vector<fs::path>& files) {
    for (const fs::path& path : files) files_.push_back({path, stamp_of(path)});
}

std::optional<Saves::Stamp> Saves::stamp_of(const fs::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    return Stamp{status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec, status.st_size,
                 status.st_ino};
}

bool Saves::contents_changed(std::size_t in_hand) {
    const Descriptor file(open(files_[in_hand].path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    const std::string before = std::exchange(contents_, file ? file.contents(Source::limit) : "");
    return std::exchange(compared_, in_hand) == in_hand && before != contents_;
}

std::optional<std::size_t> Saves::look(std::size_t in_hand) {
    std::optional<std::size_t> saved;
    for (std::size_t i = 0; i < files_.size(); ++i) {
        Watched& file = files_[i];
        const std::optional<Stamp> before = std::exchange(file.stamp, stamp_of(file.path));
        const bool changed = (i == in_hand && contents_changed(i)) || before != file.stamp;
        const bool settled = std::exchange(file.is_settling, changed) && !changed && file.stamp;
        if (!settled || saved == in_hand) continue;
        if (!saved || i == in_hand || file.stamp->modified_ns > files_[*saved].stamp->modified_ns) {
            saved = i;
        }
    }
    return saved;
}

}  // namespace stringlab
