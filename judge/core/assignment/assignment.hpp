// The assignment file: which exercises are set, and on what terms. docs/grading-formats.md lists
// its keys.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/toml_table.hpp"
#include "core/assignment/schedule.hpp"
#include "core/catalog/kit.hpp"
#include "core/check/examiner.hpp"

namespace stringlab {

struct Terms {
    /// What the exercise is worth. Its stages are scaled to that sum.
    std::optional<double> points{};
    /// By the stage's name. The others keep the exercise's own points.
    std::map<std::string, double> stage_points{};
    CaseLimits limits{};
    /// As in CheckOptions.
    std::optional<double> tolerance{};
    /// With partial credit: how much a stage earns if it fails at its edges alone.
    bool partial_credit = false;
    double partial_percent = 70;
    Admission admission{};
};

struct Assignment {
    std::string title{};
    std::optional<std::uint64_t> seed{};
    /// Empty if the file leaves the choice open.
    std::vector<std::string> exercises{};
    Terms common{};
    /// By exercise id. They start from the common ones.
    std::map<std::string, Terms> special{};
    Schedule schedule{};
    /// Of its feedback and its handout. Empty leaves the choice to the reader.
    std::string language{};

    /// Its own, or else the one that the instructor has chosen. The instructor's locale is not
    /// theirs.
    std::string students_language() const;
    const Terms& terms(const std::string& id) const;
    CheckOptions check_options(const std::string& id) const;
    /// What each stage is worth, in the order of the stages.
    std::vector<double> points(const Exercise& exercise) const;
    /// The result with these points, and with any partial credit.
    CheckResult scored(const Exercise& exercise, CheckResult result) const;
};

/// Throws UsageError, with the line, for anything that is unknown or out of range.
Assignment read_assignment(const fs::path& path, const Kit& kit);
Assignment read_assignment(const TomlTable& file, const Kit& kit);
/// The terms that a handout came with. Any other kit has the exercises' own.
Assignment kit_assignment(const Kit& kit);
/// An assignment file that spells out all the terms of the exercises that are set.
std::string assignment_text(const Assignment& assignment, const Kit& kit);

/// With `points` from Assignment::points().
CheckResult with_points(CheckResult result, const std::vector<double>& points);
/// The result of an exercise for which no file was found.
CheckResult not_handed_in(const Exercise& exercise);

}  // namespace stringlab
