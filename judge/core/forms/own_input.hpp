// Runs a student's program on an input of their own. Nothing is judged.
#pragma once

#include <string>
#include <variant>

#include "core/compile/submission.hpp"

namespace stringlab {

struct ProgramRun {
    /// Raw bytes. After a fault, only the first few thousand.
    std::string printed;
    /// One sentence on why it did not finish, or empty.
    std::string problem;
};

std::variant<ProgramRun, CompileError> run_on_own_input(Toolchain& toolchain,
                                                        const Exercise& exercise,
                                                        const Source& source,
                                                        const std::string& input);

}  // namespace stringlab
