// What the commands of the student's loop share.
#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {

Parameter optional_exercise(std::optional<std::string>& id);

/// The one that is named, by its id or its file; or else the current one of the workspace.
const Exercise& chosen_exercise(const Kit& kit, const std::optional<std::string>& id);

}  // namespace stringlab
