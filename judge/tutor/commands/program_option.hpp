// --program, of `init` and `reset`.
#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"

namespace stringlab {

/// `program` becomes c_language or cpp_language, or empty for the skeleton.
Parameter program_option(std::optional<std::string>& program);

}  // namespace stringlab
