// What a student reads of an exercise, in this thread's language.
#pragma once

#include <functional>
#include <string>

#include "base/text.hpp"
#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"
#include "core/source/source.hpp"

namespace stringlab {

/// In Markdown. If a whole program is admitted, a section gives its format.
std::string statement_of(const Exercise& exercise, const Admission& admission = {});
/// A skeleton or a header, with its comments translated.
std::string commented_source(const fs::path& path);

/// Whether a student's file is that file of the kit, in any language and whatever its spacing.
bool is_copy_of(const Source& source, const fs::path& original);
/// The same for code that `write` gives in this thread's language.
bool is_as_written_by(const Source& source, const std::function<std::string()>& write);

/// All the English that an exercise's folder has for a student, but for its driver's. None twice.
Lines passages_of(const Exercise& exercise);

}  // namespace stringlab
