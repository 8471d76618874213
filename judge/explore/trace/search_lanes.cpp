#include <nlohmann/json.hpp>

#include <deque>
#include <map>
#include <tuple>

#include "base/language.hpp"
#include "explore/trace/lanes.hpp"
#include "explore/trace/wrong_places.hpp"

namespace stringlab {
namespace {

/// Steps and events together. More would make a page that is slow to load, and hours long to play.
constexpr std::size_t most_moments = 50'000;

/// Pairing sorts and regroups a search's events, so each finds its line by what it is.
class EventLines {
public:
    EventLines() = default;
    explicit EventLines(const Take& take) {
        const Recording& recording = take.recording;
        for (std::size_t index = 0; index < recording.moments.size(); ++index) {
            const FilmMoment& moment = recording.moments[index];
            if (moment.cause != FilmMoment::Cause::event || moment.events == 0) continue;
            lines_[key_of(recording.events[moment.events - 1])].push_back(take.lines[index]);
        }
    }

    /// That of the next such event, or 0.
    int take(const Event& event) {
        const auto found = lines_.find(key_of(event));
        if (found == lines_.end() || found->second.empty()) return 0;
        const int line = found->second.front();
        found->second.pop_front();
        return line;
    }

private:
    using Key = std::tuple<Event::Kind, int, int>;
    static Key key_of(const Event& event) { return {event.kind, event.index, event.position}; }

    std::map<Key, std::deque<int>> lines_;
};

/// Each event is [kind, text position, pattern position, line].
Json search_step_on_page(const std::optional<Step>& step, EventLines& lines) {
    if (!step) return nullptr;
    Json events = Json::array();
    for (const Event& event : step->events) {
        if (event.is_comparison()) {
            events.push_back({event.kind == Event::Kind::match ? "match" : "mismatch",
                              event.position, event.index, lines.take(event)});
        } else if (event.kind == Event::Kind::read) {
            events.push_back({"read", event.position, nullptr, lines.take(event)});
        }
    }
    return {
        {"window", or_null(step->window)}, {"events", std::move(events)}, {"remark", step->remark}};
}

Json lane_of(const std::string& name, const Trace& side) {
    return {{"name", name}, {"matches", side.matches}, {"steps", Json::array()}};
}

/// Nothing unless the submission has a search to show, if only up to a fault.
std::optional<Pairing> pairing_of(const TracePair& trace, const Take* take) {
    if (!trace.submission || !trace.submission->has_search) return std::nullopt;
    if (trace.submission->finished) return trace.pairing;
    if (take == nullptr || take->recording.moments.empty()) return std::nullopt;
    return pair_steps(*trace.exercise, trace.input, trace.reference.steps,
                      steps_of(take->recording));
}

Pairing unpaired(const std::vector<Step>& steps) {
    Pairing pairing;
    for (const Step& step : steps) pairing.pairs.push_back({step});
    return pairing;
}

/// The submission has one only if its tables are written.
void add_figures(Json& page, const Film& film) {
    if (!film.reference.figure) return;
    const Scene theirs(*film.reference.figure);
    page["figures"].push_back({{"name", tr("The automaton")}, {"scene", scene_to_json(theirs)}});
    if (!film.submission || !film.submission->figure) return;
    const Scene yours(*film.submission->figure);
    const auto wrong = first_wrong_state(theirs, yours, film.trace.input.pattern);
    page["figures"][0]["name"] = tr("The reference's automaton");
    page["figures"].push_back({{"name", tr("Your automaton")}, {"scene", scene_to_json(yours)}});
    if (!wrong) return;
    page["figures"][0]["right"] = wrong->theirs;
    page["figures"][1]["wrong"] = wrong->yours;
}

}  // namespace

void add_search_lanes(Json& page, const Film& film) {
    const TracePair& trace = film.trace;
    const bool has_take = film.submission && !film.submission->takes.empty();
    const Take* take = has_take ? &film.submission->takes.front() : nullptr;
    const std::optional<Pairing> paired = pairing_of(trace, take);
    const auto [pairs, difference] = paired ? *paired : unpaired(trace.reference.steps);

    Json lanes = Json::array({lane_of(tr("Reference"), trace.reference)});
    if (paired && trace.submission) {
        lanes.push_back(lane_of(film.file, *trace.submission));
        if (take != nullptr && take->is_cut) lanes[1]["fault"] = take->problem;
    }
    EventLines no_lines;
    EventLines lines = take != nullptr ? EventLines(*take) : EventLines();
    std::size_t moments = 0;
    std::size_t shown = 0;
    for (; shown < pairs.size() && moments < most_moments; ++shown) {
        const auto& [reference, submission] = pairs[shown];
        lanes[0]["steps"].push_back(search_step_on_page(reference, no_lines));
        if (paired) lanes[1]["steps"].push_back(search_step_on_page(submission, lines));
        moments += 1 + (reference ? reference->events.size() : 0) +
                   (submission ? submission->events.size() : 0);
    }
    page["lanes"] = std::move(lanes);
    page["first_difference"] = difference && *difference < shown ? Json(*difference) : Json();
    page["complete"] = shown == pairs.size();
    if (shown < pairs.size()) {
        page["notes"].push_back(trn("This page holds the first {1} of {0} step.",
                                    "This page holds the first {1} of {0} steps.", pairs.size(),
                                    with_commas(shown)));
    }
    // Paired steps leave out the work that the exercise does not judge, so it cannot be summed.
    const bool by_reads = trace.exercise->policy.measure == Measure::reads;
    page["counts_comparisons"] = !by_reads || (!paired && trace.reference.counts.comparisons > 0);
    page["counts_reads"] = by_reads || (!paired && trace.reference.counts.reads > 0);
    add_figures(page, film);
}

}  // namespace stringlab
