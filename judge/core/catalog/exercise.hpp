// An exercise, as its exercise.toml describes it. docs/new-exercise.md explains each field.
#pragma once

#include <climits>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "base/names.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

class InputKind;
/// A pattern and a text. core/kinds/registry.hpp has the other kinds.
const InputKind& searches_kind();

template <>
inline constexpr std::array names_of<Verb>{"insert", "find", "erase"};

/// The orders of a tree, or the sizes of a table, that cases are made for.
struct Sizes {
    enum class Ordinary { all, prime, even };

    /// What the statement calls it.
    std::string name{};
    /// The first is the one that `trace` takes. Empty if the structure has no size.
    std::vector<int> values{};
    int least = 0;
    /// That of the large run, and how many keys that inserts.
    int large = 0;
    int large_keys = 1500;
    /// The sizes that lectures use. The others are edges.
    Ordinary ordinary = Ordinary::all;

    bool operator==(const Sizes&) const = default;
};
template <>
inline constexpr std::array names_of<Sizes::Ordinary>{"all", "prime", "even"};

/// What a stage looks at.
enum class Criterion { facts, positions, counts };
template <>
inline constexpr std::array names_of<Criterion>{"facts", "positions", "counts"};

/// One process's work: a call of the driver on a set of cases. Stages may share it.
struct Batch {
    std::string call;
    const InputKind* kind = &searches_kind();
    int min_pattern = 0;
    int max_pattern = INT_MAX;
    int max_text = INT_MAX;
    Sizes sizes{};

    bool admits(const Input& input) const;
    std::string describe(const Input& input) const;
    bool operator==(const Batch&) const = default;
};

struct Stage {
    std::string name;
    double points = 0;
    Batch batch;
    Criterion criterion = Criterion::facts;
    bool optional = false;
    /// Whether `trace` draws this stage unasked, where it goes stage by stage.
    bool traced = false;
    /// Indices into the exercise's hints.
    std::vector<std::size_t> hints{};
    /// A call of the driver that may name the cause when the stage fails at its edges alone.
    std::string diagnosis{};
    /// The function whose place a whole program can take, by printing its result for one string.
    std::string program{};
};

enum class Measure {
    comparisons,
    reads,
    inspections,
    probes,
    preprocessing,
    text_comparisons,
    all_comparisons,
    steps,
    heap
};
template <>
inline constexpr std::array names_of<Measure>{
    "comparisons",      "reads",           "inspections", "probes", "preprocessing",
    "text_comparisons", "all_comparisons", "steps",       "heap"};

std::uint64_t measured(const Counts& counts, Measure measure);
/// "17 comparisons".
std::string amount(std::uint64_t count, Measure measure);

struct Policy {
    enum class Kind { exact, any_order, bounded };

    Kind kind = Kind::exact;
    Measure measure = Measure::comparisons;
    int guards = 0;
    int implied = 0;
    double factor = 1;
    double slack = 0;
    bool verifies_matches = false;
    bool allows_scans = false;
    bool allows_library = false;
};
template <>
inline constexpr std::array names_of<Policy::Kind>{"exact", "any-order", "bounded"};

/// The coefficients of 1, m, n, m squared, m(n - m + 1), m log n, n log n, n (log n) squared, and
/// the number of matches. With a dictionary, m is the length of all its words together.
struct Formula {
    double constant = 0;
    double m = 0;
    double n = 0;
    double mm = 0;
    double mw = 0;
    double mlog = 0;
    double nlog = 0;
    double nlog2 = 0;
    double z = 0;

    double operator()(const Input& input) const;
    /// "2n - 1".
    std::string text() const;
};

struct Bound {
    Measure measure = Measure::comparisons;
    std::optional<Formula> at_least;
    std::optional<Formula> at_most;
    bool reference_only = false;
    /// The one stage that it holds in, if not in all.
    std::string stage{};
};

/// Another accepted form: solutions/variants/ID.NAME.cpp.
struct Variant {
    std::string name;
    std::string description;
};

struct KnownMistake {
    std::string fingerprint;
    std::string says;
};

struct Exercise {
    std::string id;
    fs::path folder;
    /// An overlay's statement for an exercise of the kit.
    fs::path reworded;
    std::string title;
    std::string family;
    int order = 0;
    int difficulty = 0;
    /// How many times the usual time a stage's cases get together.
    int patience = 1;
    std::vector<std::string> prerequisites;
    std::vector<std::string> given;
    /// Those of each stage in turn, and then those that suit any.
    std::vector<std::string> hints;
    std::string preprocessing_cost;
    std::string search_cost;
    /// The library search of the same algorithm, if there is one.
    std::string library;

    std::vector<Stage> stages;
    Policy policy;
    std::vector<Bound> bounds;
    std::vector<Variant> variants;
    std::vector<Input> cases;
    /// Bytes that no case holds, so that a submission can join two strings with one.
    std::string separators;

    std::string fingerprint;
    std::vector<std::string> variant_fingerprints;
    std::vector<std::string> indistinguishable;
    std::vector<KnownMistake> known_mistakes;

    fs::path statement() const { return reworded.empty() ? folder / "README.md" : reworded; }
    fs::path header() const { return folder / (id + ".hpp"); }
    fs::path skeleton() const { return folder / (id + ".cpp"); }
    fs::path driver() const { return folder / "driver.cpp"; }

    /// Whether it has find_all.
    bool is_matcher() const;
    /// Whether a whole program can be judged for it. A matcher also takes a search function.
    bool takes_programs() const;
    /// That of its own cases and of a trace: the first stage's, unless a later one leads.
    const InputKind& input_kind() const;
    /// These two are the traits of that kind.
    bool is_traced_by_stage() const;
    bool takes_plain_code() const;
    bool counts_steps() const;
    double points() const;
    /// The distinct ones, in the order of the stages.
    std::vector<Batch> batches() const;
    /// The indices of the hints that help with a stage, its own first. All, for an unknown name.
    std::vector<std::size_t> hints_about(std::string_view stage) const;
};

std::vector<std::string> ids_of(const std::vector<const Exercise*>& exercises);

/// The call that runs a matcher's find_all.
inline constexpr std::string_view search_call = "search";

/// Reads FOLDER/exercise.toml.
Exercise read_exercise(const fs::path& folder);

}  // namespace stringlab
