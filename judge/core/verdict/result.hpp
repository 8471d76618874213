// The outcome of one check. Terminal, JSON, JUnit, HTML and Gradescope output are views of it.
// All its text is printable, whoever wrote it; a view only has to escape its own markup.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/names.hpp"
#include "base/text.hpp"
#include "core/assignment/admission.hpp"
#include "core/cases/edges.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

enum class Verdict {
    accepted,
    wrong_answer,
    wrong_count,
    not_written,
    compile_error,
    runtime_error,
    time_limit,
    memory_limit,
    output_limit,
    judge_error
};
template <>
inline constexpr std::array names_of<Verdict>{
    "accepted",      "wrong-answer", "wrong-count",  "not-written",  "compile-error",
    "runtime-error", "time-limit",   "memory-limit", "output-limit", "judge-error"};

/// The smallest failing case that was found, and what it teaches.
struct Failure {
    Input input;
    /// The input in words: `pattern "ab", text "cccc"`.
    std::string description;
    Lines picture{};
    /// Sentences that name the mistake, the surest first.
    std::vector<std::string> signs{};
    /// The ids of the matchers that the submission behaves like.
    std::vector<std::string> look_alikes{};
    /// What the submission printed on this case.
    Lines printed{};
    /// The shell command that replays it, without the program's name.
    std::string replay{};
    /// Of a search with wrong counts, for an exercise's `known_mistakes`.
    std::string fingerprint{};
    /// By language. A sentence can be translated later, but a picture's columns would not stay.
    std::map<std::string, Lines> translated_pictures{};
    /// False if it could not be shrunk: it is too slow, or does not fail alone.
    bool is_smallest = true;
    /// Of a whole program: the lines that it read, and the numbers that it should have printed.
    Lines program_input{};
    Lines expected_output{};

    bool operator==(const Failure&) const = default;
};

/// Sums over the cases of a stage that judges counts.
struct Totals {
    std::string measure;
    std::uint64_t submission = 0;
    std::uint64_t reference = 0;

    bool operator==(const Totals&) const = default;
};

struct StageResult {
    std::string name;
    Verdict verdict = Verdict::judge_error;
    /// One line.
    std::string message{};
    /// What the stage is worth. It earns them all if accepted, and otherwise its share.
    double points = 0;
    bool optional = false;
    std::size_t cases = 0;
    std::optional<Totals> totals{};
    std::optional<Failure> failure{};
    /// Empty unless the stage is not accepted, and yet right on every case without these edges.
    Edges fails_only_on{};
    /// From 0 to 1. Only an assignment with partial credit sets it.
    double share = 0;

    double score() const { return verdict == Verdict::accepted ? points : share * points; }
    bool operator==(const StageResult&) const = default;
};

struct CheckResult {
    std::string exercise;
    std::string file;
    /// The one that was added to the public seed.
    std::optional<std::uint64_t> seed{};
    /// How many cases were run.
    std::size_t cases = 0;
    std::vector<StageResult> stages{};
    /// The compiler's own words on a compile error, shortened.
    Lines compiler_output{};
    /// About the file as a whole, such as how to add a missing find_all. Code is indented.
    Lines advice{};
    /// Missing if the file was not run, or was judged by a release that knew only the skeleton.
    std::optional<Manner> manner{};
    /// One line on how a function or a program was read. Every view shows it first.
    std::string reading{};
    /// The assignment does not take the file, but another would judge it in this manner.
    std::optional<Manner> not_admitted{};

    /// The stage that decides the verdict: the first that failed, or else the first that is not
    /// written and not optional. Null if the submission is accepted.
    const StageResult* deciding_stage() const;
    Verdict verdict() const;
    /// What went wrong, if the judge failed in any stage, even one that does not decide the
    /// verdict.
    std::optional<std::string> judge_fault() const;
    double score() const;
    double max_score() const;
    bool operator==(const CheckResult&) const = default;
};

StageResult blank_result(const Stage& stage, Verdict verdict, std::string message);
/// A result in which every stage has this verdict and message.
CheckResult uniform_result(const Exercise& exercise, Verdict verdict, const std::string& message);

}  // namespace stringlab
