// A submitted file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files.hpp"

namespace stringlab {

struct Source {
    /// What messages call it. If it ends in .c, the file is tried as C first.
    std::string name;
    /// As they arrived.
    std::string bytes;
    /// The student's own, each under its file name in lower case. See own_headers.hpp.
    std::vector<Source> headers{};

    static constexpr std::size_t limit = mebibyte;
    /// Throws UsageError if it cannot be read or is over the limit.
    static Source read(const fs::path& path);

    /// In UTF-8 with line feeds, from whatever encoding an editor saved it in, line for line.
    std::string text() const;
};

/// What the #include lines of a source name, without the quotes or angle brackets.
std::vector<std::string> included_names(std::string_view text);

}  // namespace stringlab
