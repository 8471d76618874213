// What a whole program reads and prints, as statements and starters tell it.
#pragma once

#include <optional>
#include <string>

#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

/// The names are those of an assignment's `input` and `output`.
struct ProgramFormat {
    Lines input;
    Lines output;
};

bool admits_program(const Exercise& exercise, const Admission& admission);

/// That of a program which prints one of the exercise's tables, if it takes one. The output is the
/// name of the table's function.
std::optional<ProgramFormat> table_format(const Exercise& exercise);

/// What the assignment fixes, and the usual format for the rest.
ProgramFormat program_format(const Exercise& exercise, const Admission& admission);

/// "the text, which may have blanks", for one name of a format.
std::string part_in_words(const std::string& part);

}  // namespace stringlab
