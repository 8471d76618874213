// What a workspace remembers, in .stringlab/progress.json.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "base/files.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

struct LastCheck {
    Verdict verdict = Verdict::not_written;
    double score = 0;
    /// The digest of the file that was checked. The verdict says nothing of any other.
    std::string source;
    /// The digest of its own headers. A check from before headers were read has none.
    std::optional<std::string> headers{};

    bool operator==(const LastCheck&) const = default;
};

struct Progress {
    static constexpr int format = 1;

    /// The id of the exercise that was last worked on.
    std::string current{};
    std::map<std::string, LastCheck> checks{};
    /// How many of each exercise's hints have been given.
    std::map<std::string, std::size_t> hints{};
    /// The digest of each file as `init` wrote it. One that still has it is not edited.
    std::map<std::string, std::string> originals{};
    /// Which hints these were. For an exercise that is not here, they were its first.
    std::map<std::string, std::set<std::size_t>> hints_seen{};
    /// As `init --lang` chose it. Empty leaves the choice to the locale.
    std::string language{};
    /// The language of the starter programs, as `init --program` chose it. Empty for skeletons.
    std::string program{};

    bool operator==(const Progress&) const = default;
};

/// A missing file is no progress yet. A damaged or newer one is a UsageError.
Progress read_progress(const fs::path& file);

/// Reads, changes and writes the file, while other processes that would do so wait.
void update_progress(const fs::path& file, const std::function<void(Progress&)>& change);

}  // namespace stringlab
