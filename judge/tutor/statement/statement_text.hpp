#pragma once

#include <string>

#include "base/terminal.hpp"
#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

/// The statement, with what each stage is worth and the exercises that lead up to it.
std::string statement_text(const Exercise& exercise, const Admission& admission,
                           const Style& style);

}  // namespace stringlab
