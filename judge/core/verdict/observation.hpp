// A recording, boiled down to what verdicts are decided on. Thousands fit in little memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/verdict/attempts.hpp"
#include "core/verdict/slips.hpp"

namespace stringlab {

/// How much of a search is looked at.
enum class Extent { whole_text, first_match };

struct Observation {
    /// The case was left out, so nothing is held against it.
    bool skipped = false;
    /// If that is because the submission cannot hold it.
    LeftOut left_out = LeftOut::no;
    /// The counts are those up to a first match.
    bool is_cut = false;
    bool right_positions = true;
    /// Those that would explain the positions.
    Slips slips = Slips().set();
    std::uint64_t facts = 0;
    std::string broken{};
    std::string miscounted{};

    Counts counts{};
    /// The repeated comparisons that the policy's guards make free.
    std::uint64_t free_repeats = 0;
    /// The first that any attempt shows.
    std::optional<Lapse> lapse{};
    /// Whether every position of every match was compared.
    bool verified = true;

    /// Digests: of the windows in any order, of the comparisons, and of the reads.
    std::uint64_t windows = 0;
    std::uint64_t comparisons = 0;
    std::uint64_t reads = 0;
};

Observation observe(const Policy& policy, const Batch& batch, const Input& input,
                    const Recording& recording, Extent extent = Extent::whole_text);

/// For the cache: of a reference's observations, what a submission is held against.
std::string encode_observations(const std::vector<Observation>& observations);
/// Nothing if the bytes are damaged.
std::optional<std::vector<Observation>> decode_observations(std::string_view bytes);

/// Folds a value into a digest.
std::uint64_t mixed(std::uint64_t digest, std::uint64_t value);

}  // namespace stringlab
