#include "core/draw/search.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/draw/strip.hpp"
#include "runtime/protocol/letters.hpp"

namespace stringlab {
namespace {

constexpr std::size_t label_room = 20;
constexpr std::size_t failure_width = 34;

void add_step(Strip& strip, const std::string& label, const Step& step, const std::string& note) {
    const bool compares = !step.compared().empty();
    if (step.window) {
        strip.add_pattern(label, *step.window, note);
        if (!compares) strip.add_reads("", step.events);
        strip.add_comparisons("", step.events);
    } else {
        strip.add_reads(label, step.events, note);
    }
}

/// What the submission does in a step, and how it came to the step's window.
std::string your_move(const std::optional<Step>& before, const Step& step,
                      const std::string& work) {
    if (!before || !before->window) return tr("you start at window {}; {}", *step.window, work);
    return tr("you shift by {}; {}", std::int64_t{*step.window} - *before->window, work);
}

std::string move_of(const std::string& who, const std::optional<Step>& before, const Step& step,
                    const std::string& work) {
    if (!before || !before->window) {
        return tr("{} starts at window {}; {}", who, *step.window, work);
    }
    return tr("{} shifts by {}; {}", who, std::int64_t{*step.window} - *before->window, work);
}

}  // namespace

std::string step_in_words(const Input& input, const Step& step) {
    const std::size_t comparisons = step.compared().size();
    if (comparisons == 0) return trn("{} read", "{} reads", step.read().size());
    std::string words = trn("{} comparison", "{} comparisons", comparisons);
    const auto mismatch = std::ranges::find(step.events, Event::Kind::mismatch, &Event::kind);
    if (mismatch == step.events.end()) return tr("{}, no mismatch", words);
    const auto index = static_cast<std::size_t>(mismatch->index);
    if (index >= input.pattern.size()) return words;
    return tr("{}, mismatch on {}", words,
              letter_name(static_cast<unsigned char>(input.pattern[index])));
}

Lines draw_step(const Input& input, const Step& step, std::size_t width) {
    Strip strip(input);
    if (step.window) strip.add_pattern(tr("pattern"), *step.window);
    strip.add_comparisons(tr("compared"), step.events);
    strip.add_reads(tr("read"), step.events);
    Lines lines = step.window || !step.events.empty() ? strip.draw(width - label_room) : Lines{};
    append_lines(lines, wrap(step.remark, width - 2));
    return lines;
}

Lines draw_step_pair(const Input& input, const StepPair& pair, std::size_t width) {
    Strip strip(input);
    const auto add = [&](const std::string& label, const std::optional<Step>& step) {
        if (step) add_step(strip, label, *step, "");
        if (!step) strip.add(tr("{}: ended", label), {});
    };
    add(tr("reference"), pair.reference);
    add(tr("you"), pair.submission);
    Lines lines = strip.draw(width - label_room);
    const auto add_remark = [&](const std::string& label, const std::optional<Step>& step) {
        if (step && !step->remark.empty()) {
            append_lines(lines, wrap(label + ": " + step->remark, width - 2));
        }
    };
    add_remark(tr("reference"), pair.reference);
    add_remark(tr("you"), pair.submission);
    return lines;
}

Lines draw_parting(const Input& input, const Pairing& pairing, const std::string& reference_name) {
    if (!pairing.first_difference) return {};
    const std::size_t index = *pairing.first_difference;
    const StepPair& parting = pairing.pairs[index];
    const StepPair before = index > 0 ? pairing.pairs[index - 1] : StepPair{};
    const bool same_window = parting.reference && parting.submission &&
                             parting.reference->window == parting.submission->window;

    Strip strip(input);
    if (before.reference && before.submission) {
        add_step(strip, tr("attempt {}", index), *before.submission,
                 tr("both: {}", step_in_words(input, *before.submission)));
    }
    const std::string attempt = tr("attempt {}", index + 1);
    const auto has_moved = [same_window](const Step& step) { return !same_window && step.window; };
    if (const auto& step = parting.submission) {
        const std::string work = step_in_words(input, *step);
        add_step(
            strip, attempt, *step,
            has_moved(*step) ? your_move(before.reference, *step, work) : tr("you") + ": " + work);
    } else {
        strip.add(attempt, {}, tr("you stop here"));
    }
    if (const auto& step = parting.reference) {
        const std::string work = step_in_words(input, *step);
        add_step(strip, "", *step,
                 has_moved(*step) ? move_of(reference_name, before.reference, *step, work)
                                  : reference_name + ": " + work);
    } else {
        strip.add("", {}, tr("{} stops here", reference_name));
    }

    Lines lines = strip.draw(failure_width);
    if (before.reference && !before.reference->remark.empty()) {
        append_paragraph(lines, {tr("After attempt {}, {}: {}", index, reference_name,
                                    before.reference->remark)});
    }
    return lines;
}

Lines draw_wrong_positions(const Input& input, const std::vector<int>& right,
                           const std::vector<int>& answer, int from) {
    const auto [expected, given] = std::ranges::mismatch(right, answer);
    Strip strip(input);
    const auto m = std::ssize(input.pattern);
    if (expected != right.end() && !is_among(*expected, answer)) {
        strip.add_pattern(tr("missed"), *expected, tr("a match at position {}", *expected + from));
    }
    const bool invented = given != answer.end() && !is_among(*given, right);
    if (invented && *given >= 0 && *given + m <= std::ssize(input.text) + 1) {
        strip.add_pattern(tr("reported"), *given, tr("no match at position {}", *given + from));
    }
    const Lines lines = strip.draw(failure_width);
    return lines.size() > 1 ? lines : Lines{};
}

}  // namespace stringlab
