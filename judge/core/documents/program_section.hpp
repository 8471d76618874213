// The section of a statement that gives a whole program's format. It is made for each reader,
// because an assignment may fix the format, or admit no program.
#pragma once

#include <string>

#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

/// In Markdown, or empty. The sample is the input of the statement's `stringlab trace` line.
std::string program_section(const Exercise& exercise, const Admission& admission,
                            const std::string& statement);

}  // namespace stringlab
