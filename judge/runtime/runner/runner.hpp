// The runner is the program that loads a submission and runs it on the cases of one request.
#pragma once

#include "../protocol/feed.hpp"

namespace stringlab::runtime {

/// Thrown by a driver to end a case whose result breaks a rule.
struct CaseBroken {};
/// Thrown for a case that the submission's parameters, or its way of reading, cannot hold.
struct CaseLeftOut {
    LeftOut reason;
};

}  // namespace stringlab::runtime
