#include "core/verdict/attempts.hpp"

#include <algorithm>

namespace stringlab {
namespace {

int distinct_count(const std::vector<int>& positions) {
    if (positions.size() <= 2) return positions.front() == positions.back() ? 1 : 2;
    thread_local std::vector<int> sorted;
    sorted = positions;
    std::ranges::sort(sorted);
    return static_cast<int>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
}

}  // namespace

std::size_t Attempt::cost(const Policy& policy) const {
    return compared.size() - static_cast<std::size_t>(std::min(repeats(), policy.guards));
}

std::optional<Lapse> Attempt::lapse(const Policy& policy, std::size_t m) const {
    if (until_mismatch && *until_mismatch < compared.size()) return Lapse::goes_on_after_mismatch;
    if (repeats() > policy.guards) return Lapse::repeats_positions;
    if (!until_mismatch && distinct + policy.implied < static_cast<int>(m)) {
        return Lapse::stops_undecided;
    }
    return std::nullopt;
}

void for_each_attempt(std::span<const Event> events,
                      const std::function<void(const Attempt&)>& visit) {
    Attempt attempt;
    const auto finish = [&] {
        if (attempt.compared.empty()) return;
        attempt.distinct = distinct_count(attempt.compared);
        visit(attempt);
        attempt.compared.clear();
        attempt.until_mismatch.reset();
    };
    for (const Event& event : events) {
        if (!event.is_comparison()) continue;
        const int window = event.position - event.index;
        if (window != attempt.window) finish();
        attempt.window = window;
        attempt.compared.push_back(event.index);
        if (event.kind == Event::Kind::mismatch && !attempt.until_mismatch) {
            attempt.until_mismatch = attempt.compared.size();
        }
    }
    finish();
}

std::vector<Attempt> attempts_in(std::span<const Event> events) {
    std::vector<Attempt> attempts;
    for_each_attempt(events, [&attempts](const Attempt& attempt) { attempts.push_back(attempt); });
    return attempts;
}

}  // namespace stringlab
