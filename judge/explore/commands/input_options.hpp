// The options that give `trace` its input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

class InputOptions {
public:
    std::vector<Parameter> parameters();
    /// Throws UsageError if the options do not make an input for this exercise.
    Input input_for(const Exercise& exercise) const;

    /// Empty unless one was asked for.
    std::string stage() const { return stage_.value_or(""); }

private:
    void refuse_all_but(const Exercise& exercise, const std::vector<std::string>& taken) const;
    Input strings_for(const Exercise& exercise) const;
    Input operations_for(const Exercise& exercise) const;

    std::optional<std::string> pattern_;
    std::optional<std::string> text_;
    bool escapes_ = false;
    std::optional<std::string> keys_;
    std::optional<std::string> words_;
    std::optional<std::string> weights_;
    std::optional<std::uint64_t> size_;
    std::optional<std::string> script_;
    std::optional<std::string> stage_;
};

/// What --escapes does, for --help.
std::string escapes_help();

}  // namespace stringlab
