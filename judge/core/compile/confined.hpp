// Runs the compiler on a student's source, in the sandbox.
#pragma once

#include <optional>

#include "core/compile/toolchain.hpp"

namespace stringlab {

/// In the scratch folder. It includes the exercise's header, and goes before the source.
inline constexpr const char* declarations_file = "declarations.hpp";

/// A failure is a JudgeFault.
void write_scratch(const fs::path& path, std::string_view contents);

/// `flags` end with the source. The prelude is read as text unless `precompiled` holds it.
Ending compile_confined(Workshop& workshop, const Exercise& exercise, const Arguments& flags,
                        const fs::path& scratch, const std::optional<fs::path>& precompiled = {},
                        const Dialect* dialect = nullptr);

struct StudentSource {
    /// In the scratch folder.
    fs::path path;
    /// Whether it gets the hooks that follow plain copies of letters.
    bool is_watched;
    /// Null for the skeleton's form.
    const Dialect* dialect = nullptr;
};

/// Leaves NAME.o beside NAME.cpp.
Ending compile_object(Workshop& workshop, const Exercise& exercise, const Arguments& flags,
                      const StudentSource& source, const std::optional<fs::path>& precompiled = {});

}  // namespace stringlab
