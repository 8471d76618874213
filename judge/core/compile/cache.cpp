#include "core/compile/cache.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <ctime>
#include <thread>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/stop.hpp"

namespace stringlab {
namespace {

constexpr std::time_t hour = 3600;

std::optional<struct stat> status_of(const fs::path& path) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0) return std::nullopt;
    return status;
}

/// An entry's modification time is when it was last used, to within a minute.
void mark_used(const fs::path& entry, const struct stat& status) {
    if (std::time(nullptr) - status.st_mtime > 60) utimensat(AT_FDCWD, entry.c_str(), nullptr, 0);
}

bool is_usable_folder(const fs::path& folder) {
    std::error_code ignored;
    fs::create_directories(folder.parent_path(), ignored);
    mkdir(folder.c_str(), S_IRWXU);
    return access(folder.c_str(), R_OK | W_OK | X_OK) == 0;
}

/// Keeps others from making the same entry meanwhile. Each name locks its own byte of one file.
/// The lock only saves work, so a file system without locks does without.
Descriptor lock_entry(const fs::path& folder, const std::string& name) {
    Descriptor file(open((folder / "lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    flock range{};
    range.l_type = F_WRLCK;
    range.l_start = static_cast<off_t>(std::hash<std::string>()(name) >> 2U);
    range.l_len = 1;
    while (file && fcntl(file.number(), F_OFD_SETLK, &range) != 0 && errno == EAGAIN) {
        throw_if_stopped();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return file;
}

/// What a killed judge could not clear away itself.
void remove_stale_scratch(const fs::path& parent) {
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(parent, ignored)) {
        if (!entry.path().filename().string().starts_with(ScratchFolder::prefix)) continue;
        const auto status = status_of(entry);
        if (status && status->st_uid == getuid() &&
            std::time(nullptr) - status->st_mtime > 168 * hour) {
            fs::remove_all(entry, ignored);
        }
    }
}

/// So that a cache folder chosen by mistake loses nothing else.
bool is_entry_name(const std::string& name) {
    constexpr std::size_t digest_length = 32;
    return name.find_first_not_of("0123456789abcdef") == digest_length &&
           name[digest_length] == '.';
}

}  // namespace

Cache::Cache(const fs::path& folder, std::uintmax_t capacity)
    : folder_(fs::absolute(folder)), capacity_(capacity) {}

fs::path Cache::locate() {
    if (const auto chosen = environment("STRINGLAB_CACHE")) {
        if (is_usable_folder(fs::absolute(*chosen))) return *chosen;
        throw UsageError(tr(
            "cannot write to {}. Set STRINGLAB_CACHE to a folder where you can write.", *chosen));
    }
    const auto home = environment("HOME");
    const fs::path usual = environment("XDG_CACHE_HOME").value_or(home ? *home + "/.cache" : "");
    if (usual.is_absolute() && is_usable_folder(usual / "stringlab")) return usual / "stringlab";

    fs::path fallback = ScratchFolder::usual_parent() / fmt::format("stringlab-cache-{}", getuid());
    const bool usable = is_usable_folder(fallback);
    const auto status = status_of(fallback);
    if (usable && status && S_ISDIR(status->st_mode) && status->st_uid == getuid()) return fallback;
    throw UsageError(tr(
        "there is no folder for the cache. Set STRINGLAB_CACHE to a folder where you can write."));
}

bool Cache::adopt(const fs::path& entry) {
    const auto status = status_of(entry);
    if (!status) return false;
    mark_used(entry, *status);
    const std::scoped_lock lock(mutex_);
    const auto [known, added] = in_use_.emplace(entry, status->st_ino);
    if (!added && std::exchange(known->second, status->st_ino) != status->st_ino) ++losses_;
    return true;
}

fs::path Cache::file(const std::string& name, const std::function<void(const fs::path&)>& make) {
    fs::path entry = folder_ / name;
    if (adopt(entry)) return entry;
    losses();
    is_usable_folder(folder_);
    const Descriptor lock = lock_entry(folder_, name);
    if (adopt(entry)) return entry;

    try {
        const ScratchFolder drafts(folder_);
        const fs::path draft = drafts.path() / name;
        make(draft);
        const Descriptor made(open(draft.c_str(), O_RDONLY | O_CLOEXEC));
        if (!made || fsync(made.number()) != 0 || rename(draft.c_str(), entry.c_str()) != 0 ||
            !adopt(entry)) {
            throw JudgeFault(tr("cannot write {}: {:s}", entry.string(), system_message()));
        }
    } catch (const std::runtime_error&) {
        // The folder may have been deleted under the draft; the lock file is its witness.
        struct stat status {};
        const std::scoped_lock guard(mutex_);
        if (!lock || (fstat(lock.number(), &status) == 0 && status.st_nlink == 0)) ++losses_;
        throw;
    }
    trim();
    return entry;
}

std::optional<std::string> Cache::recall(const std::string& name) const {
    const fs::path entry = folder_ / name;
    const Descriptor file(open(entry.c_str(), O_RDONLY | O_CLOEXEC));
    const auto status = status_of(entry);
    if (!file || !status) return std::nullopt;
    mark_used(entry, *status);
    return file.contents();
}

void Cache::remember(const std::string& name, std::string_view contents) {
    try {
        if (is_usable_folder(folder_)) write_file(folder_ / name, contents);
    } catch (const UsageError&) {
        return;
    }
    // Names are digests, so this is one in 256: looking at every entry each time would be slow.
    if (name.starts_with("00")) trim();
}

std::uint64_t Cache::losses() {
    const std::scoped_lock lock(mutex_);
    losses_ += std::erase_if(in_use_, [](const auto& entry) {
        const auto status = status_of(entry.first);
        return !status || status->st_ino != entry.second;
    });
    return losses_;
}

void Cache::trim() const {
    struct Entry {
        std::time_t used;
        std::uintmax_t size;
        fs::path path;
    };
    std::vector<Entry> entries;
    std::error_code ignored;
    for (const fs::path& path : list_folder(folder_)) {
        const auto status = status_of(path);
        if (!status || !is_entry_name(path.filename())) continue;
        entries.push_back(
            {status->st_mtime, static_cast<std::uintmax_t>(status->st_blocks) * 512, path});
    }
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) { return -entry.used; });
    std::uintmax_t total = 0;
    for (const Entry& entry : entries) {
        total += entry.size;
        if (total > capacity_) fs::remove(entry.path, ignored);
    }
    remove_stale_scratch(folder_);
    remove_stale_scratch(ScratchFolder::usual_parent());
}

}  // namespace stringlab
