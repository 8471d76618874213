// Each command has a file of its own, which turns arguments into a call and a result into output.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/command.hpp"
#include "core/check/examiner.hpp"

namespace stringlab {

/// What `stringlab` does without a command.
Exit run_without_command();

/// Makes the page of a check's failing case, if it has one. Pages belong to a later part.
using PageWriter = std::function<std::optional<std::string>(
    Toolchain&, const Exercise&, const Source&, const CheckResult&, const Admission&)>;

Command check_command();
Command check_command(PageWriter write_page);
Command doctor_command();

/// That of the workspace around this folder, or else of the handout's assignment.
void prefer_students_language();

}  // namespace stringlab
