// Single keys from standard input, without Enter and without echo.
#pragma once

#include <termios.h>

#include <chrono>
#include <optional>

namespace stringlab {

/// Leaves the terminal as it found it. Standard input may also be a pipe, or closed.
class Keyboard {
public:
    Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;
    ~Keyboard();

    /// Throws Stopped on Ctrl-C. Arrows and other keys that send a sequence are dropped.
    std::optional<char> wait_for_key(std::chrono::milliseconds longest);

private:
    bool take_terminal();

    std::optional<termios> original_;
    bool is_open_ = true;
};

}  // namespace stringlab
