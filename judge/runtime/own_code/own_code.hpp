// Runs a student's own function or program on one case, as if its process had just begun.
//
// These files make a library that only such a module loads. The linker sends the module's call of
// a function F to __wrap_F, wherever the library defines that.
#pragma once

#include <span>
#include <vector>

#include "lab.hpp"

namespace lab::own {

using Routine = void();

struct Code {
    Routine* enter;
    /// Those of its global variables. The loader does not call them.
    std::span<Routine* const> constructors;
};

/// Leaves what the code prints, returns and fills in the case's recording.
void run(const Code& code, String pattern, String text);

/// The numbers that a program prints for one string.
std::vector<int> printed_table(const Code& code, String string);

enum class Exit { finished = 1, left_out };

/// Goes back to run() from any depth of the student's code.
[[noreturn]] void leave(Exit exit);

}  // namespace lab::own
