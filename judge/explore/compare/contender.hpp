// Who takes part in a comparison.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/catalog/kit.hpp"
#include "core/source/source.hpp"

namespace stringlab {

struct Contender {
    /// A library's search is only timed: its comparisons cannot be seen.
    enum class Kind { reference, file, library };

    Kind kind = Kind::reference;
    /// The exercise's id, the file's name, or the library function's. Printable.
    std::string id;
    /// Null for a library's.
    const Exercise* exercise = nullptr;
    /// Of a file.
    std::optional<Source> source{};

    static Contender reference(const Exercise& exercise);
    static Contender file(const Exercise& exercise, Source source);
    /// `name` has its source in judge/runtime/timing/baselines, less any "std::".
    static Contender library(std::string name);
};
template <>
inline constexpr std::array names_of<Contender::Kind>{"reference", "file", "library"};

/// Each name is a matcher's id, a family, "all", a source file, or ID=FILE. A file brings the
/// reference of its exercise along. Without names, every matcher takes part.
std::vector<Contender> choose_contenders(const Kit& kit, const std::vector<std::string>& names);

/// memmem, and the two searchers of the C++ library.
std::vector<Contender> library_contenders();

}  // namespace stringlab
