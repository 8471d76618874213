// A judge that runs anywhere, with some of the exercises and no source of a solution.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/archive_writer.hpp"
#include "core/assignment/assignment.hpp"
#include "core/compile/toolchain.hpp"

namespace stringlab {

struct HandoutPlan {
    std::vector<const Exercise*> exercises;
    /// The folder in the archive that holds it all.
    fs::path folder;
    /// Whether `compare` can time the references, which takes a second build of each.
    bool with_timing = true;
    /// Whether it carries this very program, and not the one with a student's commands alone.
    bool can_grade = false;
    /// Students are shown its points, limits and policy.
    std::optional<Assignment> terms{};
};

std::vector<ArchiveEntry> handout_entries(Toolchain& toolchain, const HandoutPlan& plan);

}  // namespace stringlab
