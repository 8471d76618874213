#include "core/check/explain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "core/advice/input_advice.hpp"
#include "core/cases/shrink.hpp"
#include "core/check/experiments.hpp"
#include "core/check/faults.hpp"
#include "core/check/growth.hpp"
#include "core/draw/layout.hpp"
#include "core/draw/pictures.hpp"
#include "core/draw/search.hpp"
#include "core/draw/tables.hpp"
#include "core/kinds/kind.hpp"
#include "core/verdict/fingerprint.hpp"

namespace stringlab {
namespace {

/// With its margin, it fits a terminal of 80 columns.
constexpr std::size_t failure_picture_width = 76;

/// In the submission's own counting.
std::string wrong_positions_sentence(std::vector<int> given, std::vector<int> right, int from) {
    for (int& position : given) position += from;
    for (int& position : right) position += from;
    const auto in_full = [](const std::vector<int>& positions) {
        return positions.size() == 1 ? tr("position {}", positions.front())
                                     : tr("positions {:s}", positions_in_words(positions));
    };
    if (given.empty()) {
        return tr("you report no match, but the pattern is at {:s}", in_full(right));
    }
    if (right.empty()) return tr("you report {:s}, but there is no match", in_full(given));
    return tr("you report {:s}, but the right answer is {:s}", in_full(given), in_full(right));
}

/// A case that is too long to type is too long to draw, and a debugger needs no typing.
std::string replay_command(const Exercise& exercise, const Stage& stage, const std::string& file,
                           const Input& input) {
    constexpr std::size_t longest_arguments = 300;
    const std::string subject =
        exercise.id + ' ' + shell_word(file.starts_with('-') ? "./" + file : file);
    const std::string arguments = stage.batch.kind->arguments(input);
    if (arguments.size() > longest_arguments) return fmt::format("check {} --debug", subject);
    return fmt::format("trace {} {}{}", subject, arguments,
                       exercise.is_traced_by_stage() ? " --stage " + shell_word(stage.name) : "");
}

class Explanation {
public:
    Explanation(Expectations& expectations, const Stage& stage, const Module& module,
                const Observed& observed, Charge charge)
        : expectations_(expectations),
          exercise_(expectations.exercise()),
          stage_(stage),
          module_(module),
          observed_(observed),
          cases_(expectations.cases(stage.batch)),
          charge_(std::move(charge)),
          failure_{cases_[charge_.index].input, ""},
          experiments_(expectations, stage, module) {}

    void write_to(StageResult& result) {
        if (is_cheap_to_repeat()) minimise();
        const auto* fault = std::get_if<Fault>(&charge_.cause);
        message_ = fault != nullptr ? fault_sentence(expectations_.toolchain(), module_, *fault,
                                                     expectations_.options().limits)
                                    : finding()->message;
        if (fault == nullptr || is_cheap_to_repeat()) illustrate();
        add_signs(result.fails_only_on);
        if (failure_.picture.empty()) failure_.translated_pictures.clear();
        if (module_.reading && module_.reading->is_program()) add_console(*module_.reading);
        failure_.is_smallest = is_minimal_;
        failure_.description = stage_.batch.describe(failure_.input);
        failure_.replay = replay_command(exercise_, stage_, module_.source_name, failure_.input);
        result.verdict = charge_.verdict();
        result.message = message_;
        result.failure = failure_;
    }

private:
    const Finding* finding() const { return std::get_if<Finding>(&charge_.cause); }
    int first_position() const { return module_.reading ? module_.reading->answer.from : 0; }
    bool is_search() const { return stage_.batch.call == search_call; }

    /// Running into a limit again would take as long again, and a total is not one case's fault.
    bool is_cheap_to_repeat() const {
        if (finding() != nullptr) return finding()->kind != Finding::Kind::total;
        const Fault::Kind kind = std::get<Fault>(charge_.cause).kind;
        return kind == Fault::Kind::crash || kind == Fault::Kind::steps;
    }

    std::optional<Charge> again(const std::vector<const Input*>& inputs) {
        return charge_again(expectations_, stage_, module_, charge_, inputs, allowance_);
    }

    void minimise() {
        if (!again({&failure_.input})) {
            if (!allowance_.is_spent()) blame_earlier_cases();
            return;
        }
        const Input smallest =
            shrink(failure_.input, stage_.batch, [this](const std::vector<Input>& candidates) {
                const auto charge = again(inputs_of(candidates));
                return charge ? std::optional(charge->index) : std::nullopt;
            });
        is_minimal_ = !allowance_.is_spent();
        if (smallest == failure_.input) return;
        allowance_ = {Milliseconds(expectations_.options().limits.cpu_ms)};
        // Among the candidates it may have failed only because of those before it.
        if (auto alone = again({&smallest})) {
            charge_ = std::move(*alone);
            failure_.input = smallest;
        } else {
            is_minimal_ = false;
        }
    }

    void blame_earlier_cases() {
        for (std::size_t back = 1; back <= std::min<std::size_t>(charge_.index, 4); ++back) {
            const Input& earlier = cases_[charge_.index - back].input;
            if (!again({&earlier, &failure_.input})) continue;
            prelude_ = {&earlier};
            failure_.signs.push_back(tr("This case passes alone, but fails after a call with {:s}.",
                                        stage_.batch.describe(earlier)));
            break;
        }
        if (prelude_.empty()) {
            for (std::size_t i = 0; i < charge_.index; ++i) {
                if (!observed_.observations[i].skipped) prelude_.push_back(&cases_[i].input);
            }
            failure_.signs.emplace_back(
                tr("This case passes alone, but fails after the cases before it."));
        }
        failure_.signs.emplace_back(tr(
            "The judge calls your code many times in one run. A global or static variable keeps "
            "its value from the last call. Reset it at the start of each call, or make it local."));
    }

    void illustrate() {
        if (is_finding(Finding::Kind::bound) && stage_.batch.kind->traits.has_growing_texts) {
            const auto growth =
                growth_table(expectations_, stage_, module_, finding()->measure, failure_.input);
            if (growth) draw_in_each_language([&] { return draw_growth(*growth); });
            return;
        }
        Toolchain& toolchain = expectations_.toolchain();
        std::vector<const Input*> inputs = prelude_;
        inputs.push_back(&failure_.input);
        const RunOutcome outcome = run_cases(
            toolchain, module_, {stage_.batch.call, Detail::full, expectations_.options().limits},
            inputs, [this](std::size_t, const Recording& recording) { yours_ = recording; });
        if (prelude_.empty()) {
            failure_.printed = printed_lines(
                module_.reading && !outcome.fault ? yours_.output.printed : outcome.printed);
        }
        const bool has_result = finding() != nullptr && !outcome.fault;
        if (!has_result && !exercise_.is_traced_by_stage()) return;

        Recording theirs =
            run_single(toolchain, toolchain.reference(exercise_),
                       {stage_.batch.call, Detail::full, reference_limits}, failure_.input)
                .recording;
        if (expectations_.extent() == Extent::first_match) {
            stop_at_first_match(theirs, failure_.input);
            if (theirs.positions == yours_.positions) stop_at_first_match(yours_, failure_.input);
        }
        draw_in_each_language(
            [&] { return has_result ? draw_result(theirs) : draw_last_step(theirs); });
        if (has_result) reword_finding(theirs);
    }

    void add_console(const OwnReading& reading) {
        const Input& input = failure_.input;
        const bool is_table = !reading.table.empty();
        const bool has_right_output = finding() != nullptr && finding()->is_about_counts();
        if (has_right_output || trim(join(failure_.printed, "")).empty()) failure_.printed.clear();
        if (has_right_output) return;
        failure_.program_input = printed_lines(reading.feed.input_for(
            input.pattern, is_table ? input.pattern + input.text : input.text));
        if (!is_table) {
            failure_.expected_output =
                printed_lines(join(expected_output(reading.answer, input), "\n"));
            return;
        }
        Toolchain& toolchain = expectations_.toolchain();
        const Recording theirs =
            run_single(toolchain, toolchain.reference(exercise_),
                       {stage_.batch.call, Detail::full, reference_limits}, input)
                .recording;
        failure_.expected_output = printed_lines(join(theirs.tables.at(0).rows.at(0).cells, " "));
    }

    void draw_in_each_language(const std::function<Lines()>& draw) {
        failure_.picture = draw();
        for (const std::string& name : languages()) {
            const InLanguage other(name);
            if (name != english) failure_.translated_pictures[name] = draw();
        }
    }

    static Lines draw_growth(Table table) {
        for (Table::Row& row : table.rows) row.label = looked_up(row.label);
        return draw_table(table, failure_picture_width);
    }

    void reword_finding(const Recording& theirs) {
        if (is_finding(Finding::Kind::positions) && is_search()) {
            message_ = yours_.count ? tr("you give the count {}, but the right count is {}",
                                         *yours_.count, theirs.positions.size())
                                    : wrong_positions_sentence(yours_.positions, theirs.positions,
                                                               first_position());
        }
        if (!is_finding(Finding::Kind::facts) || is_search()) return;
        if (const auto difference = first_difference(theirs.tables, yours_.tables)) {
            message_ = difference->sentence;
        } else if (!yours_.pictures.empty() && !stage_.batch.kind->traits.pictures_are_rows) {
            message_ =
                tr("the structure follows its rules, but the steps of the statement give another "
                   "shape");
        }
    }

    Lines draw_result(const Recording& theirs) const {
        if (is_search()) return draw_search(theirs);
        Lines picture = yours_.pictures.empty() ? Lines{} : draw_structure(theirs);
        if (!picture.empty()) return picture;
        const auto difference = first_difference(theirs.tables, yours_.tables);
        return difference ? difference->picture : Lines{};
    }

    Lines draw_search(const Recording& theirs) const {
        Lines picture;
        if (finding()->kind == Finding::Kind::positions) {
            if (!yours_.count) {
                picture = draw_wrong_positions(failure_.input, theirs.positions, yours_.positions,
                                               first_position());
            }
            if (measured(yours_.counts, exercise_.policy.measure) == 0) return picture;
        } else if (finding()->measure != exercise_.policy.measure) {
            return picture;
        }
        const Pairing pairing =
            pair_steps(exercise_, failure_.input, steps_of(theirs), steps_of(yours_));
        append_paragraph(picture,
                         draw_parting(failure_.input, pairing, looked_up(exercise_.title)));
        return picture;
    }

    /// Shapes may differ where the statement leaves them free, so unless the facts say that one is
    /// wrong, the step to show is the submission's last.
    Lines draw_structure(const Recording& theirs) const {
        const Pairing pairing = pair_steps(exercise_, failure_.input, pictured_steps_of(theirs),
                                           pictured_steps_of(yours_));
        std::size_t shown = std::min(yours_.pictures.size(), pairing.pairs.size()) - 1;
        if (is_finding(Finding::Kind::facts)) shown = pairing.first_difference.value_or(shown);
        if (shown >= pairing.pairs.size()) return {};
        return draw_pictured_pair(pairing.pairs[shown], failure_picture_width);
    }

    /// A run that did not finish has left no picture. In a smallest case it failed in the last
    /// step.
    static Lines draw_last_step(const Recording& theirs) {
        const std::vector<Step> steps = pictured_steps_of(theirs);
        if (steps.empty() || !steps.back().picture) return {};
        Lines picture{tr("expected")};
        append_lines(picture, indented(draw_pictured_step(steps.back(), failure_picture_width)));
        return picture;
    }

    bool is_finding(Finding::Kind kind) const {
        return finding() != nullptr && finding()->kind == kind;
    }

    bool add_sign(const std::optional<std::string>& sentence) {
        if (sentence) failure_.signs.push_back(*sentence);
        return sentence.has_value();
    }

    /// The surest cause first. One that explains the failure leaves no room for others.
    void add_signs(const Edges& fails_only_on) {
        const auto* fault = std::get_if<Fault>(&charge_.cause);
        if (fault != nullptr && (lacks_return(*fault) || !is_cheap_to_repeat())) return;
        if (const auto unset =
                prelude_.empty() ? experiments_.unset_variable(failure_.input) : std::nullopt) {
            message_ = *unset;
            return;
        }
        if (finding() != nullptr && finding()->is_about_counts()) return add_count_signs();
        if (!prelude_.empty() || add_sign(unset_value_sentence(message_))) return;
        if (is_search() && fails_only_on.empty() && add_sign(experiments_.swapped_parameters())) {
            return;
        }
        if (!fails_only_on.empty() && add_sign(experiments_.diagnosis())) return;
        const bool is_table =
            is_finding(Finding::Kind::facts) && add_sign(experiments_.table_convention());
        if (is_table || (is_finding(Finding::Kind::positions) && add_sign(slip())) ||
            !is_minimal_) {
            return;
        }
        const auto crash = fault != nullptr ? std::optional(fault->what) : std::nullopt;
        add_sign(advice_on_input({stage_.batch, failure_.input, fails_only_on, crash,
                                  module_.manner.language == c_language},
                                 SourceClues(module_.source_text)));
    }

    std::optional<std::string> slip() const {
        constexpr std::size_t enough_cases = 1000;
        const std::vector<Observation>& seen = observed_.observations;
        if (observed_.fault && seen.size() < enough_cases) return std::nullopt;
        Slips slips = Slips().set();
        bool only_single_letters = !observed_.fault;
        for (std::size_t i = 0; i < seen.size(); ++i) {
            slips &= seen[i].slips;
            const bool is_right = seen[i].right_positions && !seen[i].skipped;
            only_single_letters =
                only_single_letters && (is_right || cases_[i].input.pattern.size() == 1);
        }
        if (only_single_letters) return tr("You go wrong only when the pattern has one character.");
        return name_slip(slips);
    }

    void add_count_signs() {
        if (finding()->measure == Measure::preprocessing) {
            failure_.signs.emplace_back(tr(
                "Your table is built too slowly: you compare the pattern with itself too often. "
                "Build it once, and compute each entry from the entries that you already have."));
            return;
        }
        if (finding()->measure == Measure::steps) {
            failure_.signs.emplace_back(tr(
                "A step is one round of a loop, or one call of a function that you wrote. Look for "
                "a loop that does the same work again for each position."));
            return;
        }
        if (!is_search()) return;
        failure_.fingerprint = fingerprint_of(cases_, observed_.observations);
        const std::vector<const Exercise*> course =
            expectations_.toolchain().kit().readable_exercises();
        Likeness likeness = likeness_of(failure_.fingerprint, exercise_, course);
        // A scan adds no reads.
        if (const auto scan =
                finding()->measure == Measure::reads ? std::nullopt : experiments_.pattern_scan()) {
            // The picture would take the steps of the scan for shifts.
            failure_.picture.clear();
            return failure_.signs.push_back(*scan);
        }
        if (!yours_.miscounted.empty()) return failure_.picture.clear();  // It is the library's.
        if (exercise_.policy.verifies_matches && never_compares()) {
            failure_.picture.clear();  // It would say that the search stops.
            failure_.signs.emplace_back(
                tr("Equal hashes do not prove a match. Compare the window with the pattern."));
        } else if (exercise_.policy.measure == Measure::comparisons && never_compares()) {
            failure_.signs.emplace_back(tr(
                "The judge sees no comparison in your search. A test of numbers that you compute "
                "from characters does not count. Compare the characters themselves."));
        }
        if (likeness.sentence.empty()) return;
        failure_.signs.insert(failure_.signs.begin(), likeness.sentence);
        failure_.look_alikes = std::move(likeness.ids);
    }

    /// It turns characters into numbers, as a hash does, and that is all.
    bool never_compares() const {
        return yours_.counts.reads > 0 &&
               std::ranges::none_of(observed_.observations, [](const Observation& seen) {
                   return seen.counts.comparisons > 0;
               });
    }

    Expectations& expectations_;
    const Exercise& exercise_;
    const Stage& stage_;
    const Module& module_;
    const Observed& observed_;
    const std::vector<Case>& cases_;
    Charge charge_;
    Failure failure_;
    Experiments experiments_;
    std::string message_;
    /// The cases that must run first for this one to fail.
    std::vector<const Input*> prelude_;
    bool is_minimal_ = false;
    /// For shrinking. A slow submission gets a larger case, and gets it soon.
    Allowance allowance_{Milliseconds(1000)};
    Recording yours_;
};

}  // namespace

void explain_charge(Expectations& expectations, const Stage& stage, const Module& module,
                    const Observed& observed, const Charge& charge, StageResult& result) {
    Explanation(expectations, stage, module, observed, charge).write_to(result);
}

}  // namespace stringlab
