#include "workspace/commands/commands.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {

Exit run_without_command() {
    const Kit kit(Kit::locate());
    const Style style = Style::of(stdout);
    const auto workspace = Workspace::around(kit);
    print(workspace ? whereabouts(*workspace, style) : welcome(style));
    return Exit::done;
}

}  // namespace stringlab
