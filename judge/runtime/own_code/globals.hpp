// Fresh global variables for each case. A new process for each would take far longer than the case.
#pragma once

namespace lab::own {

/// Gives the globals of the module that holds this address the values that they had at the first
/// call.
void restore_globals(const void* address);

}  // namespace lab::own
