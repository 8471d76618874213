#include <memory>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "tutor/commands/commands.hpp"
#include "tutor/statement/statement_text.hpp"
#include "workspace/commands/workspace_options.hpp"

namespace stringlab {
namespace {

Exit run_show(const std::optional<std::string>& id) {
    const Kit kit(Kit::locate());
    const Exercise& exercise = chosen_exercise(kit, id);
    const Style style = Style::of(stdout);
    print(statement_text(exercise, kit_assignment(kit).terms(exercise.id).admission, style));
    if (const auto workspace = Workspace::around(kit)) {
        const std::string file = printable_line(short_path(workspace->file(exercise)));
        print('\n' + tr("Your file is {}.", style.paint(Tone::strong, file)) + '\n');
    }
    return Exit::done;
}

}  // namespace

Command show_command() {
    const auto id = std::make_shared<std::optional<std::string>>();
    return {"show",
            "Print an exercise's statement",
            {optional_exercise(*id)},
            {"show", "show boyer-moore"},
            [id] { return run_show(*id); }};
}

}  // namespace stringlab
