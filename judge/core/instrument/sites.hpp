// Reads a program once, instruction by instruction, into a flow of values and the places where a
// hook could go.
#pragma once

#include <string_view>
#include <vector>

#include "core/instrument/assembly.hpp"
#include "core/instrument/flow.hpp"
#include "core/instrument/instrument.hpp"

namespace stringlab {

/// The registers that a function must leave as it found them.
inline constexpr std::array kept_by_calls{Place::rbx, Place::r12, Place::r13, Place::r14,
                                          Place::r15};

struct Site {
    /// Where in the source the hook would be put.
    const char* at;
    HookCall call;
    /// The values in the call's two places.
    Flow::Value first = Flow::undefined;
    Flow::Value second = Flow::undefined;
    /// The operand, if one of the places is memory.
    const Operand* address = nullptr;
    /// Of a subtraction.
    Flow::Value result = Flow::undefined;
};

/// A call that goes to a function of the runner instead.
struct Redirection {
    std::string_view target;
    std::string_view stand_in;
    /// Otherwise it only matters if there are letters in memory.
    bool returns_letter;
};

struct Sites {
    Flow flow;
    /// For each function of the assembly, in the order of its instructions.
    std::vector<std::vector<Site>> by_function;
    std::vector<Redirection> redirections;
    /// The arguments whose origins a function of the runner asks for.
    std::vector<Flow::Value> passed;
    std::vector<Flow::Value> tested_for_zero;
};

Sites sites_of(const Assembly& assembly, CodeKind kind);

}  // namespace stringlab
