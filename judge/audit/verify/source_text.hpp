// What the audits read from the kit's own sources.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "core/source/outline.hpp"

namespace stringlab {

/// With spaces in place of comments, literals of text, preprocessor lines and lab::explain calls.
/// Every other character stays where it is.
std::string bare_code(std::string_view source);

/// The functions and structs of the top level.
std::set<std::string> declared_names(std::string_view source);

}  // namespace stringlab
