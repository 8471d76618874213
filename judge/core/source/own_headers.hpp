// A student's own headers. The judge finds them and hands copies to the compiler, so the sandbox
// opens nothing for them.
#pragma once

#include <functional>
#include <optional>

#include "core/source/source.hpp"

namespace stringlab {

/// Whether its name ends in .h, .hpp, .hh or .hxx.
bool is_header_name(const fs::path& file);

/// Gives the bytes of the student's header with this file name, in upper or lower case.
using HeaderFinder = std::function<std::optional<std::string>(const std::string& file_name)>;

/// The source with the headers that it includes in quotes, and those that they include. Only the
/// last name of a path counts. At most 32 are taken, of at most Source::limit bytes together.
Source with_own_headers(Source source, const HeaderFinder& find);

/// Source::read(), with the headers that lie in the same folder. A link is not followed.
Source read_submission(const fs::path& path);

/// "kmp.h" for "..\lib\KMP.h".
std::string header_file_name(const std::string& included);

}  // namespace stringlab
