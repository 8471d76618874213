#include "tutor/watch/keyboard.hpp"

#include <poll.h>
#include <unistd.h>

#include <array>

#include "base/stop.hpp"

namespace stringlab {
namespace {

/// A job in the background would be suspended for touching the terminal.
bool is_in_background() {
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    return owner > 0 && owner != getpgrp();
}

}  // namespace

Keyboard::Keyboard() {
    take_terminal();
}

Keyboard::~Keyboard() {
    if (original_ && !is_in_background()) tcsetattr(STDIN_FILENO, TCSANOW, &*original_);
}

/// Again before each wait, because after Ctrl-Z the shell has put its own settings back.
bool Keyboard::take_terminal() {
    if (is_in_background()) return false;
    termios settings{};
    if (tcgetattr(STDIN_FILENO, &settings) != 0 || (settings.c_lflag & ICANON) == 0) return true;
    original_ = settings;
    settings.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    settings.c_cc[VMIN] = 1;
    settings.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &settings);
    return true;
}

std::optional<char> Keyboard::wait_for_key(std::chrono::milliseconds longest) {
    const auto ready = [](int descriptor, int milliseconds) {
        std::array<pollfd, 2> sources{{{descriptor, POLLIN, 0}, {stop_descriptor(), POLLIN, 0}}};
        poll(sources.data(), sources.size(), milliseconds);
        throw_if_stopped();
        return sources[0].revents != 0;
    };
    const bool listens = is_open_ && take_terminal();
    if (!ready(listens ? STDIN_FILENO : -1, static_cast<int>(longest.count()))) return std::nullopt;
    char key = 0;
    is_open_ = read(STDIN_FILENO, &key, 1) == 1;
    if (is_open_ && key != '\x1B') return key;
    while (is_open_ && ready(STDIN_FILENO, 0)) is_open_ = read(STDIN_FILENO, &key, 1) == 1;
    return std::nullopt;
}

}  // namespace stringlab
