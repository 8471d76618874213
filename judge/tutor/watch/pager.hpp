// A Display on ncurses.
#pragma once

#include <memory>

#include "tutor/watch/display.hpp"

namespace stringlab {

/// Null unless this program is in front, on a terminal that ncurses can drive.
std::unique_ptr<Display> open_pager();

}  // namespace stringlab
