// Where `watch` shows its pages and gets its keys.
#pragma once

#include <chrono>
#include <memory>
#include <optional>

#include "base/text.hpp"

namespace stringlab {

/// Lines that a Style has painted.
struct Sheet {
    /// It may be larger than the terminal.
    Lines body;
    /// It stays in view.
    Lines footer;

    bool operator==(const Sheet&) const = default;
};

/// Leaves the terminal as it found it.
class Display {
public:
    virtual ~Display() = default;

    virtual void show(const Sheet& sheet) = 0;
    virtual void scroll_to_top() {}
    /// Keys that scroll are not returned. Throws Stopped on Ctrl-C.
    virtual std::optional<char> wait_for_key(std::chrono::milliseconds longest) = 0;
};

/// A pager on a terminal that can move its cursor. Anywhere else, each sheet follows the last.
std::unique_ptr<Display> open_display();

}  // namespace stringlab
