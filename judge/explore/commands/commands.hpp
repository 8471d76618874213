// Each command has a file of its own, which turns arguments into a call and a result into output.
#pragma once

#include "cli/command.hpp"

namespace stringlab {

/// `check`, with what it needs for --html.
Command check_html_command();
Command trace_command();
Command compare_command();

}  // namespace stringlab
