#include "tutor/watch/screen.hpp"

#include <fmt/format.h>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/views/check_text.hpp"
#include "tutor/statement/statement_text.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

std::string sentences(const std::string& text, const Style& style) {
    return join(wrap(printable(text), style.width), "\n") + '\n';
}

std::string invitation(const Screen& screen, const std::string& file, const Style& style) {
    return style.paint(Tone::strong, looked_up(screen.exercise->title)) + '\n' +
           sentences(screen.has_todo
                         ? tr("Press s to read the statement. Then open {} in your editor and "
                              "replace each lab::todo(). Every save is checked.",
                              file)
                         : tr("Press s to read the statement. Then open {} in your editor and "
                              "finish the program. Every save is checked.",
                              file),
                     style);
}

std::string result_page(const Screen& screen, const Workspace& workspace, const std::string& file,
                        const Style& style) {
    std::string text;
    if (screen.passed) text = check_text(*screen.passed, style) + '\n';
    const std::string note = workspace.note_on_other_file(*screen.exercise);
    if (!note.empty()) text += sentences(note, style) + '\n';
    if (screen.passed) text += tr("Next:") + ' ';
    if (screen.problem) return text + sentences(*screen.problem, style);
    const bool is_untouched =
        workspace.standing(*screen.exercise).state == Standing::State::not_started;
    if (is_untouched) return text + invitation(screen, file, style);
    if (screen.result) return text + check_text(*screen.result, style);
    return text + style.paint(Tone::strong, looked_up(screen.exercise->title)) + '\n';
}

/// The reason and the latest hint come first, so that both are in view.
std::string hints_page(const Screen& screen, const Workspace& workspace, const Style& style) {
    const std::string stage = stage_to_hint(screen.result);
    std::string text;
    if (const StageResult* failing = screen.result ? screen.result->deciding_stage() : nullptr) {
        text = sentences(failing->name + ": " + translated(failing->message), style) + '\n';
    }
    Lines hints =
        hint_texts(*screen.exercise, stage, workspace.hints_taken(*screen.exercise, stage), style);
    std::reverse(hints.begin(), hints.end());
    return text + join(hints, "\n");
}

std::string key_legend(const Style& style) {
    std::string legend;
    std::size_t column = 0;
    const std::vector<std::pair<const char*, std::string>> keys{
        {"h", tr("hint")},     {"s", tr("statement")}, {"l", tr("list")}, {"n", tr("next")},
        {"p", tr("previous")}, {"c", tr("check")},     {"q", tr("quit")}};
    for (const auto& [key, name] : keys) {
        const std::size_t width = display_width(name) + 2;
        if (column > 0) legend += column + width > style.width ? "\n" : "  ";
        column = (legend.ends_with('\n') ? 0 : column) + width + 2;
        legend += fmt::format("{}:{}", style.paint(Tone::command, key), name);
    }
    return legend + '\n';
}

}  // namespace

Sheet screen_sheet(const Screen& screen, const Workspace& workspace, const Style& style) {
    const Exercise& exercise = *screen.exercise;
    const Standings standings = workspace.standings();
    const std::string file = printable_line(short_path(workspace.file(exercise)));
    std::string text;
    switch (screen.page) {
        case Screen::Page::result: text = result_page(screen, workspace, file, style); break;
        case Screen::Page::hints:
            text = hints_page(screen, workspace, style) + '\n' +
                   result_page(screen, workspace, file, style);
            break;
        case Screen::Page::statement:
            text = statement_text(exercise, workspace.admission(exercise), style);
            break;
        case Screen::Page::list: text = standings_table(standings, exercise, style); break;
    }
    std::string footer = progress_line(standings, style);
    if (all_done(standings)) {
        footer += style.paint(Tone::good, tr("Every exercise is done.")) + ' ' +
                  tr("Hand in with `{} pack`.", program_name()) + '\n';
    }
    footer += screen.is_checking ? style.paint(Tone::warning, tr("Checking {} ...", file))
                                 : tr("Watching {}", file);
    return {split(text, '\n'), split(footer + '\n' + key_legend(style), '\n')};
}

}  // namespace stringlab
