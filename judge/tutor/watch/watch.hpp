#pragma once

#include "core/compile/toolchain.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {

/// Checks each file of the workspace as it is saved, and moves on when it passes. Returns when the
/// student presses q, and throws Stopped on Ctrl-C.
void watch(const Workspace& workspace, Toolchain& toolchain, const Exercise& first);

}  // namespace stringlab
