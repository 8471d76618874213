#include "core/views/check_text.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/draw/layout.hpp"
#include "core/views/translated_result.hpp"

namespace stringlab {
namespace {

std::string stage_mark(Verdict verdict, const Style& style) {
    if (verdict == Verdict::accepted) return style.paint(Tone::good, "ok  ");
    if (verdict == Verdict::not_written) return style.paint(Tone::warning, "todo");
    return style.paint(Tone::bad, "FAIL");
}

/// One case is shown below the stages, and the sentence of another stage may not be true of it.
bool has_another_case(const StageResult& stage, const CheckResult& result) {
    const StageResult* shown = result.deciding_stage();
    return stage.failure && shown != nullptr &&
           (!shown->failure || shown->failure->description != stage.failure->description);
}

Lines stage_lines(const CheckResult& result, const Style& style) {
    std::size_t name_width = 0;
    for (const StageResult& stage : result.stages) {
        name_width = std::max(name_width, stage.name.size());
    }
    const std::size_t margin = name_width + 9;
    Lines lines;
    for (const StageResult& stage : result.stages) {
        const bool skipped = stage.optional && stage.verdict == Verdict::not_written;
        const std::size_t room = std::max(style.width, margin + 30) - margin - 2;
        Lines message = wrap(skipped ? tr("{} (optional)", stage.message) : stage.message, room);
        if (stage.failure && has_another_case(stage, result)) {
            append_lines(message, wrap(tr("Its case: {}", stage.failure->description), room));
        }
        if (stage.failure && !stage.fails_only_on.empty()) {
            append_lines(message, wrap(only_at_edges(stage.fails_only_on), room));
        }
        if (stage.share > 0) {
            append_lines(message, wrap(tr("Partial credit: {}.",
                                          points_in_words(stage.score(), stage.points)),
                                       room));
        }
        message = indented(message, margin);
        if (message.empty()) message.emplace_back(margin, ' ');
        message.front().replace(
            0, margin,
            stage_mark(stage.verdict, style) + "  " + padded(stage.name, name_width + 3));
        append_lines(lines, message);
    }
    return lines;
}

Lines unjudged_lines(const CheckResult& result, const Style& style) {
    Lines lines = wrap(result.stages.front().message, style.width - 2);
    for (std::string& line : lines) line = style.paint(Tone::strong, line);
    Lines output = result.compiler_output;
    if (is_compilers_sentence(result.stages.front().message, result)) {
        output.erase(output.begin());
        append_lines(lines, output);
    } else {
        append_paragraph(lines, output);
    }
    return lines;
}

Lines advice_lines(const CheckResult& result, const Style& style) {
    Lines lines;
    for (const std::string& line : result.advice) {
        append_lines(lines, line.starts_with(' ') ? Lines{line} : wrap(line, style.width - 2));
    }
    return lines;
}

}  // namespace

std::string points_in_words(double score, double max_score) {
    return tr("{:g} of {:g} points", score, max_score);
}

Lines failure_lines(const StageResult& stage, const Style& style) {
    if (!stage.failure) return {};
    const Failure& failure = *stage.failure;
    Lines lines = wrap(failure.is_smallest ? tr("smallest case: {}", failure.description)
                                           : tr("failing case: {}", failure.description),
                       style.width - 2);
    const auto add_console = [&lines](const std::string& heading, const Lines& shown) {
        append_paragraph(lines, {heading});
        for (const std::string& line : shown) lines.push_back("| " + line);
    };
    if (!failure.program_input.empty()) {
        add_console(tr("Input:"), failure.program_input);
        add_console(failure.expected_output.empty() ? tr("Expected output: no position")
                                                    : tr("Expected output:"),
                    failure.expected_output);
        if (failure.printed.empty()) append_paragraph(lines, {tr("You printed nothing.")});
    }
    if (!failure.printed.empty()) add_console(tr("You printed:"), failure.printed);
    append_paragraph(lines, failure.picture);
    Lines advice;
    for (const std::string& sign : failure.signs) {
        for (const std::string& line : wrap(sign, style.width - 2)) {
            advice.push_back(style.paint(Tone::strong, line));
        }
    }
    const std::string command = program_name() + ' ' + failure.replay;
    const std::string lead = tr("See it step by step:");
    if (display_width(lead) + display_width(command) + 3 <= style.width) {
        advice.push_back(lead + ' ' + style.paint(Tone::command, command));
    } else {
        append_lines(advice, {lead, style.paint(Tone::command, command)});
    }
    append_paragraph(lines, advice);
    return lines;
}

std::string check_text(const CheckResult& stored, const Style& style) {
    const CheckResult result = in_readers_language(stored);
    const Verdict verdict = result.verdict();
    const bool unjudged = verdict == Verdict::compile_error || verdict == Verdict::judge_error;
    Lines body = unjudged ? unjudged_lines(result, style) : stage_lines(result, style);
    if (const StageResult* stage = result.deciding_stage()) {
        append_paragraph(body, failure_lines(*stage, style));
    }
    append_paragraph(body, advice_lines(result, style));

    Lines lines{style.paint(Tone::strong, result.exercise)};
    if (!result.reading.empty()) {
        append_lines(lines, indented(wrap(result.reading, style.width - 2)));
    }
    append_lines(lines, indented(body));
    const Tone tone = verdict == Verdict::accepted      ? Tone::good
                      : verdict == Verdict::not_written ? Tone::warning
                                                        : Tone::bad;
    append_paragraph(lines, {style.paint(tone, name_of(verdict)) + ": " +
                             (verdict == Verdict::judge_error
                                  ? tr("the judge has a problem; it is not your mistake")
                                  : points_in_words(result.score(), result.max_score()))});
    return as_text(lines);
}

}  // namespace stringlab
