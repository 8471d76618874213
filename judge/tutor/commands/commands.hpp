// Each command has a file of its own, which turns arguments into a call and a result into output.
#pragma once

#include "cli/command.hpp"

namespace stringlab {

Command init_command();
Command watch_command();
Command list_command();
Command show_command();
Command hint_command();
Command reset_command();
Command pack_command();

}  // namespace stringlab
