// Whether the references, without instrumentation, keep pace with the C++ library's searchers.
#pragma once

#include <string>
#include <vector>

#include "core/compile/toolchain.hpp"
#include "explore/compare/corpus.hpp"

namespace stringlab {

struct SpeedRatio {
    /// "boyer-moore".
    std::string matcher;
    /// "std::boyer_moore_searcher".
    std::string library;
    /// "DNA" or "English".
    std::string text;
    /// The matcher's time over the library's: below 1 the matcher is quicker.
    double ratio = 0;
};

/// Of a matcher against a library's search, on patterns of 4 to 64 bytes that are cut from the
/// text. The two take turns, and the least time of each counts, so a busy machine matters little.
double speed_ratio(Toolchain& toolchain, const Exercise& matcher, const std::string& library,
                   const Corpus& text);

/// Each matcher whose exercise names a library search, against it, on a million letters of random
/// DNA and on the English of the kit's statements.
std::vector<SpeedRatio> speed_ratios(Toolchain& toolchain);

}  // namespace stringlab
