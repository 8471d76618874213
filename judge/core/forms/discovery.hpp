// Finds the student's search among the entries of a file, by running each on the probes.
#pragma once

#include <optional>

#include "core/forms/own_build.hpp"
#include "core/forms/wishes.hpp"

namespace stringlab {

struct Discovery {
    /// With the reading that fits best. Missing if nothing in the file searches.
    std::optional<Built> built{};
    /// The name of an entry that searches, and tells only whether there is a match.
    std::optional<std::string> yes_or_no{};
};

/// `build` has been compiled.
Discovery discover(Toolchain& toolchain, const Exercise& exercise, const OwnBuild& build,
                   const Admission& admission, const Wishes& wishes);

}  // namespace stringlab
