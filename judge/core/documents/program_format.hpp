// What a whole program reads and prints, as statements and starters tell it.
#pragma once

#include <string>

#include "core/catalog/exercise.hpp"
#include "core/forms/admission.hpp"

namespace stringlab {

/// The names are those of an assignment's `input` and `output`.
struct ProgramFormat {
    Lines input;
    Lines output;
};

bool admits_program(const Exercise& exercise, const Admission& admission);

/// What the assignment fixes, and the usual format for the rest.
ProgramFormat program_format(const Exercise& exercise, const Admission& admission);

/// "the text, which may have blanks", for one name of a format.
std::string part_in_words(const std::string& part);

}  // namespace stringlab
