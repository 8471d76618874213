// What is special about a smallest failing case, and its cause where the source shows one.
#pragma once

#include <optional>
#include <string>

#include "core/cases/edges.hpp"
#include "core/source/source_clues.hpp"

namespace stringlab {

struct SmallestCase {
    const Batch& batch;
    const Input& input;
    /// As in StageResult.
    const Edges& fails_only_on;
    /// What the run said as it crashed, if it did.
    std::optional<std::string> crash;
    /// Then no advice names C++'s library.
    bool is_c = false;
};

std::optional<std::string> advice_on_input(const SmallestCase& smallest, const SourceClues& source);

}  // namespace stringlab
