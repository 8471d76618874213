#include "workspace/folder/progress_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

std::string state_words(const Standing& standing) {
    switch (standing.state) {
        case Standing::State::not_started: return tr("not started");
        case Standing::State::unchecked: return tr("not checked");
        case Standing::State::failing: break;
        case Standing::State::done: return tr("done");
    }
    return standing.verdict == Verdict::not_written ? tr("unfinished") : name_of(*standing.verdict);
}

Tone state_tone(const Standing& standing) {
    switch (standing.state) {
        case Standing::State::not_started: return Tone::faint;
        case Standing::State::unchecked: return Tone::warning;
        case Standing::State::failing: break;
        case Standing::State::done: return Tone::good;
    }
    return standing.verdict == Verdict::not_written ? Tone::warning : Tone::bad;
}

std::string standing_line(const Standing& standing, std::size_t id_width, const Style& style) {
    const Exercise& exercise = *standing.exercise;
    constexpr std::size_t state_width = 13;
    return fmt::format(
        "{}  {}  {:>5}", padded(exercise.id, id_width),
        style.paint(state_tone(standing), padded(state_words(standing), state_width)),
        fmt::format("{:g}/{:g}", standing.score, exercise.points()));
}

std::size_t widest_id(const Standings& standings) {
    std::size_t width = 0;
    for (const Standing& one : standings) width = std::max(width, one.exercise->id.size());
    return width;
}

std::string indented(std::string_view paragraph, const Style& style) {
    std::string text;
    for (const std::string& line : wrap(paragraph, std::min<std::size_t>(style.width, 100) - 2)) {
        text += "  " + line + '\n';
    }
    return text;
}

std::string exercise_and_file(const Workspace& workspace, const Exercise& exercise,
                              const Style& style) {
    return tr("{}, in {}", style.paint(Tone::strong, looked_up(exercise.title)),
              printable_line(short_path(workspace.file(exercise))));
}

std::string finished_text(const Style& style) {
    return style.paint(Tone::good, tr("Every exercise is done.")) + "\n\n" +
           advice_text({{program_name() + " pack", tr("make the archive to hand in")}}, style);
}

}  // namespace

std::string progress_line(const Standings& standings, const Style& style) {
    const auto done =
        static_cast<std::size_t>(std::ranges::count_if(standings, &Standing::is_done));
    double score = 0;
    double points = 0;
    for (const Standing& standing : standings) {
        score += standing.score;
        points += standing.exercise->points();
    }
    const std::string words = trn("{1} of {0} exercise done, {2:g} of {3:g} points",
                                  "{1} of {0} exercises done, {2:g} of {3:g} points",
                                  standings.size(), done, score, points);
    constexpr std::size_t bar = 25;
    if (standings.empty() || style.width < display_width(words) + bar + 3) return words + '\n';
    const std::size_t filled =
        std::max<std::size_t>(done * bar / standings.size(), done > 0 ? 1 : 0);
    return fmt::format("[{}{}] {}\n", style.paint(Tone::good, std::string(filled, '#')),
                       style.paint(Tone::faint, std::string(bar - filled, '-')), words);
}

std::string standings_table(const Standings& standings, const Exercise& current,
                            const Style& style) {
    const std::size_t id_width = widest_id(standings);
    const std::size_t title_column = id_width + 26;
    std::string text;
    for (const Standing& standing : standings) {
        text += standing.exercise == &current ? style.paint(Tone::strong, "> ") : "  ";
        text += standing_line(standing, id_width, style);
        if (style.width > title_column + 10) {
            text += "  " + clipped(looked_up(standing.exercise->title), style.width - title_column);
        }
        text += '\n';
    }
    return text;
}

std::string whereabouts(const Workspace& workspace, const Style& style) {
    const Standings standings = workspace.standings();
    const std::string progress = progress_line(standings, style) + '\n';
    if (all_done(standings)) return progress + finished_text(style);
    const Exercise& exercise = workspace.current();
    const std::string program = program_name();
    return fmt::format("{}{}\n\n{}", progress,
                       tr("You are on {}: {}.", exercise_and_file(workspace, exercise, style),
                          state_words(workspace.standing(exercise))),
                       advice_text({{program + " show", tr("read the statement")},
                                    {program + " watch", tr("check each time you save")},
                                    {program + " check", tr("check once")},
                                    {program + " hint", tr("get a hint")},
                                    {program + " list", tr("see every exercise")},
                                    {program + " --help", tr("see every command")}},
                                   style));
}

std::string welcome(const Style& style) {
    const std::string program = program_name();
    return tr("stringlab has exercises on string matching and search structures, and judges\nboth "
              "your answers and your comparisons. This folder is not in a workspace.") +
           "\n\n" +
           advice_text({{program + " init DIR", tr("make a workspace, and start there")},
                        {program + " list", tr("see every exercise")},
                        {program + " check ID FILE", tr("check a file that you already have")},
                        {program + " --help", tr("see every command")}},
                       style);
}

std::string onward_text(const Workspace& workspace, const Style& style) {
    const Standings standings = workspace.standings();
    const std::string progress = progress_line(standings, style);
    if (all_done(standings)) return progress + finished_text(style);
    return progress +
           tr("Next: {}. Read it with: {}",
              exercise_and_file(workspace, workspace.current(), style),
              style.paint(Tone::command, program_name() + " show")) +
           '\n';
}

std::string stage_to_hint(const std::optional<CheckResult>& result) {
    const StageResult* stage = result ? result->deciding_stage() : nullptr;
    if (stage == nullptr || stage->verdict == Verdict::compile_error ||
        stage->verdict == Verdict::judge_error) {
        return "";
    }
    return stage->name;
}

Lines hint_texts(const Exercise& exercise, const std::string& stage,
                 const std::vector<std::size_t>& taken, const Style& style) {
    const std::size_t count = exercise.hints_about(stage).size();
    if (count == 0) return {tr("There is no hint for this.") + '\n'};
    Lines hints;
    for (const std::size_t hint : taken) {
        const std::size_t number = hints.size() + 1;
        const std::string heading =
            stage.empty() ? tr("Hint {} of {} for {}", number, count, exercise.id)
                          : tr("Hint {} of {} for {}, stage {}", number, count, exercise.id, stage);
        hints.push_back(style.paint(Tone::strong, heading) + '\n' +
                        indented(looked_up(exercise.hints[hint]), style));
    }
    return hints;
}

std::string packed_text(const Standings& standings, const Lines& headers, const fs::path& archive,
                        const Style& style) {
    Standings packed;
    std::vector<std::string> missing;
    for (const Standing& standing : standings) {
        if (standing.state == Standing::State::not_started) {
            missing.push_back(standing.exercise->id);
        } else {
            packed.push_back(standing);
        }
    }
    std::string text =
        trn("Packed {} file into {}:", "Packed {} files into {}:", packed.size() + headers.size(),
            style.paint(Tone::strong, printable_line(short_path(archive)))) +
        '\n';
    for (const Standing& standing : packed) {
        text += "  " + standing_line(standing, widest_id(packed), style) + '\n';
    }
    for (const std::string& header : headers) text += "  " + printable_line(header) + '\n';
    if (!missing.empty()) {
        text += fmt::format(
            "\n{} {}\n{}", style.paint(Tone::warning, tr("Missing:")),
            trn("{} exercise not started.", "{} exercises not started.", missing.size()),
            indented(join(missing, ", "), style));
    }
    if (std::ranges::count(packed, Standing::State::unchecked, &Standing::state) > 0) {
        text += '\n' +
                tr("Before you hand it in, check what has changed: {}",
                   style.paint(Tone::command, program_name() + " check --all")) +
                '\n';
    }
    return text;
}

void notify_of_other_file(const Workspace& workspace, const Exercise& exercise) {
    const std::string note = workspace.note_on_other_file(exercise);
    if (!note.empty()) notify(note);
}

std::string advice_text(const std::vector<Advice>& advice, const Style& style) {
    std::size_t width = 0;
    for (const Advice& one : advice) {
        if (!one.purpose.empty()) width = std::max(width, display_width(one.command));
    }
    std::string text;
    for (const auto& [command, purpose] : advice) {
        text += "  " + style.paint(Tone::command, command);
        if (!purpose.empty()) {
            text += std::string(width - display_width(command) + 3, ' ') + purpose;
        }
        text += '\n';
    }
    return text;
}

}  // namespace stringlab
