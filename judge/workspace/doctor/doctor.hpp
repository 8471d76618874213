// Whether this machine can judge, and how safely.
#pragma once

#include <string>
#include <vector>

#include "core/compile/toolchain.hpp"

namespace stringlab {

struct Diagnosis {
    std::string subject;
    bool healthy;
    std::string words;
};

/// The sanitizers and protections are tried on small submissions, and not only asked about.
std::vector<Diagnosis> diagnose(Toolchain& toolchain);

}  // namespace stringlab
