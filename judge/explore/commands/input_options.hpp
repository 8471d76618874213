// The options that give `trace` its input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {

class InputOptions {
public:
    std::vector<Parameter> parameters();
    /// Throws UsageError if the options do not make an input for this exercise.
    Input input_for(const Exercise& exercise) const;

    /// Empty unless one was asked for.
    std::string stage() const { return typed_.text("stage"); }

private:
    /// An option that fills in the field of its name.
    Parameter field(const std::string& names, const std::string& value_name, std::string help);

    TypedInput typed_;
    std::optional<std::uint64_t> size_;
};

/// What --escapes does, for --help.
std::string escapes_help();

}  // namespace stringlab
