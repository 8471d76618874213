#include "workspace/commands/workspace_options.hpp"

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "core/assignment/assignment.hpp"
#include "workspace/commands/commands.hpp"

namespace stringlab {

Parameter optional_exercise(std::optional<std::string>& id) {
    return parameter("ID", tr("The exercise; in a workspace, the current one by default"), id);
}

const Exercise& chosen_exercise(const Kit& kit, const std::optional<std::string>& id) {
    if (id) {
        const std::string stem = fs::path(*id).stem();
        const bool is_file = id->ends_with(".cpp") || id->ends_with(".c");
        return kit.exercise(is_file && kit.has(stem) ? stem : *id);
    }
    if (const auto workspace = Workspace::around(kit)) return workspace->current();
    throw UsageError(
        tr("this folder is not in a workspace, so name an exercise. `{0} list` shows them all, and "
           "`{0} init DIR` makes a workspace.",
           program_name()));
}

void prefer_students_language() {
    try {
        const Kit kit(Kit::locate());
        prefer_language(kit_assignment(kit).language);
        if (const auto workspace = Workspace::around(kit)) prefer_language(workspace->language());
    } catch (const std::runtime_error&) {
        // A command that needs what cannot be read will say so.
    }
}

}  // namespace stringlab
