#include "core/check/stages.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/parallel.hpp"
#include "core/check/explain.hpp"
#include "core/check/faults.hpp"
#include "core/check/own_stages.hpp"
#include "core/check/survey.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

Totals totals_of(Expectations& expectations, const Batch& batch, const Observed& observed) {
    const Measure measure = expectations.exercise().policy.measure;
    const std::vector<Case>& cases = expectations.cases(batch);
    const std::vector<Observation>& expected = expectations.expected(batch);
    Totals totals{name_of(measure)};
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const Input& input = cases[i].input;
        if (observed.observations[i].skipped || input.pattern.size() > input.text.size()) continue;
        totals.submission += measured(observed.observations[i].counts, measure);
        totals.reference += measured(expected[i].counts, measure);
    }
    return totals;
}

bool is_tolerated(const CheckOptions& options, const std::optional<Totals>& totals) {
    if (!options.tolerance) return false;
    if (std::isinf(*options.tolerance)) return true;
    if (!totals) return false;
    const auto [fewer, more] = std::minmax(totals->submission, totals->reference);
    return static_cast<double>(more) <= *options.tolerance * static_cast<double>(fewer);
}

std::string acceptance(const Exercise& exercise, const StageResult& result) {
    std::string words = trn("{} case", "{} cases", result.cases);
    if (!result.totals || result.totals->submission + result.totals->reference == 0) return words;
    return tr("{:s}; {:s}, the reference {}", words,
              amount(result.totals->submission, exercise.policy.measure),
              with_commas(result.totals->reference));
}

std::string with_left_out(std::string message, const Module& module, const Observed& observed) {
    const auto count = [&](LeftOut reason) {
        return std::ranges::count(observed.observations, reason, &Observation::left_out);
    };
    const std::string unheld = module.reading ? module.reading->feed.unheld : "";
    const std::size_t by_letters = count(LeftOut::nul) + count(LeftOut::letters);
    if (by_letters > 0 && unheld.size() <= 1) {
        message = trn("{1:s}. Left out: {0} case with a NUL, because a C string cannot hold one.",
                      "{1:s}. Left out: {0} cases with a NUL, because a C string cannot hold one.",
                      by_letters, message);
    } else if (by_letters > 0) {
        Lines reasons{tr("a NUL")};
        if (module.reading && module.reading->feed.lines.size() > 1) {
            reasons.push_back(tr("an empty text"));
        }
        if (contains(unheld, "\n")) {
            reasons.push_back(contains(unheld, " ") ? tr("a blank") : tr("a line end"));
        }
        if (contains(unheld, " ")) reasons.push_back(tr("a control character"));
        if (contains(unheld, "\xFF")) reasons.push_back(tr("a byte above 127"));
        if (contains(unheld, "0")) reasons.push_back(tr("a digit (you print the input again)"));
        message =
            trn("{1:s}. Left out: {0} case with {2:s}.", "{1:s}. Left out: {0} cases with {2:s}.",
                by_letters, message, in_words(reasons, "or"));
    }
    if (count(LeftOut::size) == 0) return message;
    return message + (by_letters > 0 ? " " : ". ") +
           trn("Left out: {} case that does not fit the arrays that you read into.",
               "Left out: {} cases that do not fit the arrays that you read into.",
               count(LeftOut::size));
}

/// Judges the stages that share one batch.
class BatchJudge {
public:
    BatchJudge(Expectations& expectations, const Batch& batch, const Module& module,
               Feedback feedback)
        : expectations_(expectations),
          module_(module),
          feedback_(feedback),
          survey_(expectations, batch, module),
          observed_(survey_.without()) {}

    bool has_right_answers(const Stage& stage) const {
        return !charge_answers(expectations_, stage.batch, observed_);
    }

    StageResult judge(const Stage& stage) {
        StageResult result = blank_result(stage, Verdict::accepted, "");
        const std::size_t left_out =
            std::ranges::count(observed_.observations, true, &Observation::skipped);
        result.cases = observed_.observations.size() - left_out;
        if (stage.criterion == Criterion::counts && has_right_answers(stage)) {
            result.totals = totals_of(expectations_, stage.batch, observed_);
        }
        if (const auto charge = charge_of(stage, observed_)) {
            result.verdict = charge->verdict();
            if (result.verdict == Verdict::wrong_count && module_.has_unseen_copies) {
                throw JudgeFault(tr(
                    "on this processor the judge cannot follow plain copies of characters. Keep "
                    "them in lab::String and lab::Char, or check the file on an x86-64 machine."));
            }
            if (feedback_ == Feedback::full) explain(stage, *charge, result);
        } else if (result.cases == 0 && left_out > 0) {
            result.verdict = Verdict::not_written;
            result.message =
                tr("no case of this stage fits the arrays that you read into. Make them larger.");
        } else if (borrows(stage)) {
            result.verdict = Verdict::not_written;
            result.message = tr("this exercise does not give {:s}: write it yourself",
                                in_words(module_.borrowed));
        } else {
            if (result.totals && result.totals->submission == 0) credit_looks(*result.totals);
            result.message = acceptance(expectations_.exercise(), result);
            const bool is_first = stage.name == std::ranges::find(expectations_.exercise().stages,
                                                                  stage.batch, &Stage::batch)
                                                    ->name;
            if (is_first || !module_.reading) {
                result.message = with_left_out(result.message, module_, observed_);
            }
        }
        return result;
    }

    /// Wrong answers are explained once, by the first stage that needs them right.
    StageResult judge_after(const StageResult& first, const Stage& stage) {
        StageResult result =
            blank_result(stage, first.verdict, tr("waits for the stage {}", first.name));
        if (feedback_ != Feedback::full) return result;
        if (!first.fails_only_on.empty()) {
            add_ordinary_counts(stage, first.name, result);
        } else {
            judge_without_erase(stage, first.name, result);
        }
        return result;
    }

private:
    /// A search with lists of edges reads each character by comparing it.
    void credit_looks(Totals& totals) const {
        const CheckOptions& options = expectations_.options();
        if (expectations_.exercise().policy.measure != Measure::reads || options.tolerance) return;
        for (const Observation& seen : observed_.observations) {
            totals.submission += seen.counts.looks;
        }
    }

    bool borrows(const Stage& stage) const {
        return stage.criterion == Criterion::facts && !module_.borrowed.empty();
    }

    std::optional<Charge> charge_of(const Stage& stage, const Observed& observed) const {
        if (auto charge = charge_answers(expectations_, stage.batch, observed)) return charge;
        std::optional<Totals> totals;
        if (stage.criterion == Criterion::counts && expectations_.options().tolerance) {
            totals = totals_of(expectations_, stage.batch, observed);
        }
        if (is_tolerated(expectations_.options(), totals)) return std::nullopt;
        return charge_counts(expectations_, stage, observed);
    }

    Survey::Failures failures_of(const Stage& stage) {
        return survey_.sort_failures(
            [&](const Observed& observed) { return charge_of(stage, observed); });
    }

    void explain(const Stage& stage, const Charge& charge, StageResult& result) {
        if (charge.is_about_the_file()) {
            Toolchain& toolchain = expectations_.toolchain();
            const auto& fault = std::get<Fault>(charge.cause);
            const auto missing =
                missing_function_sentence(toolchain, expectations_.exercise(), module_, fault);
            result.message =
                missing ? *missing
                        : fault_sentence(toolchain, module_, fault, expectations_.options().limits);
            return;
        }
        const auto [edges, ordinary] = failures_of(stage);
        if (!ordinary && !borrows(stage)) result.fails_only_on = edges;
        if (ordinary && !edges.empty() && ordinary->verdict() == charge.verdict()) {
            // An ordinary case teaches more than an edge.
            return explain_charge(expectations_, stage, module_, survey_.without(edges), *ordinary,
                                  result);
        }
        explain_charge(expectations_, stage, module_, observed_, charge, result);
    }

    void add_ordinary_counts(const Stage& stage, const std::string& first, StageResult& result) {
        const auto [edges, ordinary] = failures_of(stage);
        const Finding* finding = ordinary ? std::get_if<Finding>(&ordinary->cause) : nullptr;
        if (!ordinary) {
            result.fails_only_on = edges;
            result.message =
                tr("waits for the stage {}. On the ordinary cases, your counts are right.", first);
        } else if (finding != nullptr && finding->kind == Finding::Kind::total) {
            result.message = tr(
                "waits for the stage {}. On the ordinary cases, your counts are too high.", first);
        } else if (finding != nullptr) {
            const Input& input = expectations_.cases(stage.batch)[ordinary->index].input;
            result.message =
                tr("waits for the stage {}. On the ordinary cases, your counts are wrong. For "
                   "{:s}: {:s}",
                   first, stage.batch.describe(input), finding->message);
        }
    }

    /// Lectures do not teach erase, so the counts are also judged on the cases that have none.
    void judge_without_erase(const Stage& stage, const std::string& first, StageResult& result) {
        Stage plain = stage;
        plain.batch.kind = stage.batch.kind->traits.without_erase;
        if (plain.batch.kind == nullptr ||
            !is_among(plain.batch, expectations_.exercise().batches())) {
            return;
        }
        const auto [edges, ordinary] =
            BatchJudge(expectations_, plain.batch, module_, feedback_).failures_of(plain);
        if (ordinary) return;
        result.fails_only_on = edges;
        result.fails_only_on.insert(Edge::erase);
        result.message = tr(
            "waits for the stage {}. On the ordinary cases without erase, your counts are right.",
            first);
    }

    Expectations& expectations_;
    const Module& module_;
    Feedback feedback_;
    Survey survey_;
    Observed observed_;
};

}  // namespace

std::vector<StageResult> judge_batch(Expectations& expectations, const Batch& batch,
                                     const Module& module, Feedback feedback) {
    if (!module.serves(batch.call)) return unserved_stages(expectations, batch, module);
    BatchJudge judge(expectations.of(module), batch, module, feedback);
    std::vector<StageResult> results;
    for (const Stage& stage : expectations.exercise().stages) {
        if (stage.batch != batch) continue;
        results.push_back(results.empty() || judge.has_right_answers(stage)
                              ? judge.judge(stage)
                              : judge.judge_after(results.front(), stage));
    }
    return results;
}

CheckResult judge_module(Expectations& expectations, const Module& module, Feedback feedback) {
    const std::vector<Batch> batches = expectations.exercise().batches();
    std::vector<std::vector<StageResult>> judged(batches.size());
    for_each_in_parallel(batches.size(), [&](std::size_t i) {
        judged[i] = judge_batch(expectations, batches[i], module, feedback);
    });
    CheckResult result = uniform_result(expectations.exercise(), Verdict::judge_error, "");
    result.file = module.source_name;
    result.advice = module.about.advice;
    result.not_admitted = module.about.not_admitted;
    result.manner = module.manner;
    result.seed = expectations.options().seed;
    for (std::vector<StageResult>& stages : judged) {
        result.cases += stages.front().cases;
        for (StageResult& stage : stages) {
            const auto place = std::ranges::find(result.stages, stage.name, &StageResult::name);
            *place = std::move(stage);
        }
    }
    complete_own_result(result, expectations, module);
    return result;
}

}  // namespace stringlab
