#include "explore/trace/trace_text.hpp"

#include <algorithm>
#include <utility>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/draw/layout.hpp"
#include "core/draw/pictures.hpp"
#include "core/draw/search.hpp"
#include "core/draw/tables.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

class TraceWriter {
public:
    TraceWriter(const TracePair& trace, const Style& style)
        : trace_(trace), style_(style), is_search_(trace.exercise->is_matcher()) {}

    std::string write() {
        lines_ = {style_.paint(Tone::strong, looked_up(trace_.exercise->title)) + ": " +
                  trace_.batch.describe(trace_.input)};
        add_reading();
        // The tables of a stage sum its steps up.
        const bool tables_last = trace_.exercise->is_traced_by_stage();
        if (!tables_last) add_tables();
        if (trace_.submission && trace_.submission->finished && trace_.submission->has_search) {
            add_pairs();
        } else {
            add_steps();
        }
        if (tables_last) add_tables();
        add_totals();
        return as_text(lines_);
    }

private:
    void add_reading() {
        if (!trace_.submission) return;
        for (const std::string& note : reading_notes(*trace_.submission)) {
            append_lines(lines_, wrap(note, style_.width));
        }
    }

    void add_tables() {
        for (const Table& table : trace_.reference.tables) {
            append_paragraph(lines_, draw_table(table, style_.width));
            if (!trace_.submission) continue;
            if (const auto difference = first_difference({table}, trace_.submission->tables)) {
                append_paragraph(lines_,
                                 {style_.paint(Tone::bad, tr("Your {}.", difference->sentence))});
                append_lines(lines_, {difference->picture.begin() + 1, difference->picture.end()});
            }
        }
    }

    std::string heading(const Step& step) {
        if (!step.window) return step.events.empty() ? "" : tr("between attempts");
        const bool is_match = std::ranges::binary_search(trace_.reference.matches, *step.window) &&
                              !step.compared().empty();
        const std::string work =
            is_match ? trn("{} comparison", "{} comparisons", step.compared().size()) +
                           style_.paint(Tone::good, ", " + tr("a match"))
                     : step_in_words(trace_.input, step);
        return step.compared().empty()
                   ? tr("step {}, window {}: {}", ++reading_steps_, *step.window, work)
                   : tr("attempt {}, window {}: {}", ++attempts_, *step.window, work);
    }

    void add_block(const std::string& title, const Lines& body) {
        append_paragraph(lines_, title.empty() ? body : Lines{title});
        if (!title.empty()) append_lines(lines_, indented(body));
    }

    /// Returns whether the step opens a stage. Only a trace of several stages names them.
    bool add_stage_heading(const Step& step) {
        if (std::exchange(stage_, step.stage) == step.stage) return false;
        const std::vector<Step>& steps = trace_.reference.steps;
        if (steps.front().stage != steps.back().stage) {
            append_paragraph(lines_, {style_.paint(Tone::strong, tr("stage {}", step.stage))});
        }
        return true;
    }

    void add_steps() {
        for (const Step& step : trace_.reference.steps) {
            if (is_search_) {
                add_block(heading(step), draw_step(trace_.input, step, style_.width));
            } else {
                const bool is_first =
                    add_stage_heading(step) || &step == trace_.reference.steps.data();
                append_paragraph(
                    lines_, draw_pictured_step(step, style_.width, is_first ? nullptr : &step - 1));
            }
        }
    }

    void add_pairs() {
        const Pairing& pairing = trace_.pairing;
        for (std::size_t i = 0; i < pairing.pairs.size(); ++i) {
            if (pairing.pairs[i].reference) add_stage_heading(*pairing.pairs[i].reference);
            const std::string mark =
                pairing.first_difference == i
                    ? style_.paint(Tone::bad, "   <- " + tr("the first difference"))
                    : "";
            add_block((is_search_ ? tr("attempt {}", i + 1) : tr("step {}", i + 1)) + mark,
                      is_search_ ? draw_step_pair(trace_.input, pairing.pairs[i], style_.width)
                                 : draw_pictured_pair(pairing.pairs[i], style_.width - 2));
        }
    }

    std::string totals(const Trace& side) const {
        if (!side.finished) return tr("did not finish");
        if (!side.has_search) return tr("no search");
        std::vector<std::string> parts;
        if (side.count) {
            parts.push_back(tr("the count {}", *side.count));
        } else if (is_search_) {
            parts.push_back(tr("matches: {}", positions_in_words(side.matches)));
        }
        for (const Measure measure : {Measure::comparisons, Measure::reads, Measure::probes,
                                      Measure::text_comparisons, Measure::preprocessing}) {
            const std::uint64_t count = measured(side.counts, measure);
            if (measure == Measure::reads && !trace_.batch.kind->traits.has_strings()) continue;
            if (count > 0 || (is_search_ && measure == trace_.exercise->policy.measure)) {
                parts.push_back(amount(count, measure));
            }
        }
        return join(parts, "; ");
    }

    void add_totals() {
        if (!trace_.submission) {
            return append_paragraph(lines_, wrap(totals(trace_.reference), style_.width));
        }
        const Trace& yours = *trace_.submission;
        if (!yours.printed.empty()) append_paragraph(lines_, {tr("You printed:")});
        for (const std::string& line : yours.printed) lines_.push_back("| " + line);
        const bool has_totals = !(totals(trace_.reference) + totals(yours)).empty();
        const std::string reference = tr("reference") + ": ";
        const std::string you = padded(tr("you") + ": ", display_width(reference));
        append_paragraph(
            lines_, has_totals ? Lines{reference + totals(trace_.reference), you + totals(yours)}
                               : Lines{});
        for (const std::string& problem : yours.problems) {
            lines_.push_back(style_.paint(Tone::bad, problem));
        }
    }

    const TracePair& trace_;
    const Style& style_;
    bool is_search_;
    Lines lines_;
    std::string stage_;
    int attempts_ = 0;
    int reading_steps_ = 0;
};

}  // namespace

Lines reading_notes(const Trace& submission) {
    if (submission.reading.empty()) return {};
    Lines notes{submission.reading};
    if (submission.reports == Reports::first) {
        notes.push_back(tr("The reference is shown up to its first match."));
    }
    if (!submission.has_search) notes.push_back(tr("The search that is shown is the reference's."));
    return notes;
}

std::string trace_text(const TracePair& trace, const Style& style) {
    return TraceWriter(trace, style).write();
}

}  // namespace stringlab
