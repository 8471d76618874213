#include <memory>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "tutor/commands/commands.hpp"
#include "tutor/commands/program_option.hpp"
#include "workspace/commands/workspace_options.hpp"

namespace stringlab {
namespace {

struct ResetArguments {
    std::string id;
    std::optional<std::string> program;
};

Exit run_reset(const ResetArguments& arguments) {
    const auto& [id, program] = arguments;
    const Kit kit(Kit::locate());
    const Exercise& exercise = chosen_exercise(kit, id);
    const Workspace workspace = Workspace::required(kit);
    if (program && !program->empty()) workspace.require_starters({&exercise}, *program);
    const Beginning beginning =
        program ? workspace.beginning(exercise, *program) : workspace.usual_beginning(exercise);
    const Lines backups = mapped<std::string>(workspace.reset(exercise, beginning), short_path);
    const std::string file = short_path(beginning.file);
    const std::string done = beginning.is_program ? tr("{} is a new starter program.", file)
                                                  : tr("{} is the skeleton again.", file);
    const std::string kept = backups.empty() ? tr("There was no work in it to keep.")
                                             : tr("Your work is kept in {}.", join(backups, ", "));
    print(printable_line(done + ' ' + kept) + '\n');
    return Exit::done;
}

}  // namespace

Command reset_command() {
    const auto arguments = std::make_shared<ResetArguments>();
    return {"reset",
            "Start an exercise again, and keep a backup of your file",
            {parameter("ID", tr("The exercise"), arguments->id).required(),
             program_option(arguments->program)},
            {"reset horspool", "reset horspool --program c"},
            [arguments] { return run_reset(*arguments); }};
}

}  // namespace stringlab
