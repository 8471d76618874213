// The archive that a student hands in.
#pragma once

#include "student/workspace/workspace.hpp"

namespace stringlab {

/// Writes the file of each exercise that has been started, and returns the standings of all.
/// With none started it is a UsageError.
Standings pack(const Workspace& workspace, const fs::path& archive);

}  // namespace stringlab
