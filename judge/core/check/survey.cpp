#include "core/check/survey.hpp"

#include <algorithm>

#include "core/check/pace.hpp"

namespace stringlab {
namespace {

/// A structure has more batches, and lighter ones. A seed adds cases, and must not fail what passes
/// without it.
Milliseconds batch_allowance(const Expectations& expectations) {
    const CheckOptions& options = expectations.options();
    const Milliseconds for_one =
        std::max(CaseLimits().cpu_ms, options.limits.cpu_ms) * Milliseconds(1);
    const int halves = expectations.exercise().takes_plain_code() ? 5 : 3;
    return scaled_limit(for_one * halves / 2, machine_slowness()) *
           expectations.exercise().patience * (options.seed ? 2 : 1);
}

}  // namespace

Survey::Survey(Expectations& expectations, const Batch& batch, const Module& module)
    : expectations_(expectations),
      batch_(batch),
      module_(module),
      cases_(expectations.cases(batch)),
      outcomes_(cases_.size()),
      edges_(cases_.size()),
      allowance_{batch_allowance(expectations)} {}

Observed Survey::without(const Edges& left_out) {
    Observed observed;
    observed.observations.reserve(cases_.size());
    for (std::size_t i = 0; i < cases_.size() && !observed.fault; ++i) {
        if (has_any(i, left_out)) {
            observed.observations.push_back({.skipped = true});
            continue;
        }
        while (std::holds_alternative<std::monostate>(outcomes_[i])) run_from(i, left_out);
        if (const auto* fault = std::get_if<Fault>(&outcomes_[i])) {
            observed.fault = *fault;
        } else {
            observed.observations.push_back(std::get<Observation>(outcomes_[i]));
        }
    }
    return observed;
}

Survey::Failures Survey::sort_failures(const Judge& judge) {
    Failures failures;
    while (auto charge = judge(without(failures.edges))) {
        const Edges& edges = edges_at(charge->index);
        if (edges.empty() || charge->is_about_the_file()) {
            failures.ordinary = std::move(charge);
            return failures;
        }
        failures.edges.insert(edges.begin(), edges.end());
    }
    // A failing case may have had an edge by chance.
    const std::vector<Edge> widest_first(failures.edges.rbegin(), failures.edges.rend());
    for (const Edge edge : widest_first) {
        Edges fewer = failures.edges;
        fewer.erase(edge);
        if (!fewer.empty() && !judge(without(fewer))) failures.edges = fewer;
    }
    return failures;
}

bool Survey::has_any(std::size_t index, const Edges& edges) {
    return std::ranges::any_of(edges, [&](Edge edge) { return edges_at(index).contains(edge); });
}

const Edges& Survey::edges_at(std::size_t index) {
    std::optional<Edges>& known = edges_[index];
    if (!known) known = edges_of(batch_, cases_[index].input);
    return *known;
}

bool Survey::grant_time_to_start() {
    constexpr Milliseconds most(120'000);
    if (!module_.reading || std::exchange(has_asked_for_time_, true)) return false;
    const auto is_wrong = [](const auto& outcome) {
        const auto* seen = std::get_if<Observation>(&outcome);
        return seen != nullptr && !seen->right_positions;
    };
    if (std::ranges::any_of(outcomes_, is_wrong)) return false;
    // The smallest cases show what every start costs. A new process costs something too.
    constexpr std::ptrdiff_t few = 40;
    const std::vector<const Input*> inputs = inputs_of(cases_);
    Allowance trial{most / 20};
    expectations_.observe_on(module_, batch_,
                             std::span(inputs).first(std::min(few, std::ssize(inputs))), &trial);
    const Milliseconds needed = 2 * trial.spent * std::ssize(cases_) / few;
    if (needed > 2 * most) return false;
    allowance_.whole += needed;
    return true;
}

void Survey::run_from(std::size_t first, const Edges& left_out) {
    std::vector<std::size_t> indices;
    std::vector<const Input*> inputs;
    for (std::size_t i = first; i < cases_.size(); ++i) {
        if (has_any(i, left_out)) continue;
        if (std::holds_alternative<Fault>(outcomes_[i])) break;
        if (std::holds_alternative<Observation>(outcomes_[i])) continue;
        indices.push_back(i);
        inputs.push_back(&cases_[i].input);
    }
    Observed observed = expectations_.observe_on(module_, batch_, inputs, &allowance_);
    for (std::size_t i = 0; i < observed.observations.size(); ++i) {
        outcomes_[indices[i]] = std::move(observed.observations[i]);
    }
    if (observed.fault && !(is_out_of_time(*observed.fault) && grant_time_to_start())) {
        outcomes_[indices.at(observed.observations.size())] = *observed.fault;
    }
}

}  // namespace stringlab
