// The archive that a student hands in.
#pragma once

#include "workspace/folder/workspace.hpp"

namespace stringlab {

/// Each exercise that is started, under the name that `grade` looks for, and the student's own
/// headers that they include. Returns the names of the headers. With none started it is a
/// UsageError.
Lines pack(const Workspace& workspace, const Standings& standings, const fs::path& archive);

}  // namespace stringlab
