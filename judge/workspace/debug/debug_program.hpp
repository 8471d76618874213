// A program that runs a submission on just the case that it fails, for gdb.
#pragma once

#include <optional>
#include <string>

#include "core/compile/toolchain.hpp"
#include "core/source/source.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

struct DebugProgram {
    fs::path program;
    /// For `gdb -x`: it starts the program, and stops as the failing operation enters the
    /// student's code.
    fs::path script;
};

/// Writes both into `folder`. The admission is that of the check. Gives nothing if the result has
/// no failing case. The source's name must be its path, because gdb shows lines from there.
std::optional<DebugProgram> make_debug_program(Toolchain& toolchain, const Source& source,
                                               const CheckResult& result,
                                               const Admission& admission, const fs::path& folder);

}  // namespace stringlab
