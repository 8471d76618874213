// A program to start from. It reads the input, and leaves the rest to the student.
#pragma once

#include <string>

#include "core/assignment/admission.hpp"
#include "core/catalog/kit.hpp"
#include "core/source/source.hpp"

namespace stringlab {

/// `language` is c_language or cpp_language. The comments are in this thread's language.
std::string starter_program(const Kit& kit, const Exercise& exercise, const std::string& language,
                            const Admission& admission = {});

/// Whether a student's file is an untouched starter, in C or C++ and in any reader's language.
bool is_starter(const Source& source, const Kit& kit, const Exercise& exercise,
                const Admission& admission = {});

}  // namespace stringlab
