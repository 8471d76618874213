#include <memory>

#include "base/digest.hpp"
#include "base/language.hpp"
#include "core/assignment/assignment.hpp"
#include "core/check/examiner.hpp"
#include "core/compile/cache.hpp"
#include "tutor/commands/commands.hpp"
#include "workspace/commands/workspace_options.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

/// The file is judged, unless it has no work in it. Its last verdict is usually in the cache.
std::string failing_stage(const Workspace& workspace, const Exercise& exercise) {
    const Standing standing = workspace.standing(exercise);
    if (standing.state == Standing::State::not_started || standing.is_done()) return "";
    Toolchain toolchain(workspace.kit());
    const CheckOptions options = kit_assignment(toolchain.kit()).check_options(exercise.id);
    return stage_to_hint(Examiner(toolchain, exercise, options).check(workspace.source(exercise)));
}

/// Without a workspace, the cache keeps a tally.
std::vector<std::size_t> take_hint_anywhere(const Exercise& exercise) {
    Cache cache(Cache::locate());
    const std::string name = digest({exercise.id}) + ".hints";
    std::vector<std::size_t> taken = exercise.hints_about("");
    taken.resize(std::min(cache.recall(name).value_or("").size() + 1, taken.size()));
    cache.remember(name, std::string(taken.size(), '|'));
    return taken;
}

Exit run_hint(const std::optional<std::string>& id) {
    const Kit kit(Kit::locate());
    const Exercise& exercise = chosen_exercise(kit, id);
    const auto workspace = Workspace::around(kit);
    if (workspace) notify_of_other_file(*workspace, exercise);
    const std::string stage = workspace ? failing_stage(*workspace, exercise) : "";
    if (workspace) workspace->take_hint(exercise, stage);
    const std::vector<std::size_t> taken =
        workspace ? workspace->hints_taken(exercise, stage) : take_hint_anywhere(exercise);
    const Style style = Style::of(stdout);
    print(join(hint_texts(exercise, stage, taken, style), "\n"));
    if (taken.size() < exercise.hints_about(stage).size()) {
        print('\n' +
              tr("For one more: {}",
                 style.paint(Tone::command, program_name() + " hint " + exercise.id)) +
              '\n');
    } else if (!taken.empty()) {
        print('\n' +
              (stage.empty() ? tr("There are no more hints.")
                             : tr("There are no more hints for this stage.")) +
              '\n');
    }
    return Exit::done;
}

}  // namespace

Command hint_command() {
    const auto id = std::make_shared<std::optional<std::string>>();
    return {
        "hint", "Give one more hint", {optional_exercise(*id)}, {"hint", "hint boyer-moore"}, [id] {
            return run_hint(*id);
        }};
}

}  // namespace stringlab
