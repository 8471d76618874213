// From a file with the kit's names to a module: a confined compile, and a confined link.
#pragma once

#include <string>
#include <variant>

#include "base/text.hpp"
#include "core/compile/toolchain.hpp"
#include "core/source/source.hpp"

namespace stringlab {

struct CompileError {
    /// One plain sentence.
    std::string message;
    /// The compiler's own words, shortened.
    Lines output{};
    /// It ran out of time, so on a quicker machine it might not have.
    bool timed_out = false;
    /// It compiles, but the judge cannot call a function that has one of the kit's names.
    bool is_about_a_signature = false;
    /// Nothing is wrong with it, except that it holds no search.
    bool is_unwritten = false;
    FileAdvice about{};
};

using Built = std::variant<Module, CompileError>;

/// Every submission is compiled under this name.
inline constexpr const char* submission_file = "submission.cpp";

/// Takes the file for one with the kit's names. The module lives in `scratch`.
Built build_skeleton(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                     const fs::path& scratch);

/// The objects of a module, in the order in which their definitions win.
std::vector<fs::path> objects_of(Toolchain& toolchain, const Exercise& exercise,
                                 const Module& module, const fs::path& students_object);

/// Makes the module's library from the object beside it. Code that the driver cannot reach is left
/// out, so a leftover main may call what is not there.
Ending link_submission(Toolchain& toolchain, const Exercise& exercise, const Module& module);

/// Throws JudgeFault if it is the machine's fault.
CompileError explain_build_failure(const Ending& ending, const Exercise& exercise,
                                   const Source& source, const fs::path& scratch);

/// The other exercises whose headers the source includes.
std::vector<const Exercise*> foreign_exercises(const Kit& kit, const Exercise& exercise,
                                               const std::string& text);

/// Where scratch folders go: somewhere that libraries can be loaded from.
fs::path scratch_parent(Toolchain& toolchain);

}  // namespace stringlab
