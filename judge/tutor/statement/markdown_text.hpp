// Markdown laid out for a terminal.
#pragma once

#include <string>
#include <string_view>

#include "base/terminal.hpp"

namespace stringlab {

/// Paragraphs and lists are wrapped and tables aligned. A table that is too wide continues below.
std::string markdown_text(std::string_view markdown, const Style& style);

}  // namespace stringlab
