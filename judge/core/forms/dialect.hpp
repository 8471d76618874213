// The languages of a student's own function or program, and the ways to compile each.
#pragma once

#include <string>
#include <vector>

#include "core/compile/toolchain.hpp"

namespace stringlab {

/// A dialect with it cannot be given the bytes above 127, which would index a table from behind.
inline constexpr const char* signed_char_flag = "-fsigned-char";

/// Whether the text has an #include or a word that only C++ has.
bool looks_like_cpp(const std::string& text);

/// The ways to compile a file with this name and text, in the order in which to try them.
std::vector<Dialect> dialects_for(const std::string& name, const std::string& text);

}  // namespace stringlab
