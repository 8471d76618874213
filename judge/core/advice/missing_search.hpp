#pragma once

#include "base/text.hpp"
#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"
#include "core/source/outline.hpp"

namespace stringlab {

/// For a file without find_all: its signature, and the lines that would call the file's own
/// search, if one can be seen. Lines of code are indented.
Lines how_to_add_search(const Outline& outline);

/// For a file in which no search was found: what the other admitted forms need.
Lines how_to_write_own_code(const Exercise& exercise, const Admission& admission);

}  // namespace stringlab
