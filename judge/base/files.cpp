#include "base/files.hpp"

#include <fcntl.h>
#include <sys/auxv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/descriptor.hpp"
#include "base/draft.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/stop.hpp"

namespace stringlab {
namespace {

[[noreturn]] void cannot_read(const fs::path& path, const std::string& cause) {
    throw UsageError(tr("cannot read {}: {:s}", path.string(), cause));
}

/// /dev/stdout or a pipe must be written to, not replaced.
bool write_to_device(const fs::path& path, std::string_view contents) {
    std::error_code ignored;
    if (!fs::is_other(path, ignored) && !path.string().starts_with("/dev/std")) return false;
    const Descriptor device(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!device || !device.write(contents)) {
        throw UsageError(tr("cannot write {}: {:s}", path.string(), system_message()));
    }
    return true;
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t limit) {
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file) cannot_read(path, system_message());
    std::string contents;
    std::array<char, 1 << 16> block;
    while (contents.size() <= limit) {
        const ssize_t count = read(file.number(), block.data(), block.size());
        throw_if_stopped();
        if (count < 0) cannot_read(path, system_message());
        if (count == 0) return contents;
        contents.append(block.data(), static_cast<std::size_t>(count));
    }
    cannot_read(path, tr("it is larger than the limit of {} MiB", limit / mebibyte));
}

void write_file(const fs::path& path, std::string_view contents, Durability durability) {
    if (write_to_device(path, contents)) return;
    Draft draft(path);
    draft.append(contents);
    draft.commit(durability);
}

void make_folder(const fs::path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) {
        throw UsageError(
            tr("cannot make the folder {}: {:s}", path.string(), looked_up(error.message())));
    }
}

std::vector<fs::path> list_folder(const fs::path& path) {
    std::error_code error;
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        entries.push_back(entry->path());
    }
    if (error && error != std::errc::no_such_file_or_directory) {
        cannot_read(path, error.message());
    }
    std::ranges::sort(entries);
    return entries;
}

std::optional<std::string> environment(const char* name) {
    const char* value = std::getenv(name);
    if (value == nullptr || *value == '\0') return std::nullopt;
    return value;
}

fs::path own_executable() {
    // A handout starts the judge through a loader of its own, which is then all that the kernel
    // knows.
    if (getauxval(AT_BASE) != 0) return fs::read_symlink("/proc/self/exe");
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return fs::canonical(reinterpret_cast<const char*>(getauxval(AT_EXECFN)));
}

/// The build writes it.
extern const char* const sources_digest;

std::string own_identity() {
    return std::string(STRINGLAB_VERSION " ") + sources_digest;
}

fs::path ScratchFolder::usual_parent() {
    return fs::absolute(environment("TMPDIR").value_or("/tmp"));
}

ScratchFolder::ScratchFolder() : ScratchFolder(usual_parent()) {}

ScratchFolder::ScratchFolder(const fs::path& parent) {
    std::string name = (parent / prefix).string() + "XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
        throw JudgeFault(
            tr("cannot make a scratch folder in {}: {}", parent.string(), system_message()));
    }
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

}  // namespace stringlab
