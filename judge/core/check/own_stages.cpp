#include "core/check/own_stages.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "core/check/stages.hpp"
#include "core/forms/wishes.hpp"

namespace stringlab {
namespace {

/// Only where the policy fixes the work, and that work depends on the tables. One pass over the
/// text, or a bound, can be kept with any table.
bool work_shows_tables(Expectations& expectations, const Stage& counted) {
    const Policy& policy = expectations.exercise().policy;
    if (policy.kind == Policy::Kind::bounded || expectations.options().tolerance) return false;
    const std::vector<Case>& cases = expectations.cases(counted.batch);
    const std::vector<Observation>& expected = expectations.expected(counted.batch);
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const Input& input = cases[i].input;
        const bool has_windows = input.pattern.size() <= input.text.size();
        if (has_windows && measured(expected[i].counts, policy.measure) != input.text.size()) {
            return true;
        }
    }
    return false;
}

void judge_tables_by_effect(CheckResult& result, Expectations& expectations, const Module& module) {
    const std::vector<Stage>& stages = expectations.exercise().stages;
    const auto counted = std::ranges::find(stages, Criterion::counts, &Stage::criterion);
    if (counted == stages.end() || !work_shows_tables(expectations, *counted)) return;
    const bool is_proved = result.stages[counted - stages.begin()].verdict == Verdict::accepted;
    for (std::size_t i = 0; i < stages.size(); ++i) {
        StageResult& stage = result.stages[i];
        if (module.serves(stages[i].batch.call) || stage.verdict == Verdict::accepted) continue;
        stage.verdict = is_proved ? Verdict::accepted : Verdict::not_written;
        stage.message =
            is_proved
                ? tr("judged by their effect: your windows, counts and preprocessing are right")
                : tr("waits for the stage {}", counted->name);
    }
}

}  // namespace

std::vector<StageResult> unserved_stages(Expectations& expectations, const Batch& batch,
                                         const Module& module) {
    std::vector<StageResult> results;
    if (module.skeleton) {
        results = judge_batch(expectations, batch, *module.skeleton, Feedback::verdict_only);
    }
    if (!results.empty() && std::ranges::count(results, Verdict::accepted, &StageResult::verdict) ==
                                std::ssize(results)) {
        return results;
    }
    results.clear();
    for (const Stage& stage : expectations.exercise().stages) {
        if (stage.batch != batch) continue;
        results.push_back(blank_result(stage, Verdict::not_written,
                                       tr("the work of your code does not show this part. To have "
                                          "it judged, write the functions of the skeleton.")));
    }
    return results;
}

void complete_own_result(CheckResult& result, Expectations& expectations, const Module& module) {
    if (!module.reading) return;
    const OwnReading& reading = *module.reading;
    result.reading = reading.sentence;
    if (!reading.table.empty()) return;
    judge_tables_by_effect(result, expectations, module);
    const StageResult* failed = result.deciding_stage();
    if (failed == nullptr || !failed->failure || !failed->fails_only_on.empty()) return;
    if (failed->verdict != Verdict::wrong_answer || reading.fits) return;
    result.advice = {
        tr("If the judge has misread your file, put this comment in it, and correct it:"),
        "    " + wishes_comment(reading)};
}

}  // namespace stringlab
