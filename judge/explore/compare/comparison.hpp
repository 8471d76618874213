// What `compare` finds out. The terminal table, CSV, JSON and the page are views of it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "explore/compare/corpus.hpp"
#include "explore/compare/measure.hpp"

namespace stringlab {

/// What one job was: a search, or in a sweep a few searches for patterns of one length.
struct Cell {
    /// How many different bytes its text has.
    std::size_t alphabet_size = 0;
    std::size_t pattern_length = 0;
    /// The lengths of the texts of its searches, summed.
    std::uint64_t characters = 0;

    static Cell of(const Job& job);
    /// For each text character. Nothing if it was not measured, or the text is empty.
    std::optional<double> cost(const Score& score) const;
    std::optional<double> time(const Score& score) const;
};

struct Place {
    /// In bytes, from the start of the text or of the FASTA record.
    std::size_t offset = 0;
    std::optional<std::string> record{};
};

/// Of one pattern in one text.
struct Matches {
    std::string pattern;
    /// As memmem finds them.
    std::uint64_t count = 0;
    std::vector<Place> first{};

    static constexpr std::size_t most_kept = 1000;
};

enum class Rank { cost, time, name };
template <>
inline constexpr std::array names_of<Rank>{"cost", "time", "name"};

struct Comparison {
    /// The text's name, and what was done to it.
    std::string text;
    std::size_t text_size = 0;
    /// Nothing in a sweep.
    std::optional<Matches> matches{};
    std::size_t patterns_in_a_cell = 1;
    std::vector<Cell> cells{};
    /// In the order in which they were named, with the libraries' last. Each has a score for each
    /// cell.
    std::vector<Performance> performances{};
    /// The compiler's version, if there are times.
    std::optional<std::string> timed_with{};
    std::vector<std::string> notes{};

    bool is_sweep() const { return !matches; }
    /// The matchers, without the libraries' searches: the best in this cell first, and those with
    /// a problem last.
    std::vector<const Performance*> ranking(std::size_t cell, Rank rank) const;
    /// Those that tie for the least cost, or the least time.
    std::vector<const Performance*> winners(std::size_t cell, Rank rank) const;
    std::vector<const Performance*> libraries() const;
};

/// The libraries' searches join the contenders if there is timing.
Comparison compare(Toolchain& toolchain, std::vector<Contender> contenders, std::string pattern,
                   Corpus corpus, Timed timed, ProgressBar& progress);

struct SweepPlan {
    std::vector<std::size_t> lengths{2, 4, 8, 16, 32, 64, 128, 256};
    /// For each length. They are cut from the text at random.
    std::size_t patterns = 3;
    std::uint64_t seed = 1;

    static constexpr std::size_t longest_text = 1'000'000;
};

/// A random text for each size, over that many different bytes.
std::vector<Corpus> random_corpora(std::uint64_t length, const std::vector<std::size_t>& sizes,
                                   std::uint64_t seed);

/// Every length on every text, or on its start if it is long. Texts must be equally long.
Comparison sweep(Toolchain& toolchain, std::vector<Contender> contenders, std::vector<Corpus> texts,
                 const SweepPlan& plan, Timed timed, ProgressBar& progress);

/// The searches of one cell of a sweep.
Job sweep_job(const Corpus& corpus, std::size_t length, const SweepPlan& plan);

}  // namespace stringlab
