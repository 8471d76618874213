#include <memory>

#include "base/language.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "student/commands/workspace_options.hpp"
#include "tutor/commands/commands.hpp"

namespace stringlab {
namespace {

Exit run_reset(const std::string& id) {
    const Kit kit(Kit::locate());
    const Exercise& exercise = chosen_exercise(kit, id);
    const Workspace workspace = Workspace::required(kit);
    const std::optional<fs::path> backup = workspace.reset(exercise);
    const std::string kept = backup ? tr("Your work is kept in {}.", short_path(*backup))
                                    : tr("There was no work in it to keep.");
    print(printable_line(tr("{} is the skeleton again.", short_path(workspace.file(exercise))) +
                         ' ' + kept) +
          '\n');
    return Exit::done;
}

}  // namespace

Command reset_command() {
    const auto id = std::make_shared<std::string>();
    return {"reset",
            "Start an exercise again, and keep a backup of your file",
            {parameter("ID", tr("The exercise"), *id).required()},
            {"reset horspool"},
            [id] { return run_reset(*id); }};
}

}  // namespace stringlab
