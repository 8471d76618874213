// Tells an instructor, in English, how an assignment could take a file that it does not.
#pragma once

#include <string>

#include "core/assignment/admission.hpp"

namespace stringlab {

/// "only the count".
std::string what_is_reported(Reports reports);

/// What the file is, and the keys with which it would be judged.
std::string not_admitted_text(const std::string& id, const std::string& path, const Manner& manner,
                              const Admission& admission);

}  // namespace stringlab
