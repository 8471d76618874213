#include "core/forms/discovery.hpp"

#include <tuple>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/forms/dialect.hpp"
#include "core/forms/meaning.hpp"
#include "core/kinds/kind.hpp"
#include "core/verdict/rules.hpp"

namespace stringlab {
namespace {

/// What shows that an entry is a search.
enum class Sign { none, fails, looks_at_the_text, yes_or_no, finds };

struct Fit {
    const OwnBuild::Candidate* candidate = nullptr;
    Module module{};
    Sign sign = Sign::none;
    Meaning meaning{};
    /// Whether its work is mostly that of the exercise's algorithm.
    bool agrees = false;
    bool is_admitted = false;

    bool is_faultless() const {
        return meaning.right == std::ranges::count_if(probes(), [](const Probe& probe) {
                   return probe.kind != Probe::Kind::blanks;
               });
    }
    auto rank() const {
        return std::tuple(sign, agrees, meaning.fits && is_admitted, meaning.fits, -meaning.misfits,
                          meaning.right, is_admitted);
    }
};

std::string bytes_from(int first, int last) {
    std::string bytes;
    for (int byte = first; byte <= last; ++byte) bytes += static_cast<char>(byte);
    return bytes;
}

/// No C string holds a NUL, and no line a line end.
std::string never_held(const Feed& feed) {
    return std::string(1, '\0') + (feed.lines.empty() ? "" : "\n\r");
}

Sign sign_of(const Trial& trial, const Meaning& meaning, bool is_program) {
    bool has_finished = false;
    for (const std::optional<Recording>& recording : trial.recordings) {
        if (!recording) continue;
        has_finished = true;
        const bool has_all = !is_program || recording->output.has_read_all != 0;
        if (!has_all || (!meaning.fits && recording->counts.looks == 0)) continue;
        if (meaning.is_yes_or_no) return Sign::yes_or_no;
        return meaning.finds ? Sign::finds : Sign::looks_at_the_text;
    }
    return has_finished ? Sign::none : Sign::fails;
}

class Discoverer {
public:
    Discoverer(Toolchain& toolchain, const Exercise& exercise, const Admission& admission,
               const Wishes& wishes)
        : toolchain_(toolchain), exercise_(exercise), admission_(admission), wishes_(wishes) {}

    Discovery among(const OwnBuild& build) {
        has_rivals_ = std::ranges::any_of(build.candidates(), [&](const OwnBuild::Candidate& each) {
            return each.entry.name != "main" &&
                   each.entry.name != build.candidates().front().entry.name;
        });
        Fit best;
        for (const OwnBuild::Candidate& candidate : build.candidates()) {
            if (candidate.entry.table != nullptr && best.sign >= Sign::looks_at_the_text) break;
            Built built = build.link(candidate);
            const Module* module = std::get_if<Module>(&built);
            if (module == nullptr) return {std::move(built)};
            Fit fit = candidate.entry.table != nullptr ? fit_as_table(candidate, *module)
                                                       : best_way(candidate, *module);
            if (is_better(fit, best)) best = std::move(fit);
            if (best.is_faultless() && best.agrees && best.is_admitted) break;
        }
        if (best.sign == Sign::yes_or_no) return {.yes_or_no = best.candidate->entry.name};
        if (best.sign == Sign::none || !best.is_admitted || !best.module.reading) return {};
        const InLanguage stored(english);
        best.module.reading->sentence = best.candidate->form->sentence(*best.module.reading);
        best.module.reading->fits = best.meaning.fits;
        return {std::move(best.module)};
    }

private:
    static bool is_better(const Fit& fit, const Fit& best) {
        if (fit.rank() <= best.rank()) return false;
        // A later form is taken only if its main does what the function needs to be right.
        const bool reports_as_much = fit.meaning.answer.reports >= best.meaning.answer.reports;
        if (best.is_admitted && fit.candidate->form != best.candidate->form) {
            return best.meaning.fits ? fit.is_faultless() && reports_as_much
                                     : fit.sign > best.sign || fit.meaning.fits;
        }
        if (!best.meaning.fits || !best.is_admitted) return true;
        // A helper that finds one match may be right, where the search that it serves is wrong.
        const bool is_its_helper = is_among(fit.candidate->entry.name, best.candidate->entry.calls);
        return reports_as_much || !(best.agrees || is_its_helper);
    }

    Fit best_way(const OwnBuild::Candidate& candidate, const Module& module) {
        Fit best;
        int tried = 0;
        for (const OwnEntry::Way& way : candidate.entry.ways) {
            const bool has_text_first = is_text_first(way.feed);
            if (wishes_.is_text_first.value_or(has_text_first) != has_text_first) continue;
            Fit fit = fit_of(candidate, module, way);
            // An unlikely way to call it may well crash it.
            if (fit.sign <= (tried++ > 0 ? Sign::fails : Sign::none)) continue;
            if (fit.rank() > best.rank()) best = std::move(fit);
            // A wrong number for a function may show on the tricky probes alone.
            const bool is_found = way.feed.lines.empty() ? best.is_faultless() : best.meaning.fits;
            if (is_found || allowance_.is_spent()) break;
        }
        return best;
    }

    Fit fit_of(const OwnBuild::Candidate& candidate, Module module, const OwnEntry::Way& way) {
        OwnReading& reading =
            module.reading.emplace(OwnReading{candidate.entry.name, way.title, way.feed});
        reading.call = search_call;
        reading.feed.unheld = never_held(way.feed);
        const Trial trial = try_probes(toolchain_, module, allowance_);
        // What an assignment fixes, the student cannot overrule.
        const bool is_fixed = reading.is_program() && !admission_.output.empty();
        const Meaning meaning =
            is_fixed ? meaning_of(trial, {}, admission_.output) : meaning_of(trial, wishes_, {});
        reading.answer = meaning.answer;
        reading.feed.unheld += also_unheld(module, trial, meaning);
        module.manner.reports = meaning.answer.reports;
        const Sign sign = sign_of(trial, meaning, reading.is_program());
        const bool agrees =
            sign != Sign::none && (!has_rivals_ || works_as_the_reference(trial, reading));
        const bool is_admitted = admission_.admits(module.manner);
        return {&candidate, std::move(module), sign, meaning, agrees, is_admitted};
    }

    std::string also_unheld(const Module& module, const Trial& trial,
                            const Meaning& meaning) const {
        const bool reads_words =
            module.manner.form == program_form && !is_given_blanks(trial, meaning);
        const bool echoes = meaning.answer.field.slot == Field::printed && echoes_input(trial);
        const bool is_signed = module.dialect && is_among(signed_char_flag, module.dialect->flags);
        return (reads_words ? bytes_from(1, ' ') : "") + (echoes ? bytes_from('0', '9') : "") +
               (is_signed ? bytes_from(128, 255) : "");
    }

    bool is_given_blanks(const Trial& trial, const Meaning& meaning) const {
        if (!admission_.input.empty()) {
            return std::ranges::any_of(
                admission_.input, [](const std::string& line) { return line.ends_with("-line"); });
        }
        const auto splits_a_line = [](const std::optional<Recording>& recording) {
            return recording && recording->output.reads_whole_lines == 0;
        };
        return meaning.holds_blanks ||
               (trial.recordings.front() && std::ranges::none_of(trial.recordings, splits_a_line));
    }

    /// A lab report may have three searches in one file.
    bool works_as_the_reference(const Trial& trial, const OwnReading& reading) {
        if (!reference_) {
            Allowance allowance{Milliseconds(20'000)};
            reference_ = try_probes(toolchain_, toolchain_.reference(exercise_), allowance);
        }
        const auto stage =
            std::ranges::find(exercise_.stages, Criterion::counts, &Stage::criterion);
        if (stage == exercise_.stages.end()) return true;
        const Extent extent =
            reading.stops_at_first_match() ? Extent::first_match : Extent::whole_text;
        std::size_t alike = 0;
        for (std::size_t i = 0; i < probes().size(); ++i) {
            const auto& yours = trial.recordings[i];
            const auto& theirs = reference_->recordings[i];
            if (!yours || !theirs) continue;
            const Input& input = probes()[i].input;
            const Observation seen = observe(exercise_.policy, stage->batch, input, *yours, extent);
            const Observation expected =
                observe(exercise_.policy, stage->batch, input, *theirs, extent);
            if (judge_policy(exercise_, input, seen, expected)) continue;
            if (!judge_bounds(exercise_, *stage, input, seen)) ++alike;
        }
        return 3 * alike >= 2 * probes().size();
    }

    Fit fit_as_table(const OwnBuild::Candidate& candidate, Module module) {
        const Stage& stage = *candidate.entry.table;
        const std::string word = "abacaba";
        const Input input{stage.batch.kind->traits.has_pattern ? word : "",
                          stage.batch.kind->traits.has_text ? word : ""};
        Fit best;
        for (const OwnEntry::Way& way : candidate.entry.ways) {
            OwnReading& reading =
                module.reading.emplace(OwnReading{candidate.entry.name, way.title, way.feed});
            reading.call = stage.batch.call;
            reading.table = stage.program;
            reading.feed.unheld = bytes_from(0, ' ');
            const SingleRun run = run_single(
                toolchain_, module, {reading.call, Detail::counts, {}, &allowance_}, input);
            const Output& output = run.recording.output;
            const std::size_t numbers = printed_numbers(output.answer()).size();
            const Sign sign = run.fault                                 ? Sign::fails
                              : output.has_read_all != 0 && numbers > 0 ? Sign::finds
                                                                        : Sign::none;
            const Fit fit{&candidate, module, sign, {.fits = numbers == word.size()}, true, true};
            if (fit.rank() > best.rank()) best = fit;
            if (best.meaning.fits) break;
        }
        return best;
    }

    Toolchain& toolchain_;
    const Exercise& exercise_;
    const Admission& admission_;
    const Wishes& wishes_;
    /// Whether more than one function may be the search.
    bool has_rivals_ = false;
    std::optional<Trial> reference_;
    Allowance allowance_{Milliseconds(6000)};
};

}  // namespace

Discovery discover(Toolchain& toolchain, const Exercise& exercise, const OwnBuild& build,
                   const Admission& admission, const Wishes& wishes) {
    return Discoverer(toolchain, exercise, admission, wishes).among(build);
}

}  // namespace stringlab
