// What `watch` shows.
#pragma once

#include <optional>
#include <string>

#include "base/terminal.hpp"
#include "tutor/watch/display.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {

struct Screen {
    enum class Page { result, hints, statement, list };

    const Exercise* exercise = nullptr;
    Page page = Page::result;
    bool is_checking = false;
    /// A skeleton has, and a starter program has not.
    bool has_todo = false;
    std::optional<CheckResult> result{};
    /// Why the file cannot be checked.
    std::optional<std::string> problem{};
    /// The success that led here.
    std::optional<CheckResult> passed{};
};

Sheet screen_sheet(const Screen& screen, const Workspace& workspace, const Style& style);

}  // namespace stringlab
