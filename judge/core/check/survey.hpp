// What a module does on the cases of one batch. A crash on one case does not hide the others.
#pragma once

#include <functional>
#include <optional>
#include <variant>
#include <vector>

#include "core/cases/edges.hpp"
#include "core/check/charge.hpp"

namespace stringlab {

/// Runs each case at most once, when it is first needed. All its runs share one allowance of time.
class Survey {
public:
    Survey(Expectations& expectations, const Batch& batch, const Module& module);

    /// Up to the first fault. The cases that have one of these edges are marked as skipped.
    Observed without(const Edges& left_out = {});

    using Judge = std::function<std::optional<Charge>(const Observed&)>;
    struct Failures {
        /// The edges of failing cases. Unless there is an ordinary charge, all other cases pass.
        Edges edges{};
        /// One that the edges do not excuse.
        std::optional<Charge> ordinary{};
    };
    Failures sort_failures(const Judge& judge);

private:
    bool has_any(std::size_t index, const Edges& edges);
    const Edges& edges_at(std::size_t index);
    /// A program starts anew for each case, and may fill huge tables each time. While its answers
    /// are right, it gets the time for that once.
    bool grant_time_to_start();
    void run_from(std::size_t first, const Edges& left_out);

    Expectations& expectations_;
    Batch batch_;
    const Module& module_;
    const std::vector<Case>& cases_;
    std::vector<std::variant<std::monostate, Observation, Fault>> outcomes_;
    std::vector<std::optional<Edges>> edges_;
    Allowance allowance_;
    bool has_asked_for_time_ = false;
};

}  // namespace stringlab
