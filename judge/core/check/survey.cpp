#include "core/check/survey.hpp"

#include <algorithm>

#include "base/ranges.hpp"
#include "core/check/pace.hpp"

namespace stringlab {
namespace {

/// A structure has more batches, and lighter ones. A seed adds cases, and must not fail what passes
/// without it. A program starts anew for each case, and may clear huge arrays each time.
Milliseconds batch_allowance(const Expectations& expectations, const Module& module) {
    const CheckOptions& options = expectations.options();
    const Milliseconds for_one =
        std::max(CaseLimits().cpu_ms, options.limits.cpu_ms) * Milliseconds(1);
    const int halves = expectations.exercise().takes_plain_code() ? 5 : 3;
    return scaled_limit(for_one * halves / 2, machine_slowness()) *
           expectations.exercise().patience * (options.seed ? 2 : 1) * (module.reading ? 4 : 1);
}

}  // namespace

Survey::Survey(Expectations& expectations, const Batch& batch, const Module& module)
    : expectations_(expectations),
      batch_(batch),
      module_(module),
      cases_(expectations.cases(batch)),
      outcomes_(cases_.size()),
      edges_(cases_.size()),
      allowance_{batch_allowance(expectations, module)} {}

Observed Survey::without(const Edges& left_out) {
    Observed observed;
    observed.observations.reserve(cases_.size());
    for (std::size_t i = 0; i < cases_.size() && !observed.fault; ++i) {
        if (has_any(i, left_out)) {
            observed.observations.push_back({.skipped = true});
            continue;
        }
        if (std::holds_alternative<std::monostate>(outcomes_[i])) run_from(i, left_out);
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
    return ranges::any_of(edges, [&](Edge edge) { return edges_at(index).contains(edge); });
}

const Edges& Survey::edges_at(std::size_t index) {
    std::optional<Edges>& known = edges_[index];
    if (!known) known = edges_of(batch_, cases_[index].input);
    return *known;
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
    if (observed.fault) outcomes_[indices.at(observed.observations.size())] = *observed.fault;
}

}  // namespace stringlab
