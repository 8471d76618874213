#include <memory>

#include "base/language.hpp"
#include "tutor/commands/commands.hpp"
#include "tutor/watch/watch.hpp"
#include "workspace/commands/workspace_options.hpp"

namespace stringlab {
namespace {

Exit run_watch(const std::optional<std::string>& id) {
    const Kit kit(Kit::locate());
    const Workspace workspace = Workspace::required(kit);
    const Exercise& first = chosen_exercise(kit, id);
    Toolchain toolchain(kit);
    watch(workspace, toolchain, first);
    return Exit::done;
}

}  // namespace

Command watch_command() {
    const auto id = std::make_shared<std::optional<std::string>>();
    return {"watch",
            "Check each time you save, and move on when you pass",
            {parameter("ID", tr("The exercise to begin with; the current one by default"), *id)},
            {"watch", "watch horspool"},
            [id] { return run_watch(*id); }};
}

}  // namespace stringlab
