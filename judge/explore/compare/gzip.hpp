#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace stringlab {

bool is_gzip(std::string_view bytes);

/// All its members, as bgzip and `cat` leave several. A UsageError that begins with `name` if it is
/// damaged, or holds more than `limit` bytes.
std::string gunzip(std::string_view bytes, const std::string& name, std::size_t limit);

}  // namespace stringlab
