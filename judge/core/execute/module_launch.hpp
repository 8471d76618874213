// How the runner and the timer are started on a module.
#pragma once

#include "core/compile/toolchain.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// Confined, with `cpu` for all the cases together. The caller adds the limit on memory.
Launch module_launch(const fs::path& program, const Module& module, const CaseLimits& limits,
                     std::chrono::seconds cpu);

}  // namespace stringlab
