// What `handout` and `gradescope` share: the choice of exercises, and the archive's name.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "core/assignment/assignment.hpp"
#include "course/handout/handout.hpp"

namespace stringlab {

struct HandoutOptions {
    std::string out;
    std::vector<std::string> only{};
    std::optional<std::string> assignment_file{};

    std::vector<Parameter> parameters(const std::string& assignment_help);
    Assignment assignment(const Kit& kit) const;
    /// The exercises of --only, or else the assignment's, or else all.
    HandoutPlan plan(const Kit& kit, const Assignment& assignment) const;
    /// Writes the archive, and says so.
    void write(const std::vector<ArchiveEntry>& entries, const HandoutPlan& plan) const;
};

}  // namespace stringlab
