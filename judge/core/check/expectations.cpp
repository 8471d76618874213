#include "core/check/expectations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/lists.hpp"

namespace stringlab {

Expectations::PerBatch& Expectations::of(const Batch& batch) {
    const auto first_stage = std::ranges::find(exercise_.stages, batch, &Stage::batch);
    const std::scoped_lock lock(mutex_);
    return batches_[first_stage - exercise_.stages.begin()];
}

Expectations& Expectations::of(const Module& module) {
    if (whole_ != nullptr || !module.reading || !module.reading->stops_at_first_match()) {
        return *this;
    }
    const std::scoped_lock lock(mutex_);
    if (!up_to_first_match_) {
        up_to_first_match_ = std::make_unique<Expectations>(toolchain_, exercise_, options_, this);
    }
    return *up_to_first_match_;
}

const std::vector<Case>& Expectations::cases(const Batch& batch) {
    if (whole_ != nullptr) return whole_->cases(batch);
    PerBatch& known = of(batch);
    std::call_once(known.generated, [&] {
        known.cases = options_.seed && options_.only_added_cases
                          ? added_cases(exercise_, batch, *options_.seed)
                          : cases_for(exercise_, batch, options_.seed);
    });
    return known.cases;
}

const std::vector<Observation>& Expectations::expected(const Batch& batch,
                                                       const std::string& variant) {
    PerBatch& known = of(batch);
    const std::scoped_lock lock(known.mutex);
    if (!known.expected.contains(variant)) {
        known.expected.emplace(variant, recall_or_run(batch, variant));
    }
    return known.expected.at(variant);
}

std::vector<Observation> Expectations::recall_or_run(const Batch& batch,
                                                     const std::string& variant) {
    const std::vector<const Input*> inputs = inputs_of(cases(batch));
    // What a private seed expects is not worth keeping, and is safer nowhere on the disk.
    if (options_.seed) return expected_on(batch, variant, inputs);

    const std::string& stage = std::ranges::find(exercise_.stages, batch, &Stage::batch)->name;
    const std::string name = digest({own_identity(), toolchain_.digest_of(exercise_), stage,
                                     variant, whole_ != nullptr ? "first" : ""}) +
                             ".expected";
    auto stored = decode_observations(toolchain_.cache().recall(name).value_or(""));
    if (stored && stored->size() == inputs.size()) return std::move(*stored);
    std::vector<Observation> observations = expected_on(batch, variant, inputs);
    toolchain_.cache().remember(name, encode_observations(observations));
    return observations;
}

Observed Expectations::observe_within(const CaseLimits& limits, const Module& module,
                                      const Batch& batch, std::span<const Input* const> inputs,
                                      Allowance* allowance) const {
    const bool counted = std::ranges::any_of(exercise_.stages, [&batch](const Stage& stage) {
        return stage.batch.call == batch.call && stage.criterion == Criterion::counts;
    });
    Observed observed;
    observed.observations.reserve(inputs.size());
    const RunOutcome outcome =
        run_cases(toolchain_, module,
                  {batch.call, counted ? Detail::events : Detail::counts, limits, allowance},
                  inputs, [&](std::size_t index, const Recording& recording) {
                      observed.observations.push_back(
                          observe(exercise_.policy, batch, *inputs[index], recording, extent()));
                  });
    observed.observations.resize(outcome.finished);
    observed.fault = outcome.fault;
    return observed;
}

Observed Expectations::observe_on(const Module& module, const Batch& batch,
                                  std::span<const Input* const> inputs,
                                  Allowance* allowance) const {
    return observe_within(options_.limits, module, batch, inputs, allowance);
}

std::vector<Observation> Expectations::expected_on(const Batch& batch, const std::string& variant,
                                                   std::span<const Input* const> inputs) const {
    Observed observed =
        observe_within(reference_limits, toolchain_.reference(exercise_, variant), batch, inputs);
    const auto wrong = std::ranges::find_if(observed.observations, [](const Observation& seen) {
        return !seen.right_positions || !seen.broken.empty();
    });
    const bool all_right = wrong == observed.observations.end();
    if (all_right && !observed.fault) return std::move(observed.observations);
    throw JudgeFault(fmt::format(
        "{} fails on {}. {}", toolchain_.kit().solution(exercise_, variant).filename().string(),
        batch.describe(*inputs[static_cast<std::size_t>(wrong - observed.observations.begin())]),
        all_right && observed.fault ? observed.fault->what : wrong->broken));
}

std::vector<const Input*> inputs_of(const std::vector<Case>& cases) {
    return mapped<const Input*>(cases, [](const Case& each) { return &each.input; });
}

std::vector<const Input*> inputs_of(const std::vector<Input>& inputs) {
    return mapped<const Input*>(inputs, [](const Input& input) { return &input; });
}

}  // namespace stringlab
