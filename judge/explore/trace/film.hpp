// A trace with what only a page needs: the structure and the line of source at each event.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/check/trace.hpp"

namespace stringlab {

/// One filmed call of the driver.
struct Take {
    Recording recording{};
    /// For each moment, the submission's line; 0 where there is none.
    std::vector<int> lines{};
    /// Whether a fault cut it short. The recording then holds what came before, or nothing.
    bool is_cut = false;
    int fault_line = 0;
    /// What cut it short, or the first rule that it broke. Printable.
    std::string problem{};
};

/// One side of a film.
struct Footage {
    /// One for each of the film's stages; for any exercise but a structure, that of its search.
    std::vector<Take> takes{};
    /// The automaton that a search runs through, if the driver has the call `figure`.
    std::optional<Shape> figure{};
};

struct Film {
    TracePair trace;
    /// Of a search structure.
    std::vector<const Stage*> stages{};
    /// Further tables to show beside the reference's own.
    std::vector<Table> given{};
    Footage reference{};
    std::optional<Footage> submission{};
    /// The submission's name without its folders, and its text.
    std::string file{};
    std::string source{};
};

std::variant<Film, CompileError> make_film(Toolchain& toolchain, const Exercise& exercise,
                                           const std::optional<Source>& source, const Input& input,
                                           Extent extent, const std::string& stage,
                                           const Admission& admission = {});

}  // namespace stringlab
