// A student overrules the judge's reading with a comment in the file:
//
//     // stringlab: search=KMPMatch first=text reports=count from=1
#pragma once

#include <optional>
#include <string>

#include "core/forms/reading.hpp"

namespace stringlab {

struct Wishes {
    std::optional<std::string> search{};
    std::optional<bool> is_text_first{};
    std::optional<Reports> reports{};
    std::optional<int> from{};
    /// A sentence, if the comment cannot be read.
    std::string problem{};
};

Wishes wishes_in(const std::string& text);

/// The comment that spells out this reading.
std::string wishes_comment(const OwnReading& reading);

}  // namespace stringlab
