#include <memory>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "core/catalog/kit.hpp"
#include "core/draw/layout.hpp"
#include "tutor/commands/commands.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

Json facts_of(const Exercise& exercise) {
    const InLanguage scope(chosen_language().value_or(english));
    return {{"id", exercise.id},
            {"title", looked_up(exercise.title)},
            {"family", looked_up(exercise.family)},
            {"difficulty", exercise.difficulty},
            {"prerequisites", exercise.prerequisites},
            {"max_score", json_number(exercise.points())}};
}

Json course_to_json(const std::vector<const Exercise*>& course) {
    Json exercises = Json::array();
    for (const Exercise* exercise : course) exercises.push_back(facts_of(*exercise));
    return {{"exercises", exercises}};
}

std::string course_text(const std::vector<const Exercise*>& course, const Style& style) {
    std::vector<GridRow> rows{{tr("exercise"), {tr("family"), tr("level"), tr("after")}}};
    for (const Exercise* exercise : course) {
        rows.push_back({exercise->id,
                        {looked_up(exercise->family),
                         std::string(static_cast<std::size_t>(exercise->difficulty), '*'),
                         join(exercise->prerequisites, ", ")}});
    }
    Lines lines = draw_grid(rows, Align::left, 2);
    lines.front() = style.paint(Tone::strong, lines.front());
    return as_text(lines);
}

Json progress_to_json(const Workspace& workspace) {
    Json exercises = Json::array();
    for (const Standing& standing : workspace.standings()) {
        Json facts = facts_of(*standing.exercise);
        facts["state"] = name_of(standing.state);
        facts["verdict"] = standing.verdict ? Json(name_of(*standing.verdict)) : Json();
        facts["score"] = json_number(standing.score);
        exercises.push_back(facts);
    }
    return {{"exercises", exercises}, {"current", workspace.current().id}};
}

std::string progress_table(const Workspace& workspace, const Style& style) {
    const Standings standings = workspace.standings();
    return standings_table(standings, workspace.current(), style) + '\n' +
           progress_line(standings, style);
}

struct ListArguments {
    bool json = false;
    bool ids = false;
};

Exit run_list(const ListArguments& arguments) {
    if (arguments.json && arguments.ids) throw UsageError(tr("give --json or --ids, not both"));
    const Kit kit(Kit::locate());
    const Style style = Style::of(stdout);
    if (arguments.ids) {
        for (const Exercise* exercise : kit.exercises()) print(exercise->id + '\n');
    } else if (const auto workspace = Workspace::around(kit)) {
        print(arguments.json ? json_text(progress_to_json(*workspace))
                             : progress_table(*workspace, style));
        for (const Exercise* exercise : kit.exercises()) {
            notify_of_other_file(*workspace, *exercise);
        }
    } else {
        print(arguments.json ? json_text(course_to_json(kit.exercises()))
                             : course_text(kit.exercises(), style));
    }
    return Exit::done;
}

}  // namespace

Command list_command() {
    const auto arguments = std::make_shared<ListArguments>();
    return {"list",
            "Show the exercises in the order of the course, and your progress",
            {flag("--json", tr("Print JSON"), arguments->json),
             flag("--ids", tr("Print only the ids, one to a line"), arguments->ids)},
            {"list", "list --json"},
            [arguments] { return run_list(*arguments); }};
}

}  // namespace stringlab
