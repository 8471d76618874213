#include "core/check/charge.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

using Observations = std::vector<Observation>;

/// Against the first form, if the case departs from all of them.
std::optional<Finding> departure(const Exercise& exercise, const Input& input,
                                 const Observation& seen,
                                 const std::vector<const Observations*>& forms, std::size_t index) {
    std::optional<Finding> first;
    for (const Observations* form : forms) {
        auto finding = judge_policy(exercise, input, seen, (*form)[index]);
        if (!finding) return std::nullopt;
        if (!first) first = std::move(finding);
    }
    return first;
}

std::optional<Charge> first_charge(
    std::size_t cases, const std::function<std::optional<Finding>(std::size_t)>& judge) {
    for (std::size_t i = 0; i < cases; ++i) {
        if (auto finding = judge(i)) return Charge{i, std::move(*finding)};
    }
    return std::nullopt;
}

std::optional<Charge> charge_policy(Expectations& expectations, const Batch& batch,
                                    const Observations& seen) {
    const Exercise& exercise = expectations.exercise();
    const std::vector<Case>& cases = expectations.cases(batch);
    const auto departure_from = [&](const std::vector<const Observations*>& forms) {
        return first_charge(cases.size(), [&](std::size_t i) {
            return departure(exercise, cases[i].input, seen[i], forms, i);
        });
    };
    std::vector<const Observations*> forms{&expectations.expected(batch)};
    std::optional<Charge> from_reference = departure_from(forms);
    if (!from_reference) return std::nullopt;

    std::vector<std::string> names{""};
    for (const Variant& variant : exercise.variants) {
        names.push_back(variant.name);
        forms.push_back(&expectations.expected(batch, variant.name));
        if (!departure_from({forms.back()})) return std::nullopt;
    }
    // A case that no accepted form explains teaches more than one that a variant does.
    std::optional<Charge> from_all = departure_from(forms);
    if (!from_all) return from_reference;
    from_all->forms = names;
    return from_all;
}

std::optional<Charge> charge_bounds(Expectations& expectations, const Stage& stage,
                                    const Observations& seen) {
    const std::vector<Case>& cases = expectations.cases(stage.batch);
    const std::uint64_t free_steps = fixed_steps(cases, seen);
    std::optional<Charge> charge = first_charge(seen.size(), [&](std::size_t i) {
        return judge_bounds(expectations.exercise(), stage, cases[i].input, seen[i],
                            Author::student, free_steps);
    });
    if (charge) charge->free_steps = free_steps;
    return charge;
}

/// A variant may have tables of its own.
std::optional<Charge> first_wrong_answer(Expectations& expectations, const Batch& batch,
                                         const Observations& seen) {
    const auto against = [&](const std::string& form) {
        const Observations& expected = expectations.expected(batch, form);
        return first_charge(seen.size(),
                            [&](std::size_t i) { return judge_answer(seen[i], expected[i]); });
    };
    std::optional<Charge> charge = against("");
    if (!charge || std::get<Finding>(charge->cause).kind != Finding::Kind::facts) return charge;
    for (const Variant& variant : expectations.exercise().variants) {
        if (!against(variant.name)) return std::nullopt;
    }
    return charge;
}

}  // namespace

Verdict verdict_of(const Fault& fault) {
    switch (fault.kind) {
        case Fault::Kind::not_written: return Verdict::not_written;
        case Fault::Kind::undefined_symbol: return Verdict::compile_error;
        case Fault::Kind::crash: return Verdict::runtime_error;
        case Fault::Kind::steps:
        case Fault::Kind::time: return Verdict::time_limit;
        case Fault::Kind::memory: return Verdict::memory_limit;
        case Fault::Kind::output: break;
    }
    return Verdict::output_limit;
}

Verdict Charge::verdict() const {
    const auto* fault = std::get_if<Fault>(&cause);
    return fault != nullptr ? verdict_of(*fault) : std::get<Finding>(cause).verdict();
}

bool Charge::is_about_the_file() const {
    const auto* fault = std::get_if<Fault>(&cause);
    return verdict() == Verdict::not_written || verdict() == Verdict::compile_error ||
           (fault != nullptr && is_out_of_time(*fault));
}

std::optional<Charge> charge_answers(Expectations& expectations, const Batch& batch,
                                     const Observed& observed) {
    const Observations& seen = observed.observations;
    std::optional<Charge> charge = first_wrong_answer(expectations, batch, seen);
    if (charge || !observed.fault) return charge;
    if (verdict_of(*observed.fault) == Verdict::time_limit) {
        const Exercise& exercise = expectations.exercise();
        const auto first = std::ranges::find(exercise.stages, batch, &Stage::batch);
        const bool is_for_counts =
            first != exercise.stages.end() && batch.kind->traits.has_growing_texts;
        charge = charge_bounds(expectations,
                               is_for_counts ? *first : Stage{.name = "", .batch = batch}, seen);
    }
    return charge ? charge : Charge{seen.size(), *observed.fault};
}

std::optional<Charge> charge_counts(Expectations& expectations, const Stage& stage,
                                    const Observed& observed) {
    const Exercise& exercise = expectations.exercise();
    const Observations& seen = observed.observations;
    const std::vector<Case>& cases = expectations.cases(stage.batch);
    if (stage.criterion == Criterion::counts) {
        if (auto charge = charge_policy(expectations, stage.batch, seen)) return charge;
        if (auto total = judge_total(exercise, cases, seen, expectations.expected(stage.batch))) {
            return Charge{total->index, std::move(total->finding)};
        }
    }
    return charge_bounds(expectations, stage, seen);
}

std::optional<Charge> charge_again(Expectations& expectations, const Stage& stage,
                                   const Module& module, const Charge& charge,
                                   std::span<const Input* const> inputs, Allowance& allowance) {
    const Exercise& exercise = expectations.exercise();
    const Observed observed = expectations.observe_on(module, stage.batch, inputs, &allowance);
    const Observations& seen = observed.observations;
    const auto* finding = std::get_if<Finding>(&charge.cause);
    if (finding == nullptr) {
        if (!observed.fault || observed.fault->kind != std::get<Fault>(charge.cause).kind) {
            return std::nullopt;
        }
        return Charge{seen.size(), *observed.fault};
    }

    // Positions are judged by the naive search, which saves running the reference.
    const bool by_positions = finding->kind == Finding::Kind::positions;
    std::vector<Observations> expected;
    for (const std::string& form : charge.forms) {
        expected.push_back(
            by_positions ? Observations(seen.size())
                         : expectations.expected_on(stage.batch, form, inputs.first(seen.size())));
    }
    const auto forms =
        mapped<const Observations*>(expected, [](const Observations& form) { return &form; });

    auto again = first_charge(seen.size(), [&](std::size_t i) -> std::optional<Finding> {
        auto wrong = judge_answer(seen[i], expected.front()[i]);
        if (!finding->is_about_counts()) return wrong;
        if (wrong) return std::nullopt;
        if (finding->measure == Measure::preprocessing) {
            return judge_preprocessing(exercise, *inputs[i], seen[i]);
        }
        if (finding->kind == Finding::Kind::bound) {
            return judge_bounds(exercise, stage, *inputs[i], seen[i], Author::student,
                                charge.free_steps);
        }
        return departure(exercise, *inputs[i], seen[i], forms, i);
    });
    if (again) {
        again->forms = charge.forms;
        again->free_steps = charge.free_steps;
    }
    return again;
}

}  // namespace stringlab
