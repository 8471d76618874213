#pragma once

#include <string>

#include "base/terminal.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

/// The statement, with what each stage is worth and the exercises that lead up to it.
std::string statement_text(const Exercise& exercise, const Style& style);

}  // namespace stringlab
