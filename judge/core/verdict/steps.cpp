#include "core/verdict/steps.hpp"

#include <algorithm>
#include <climits>
#include <utility>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/verdict/attempts.hpp"
#include "runtime/terminal_trees/shape_text.hpp"

namespace stringlab {
namespace {

int window_of(const Event& comparison) {
    return comparison.position - comparison.index;
}

bool compares(const Step& step) {
    return std::ranges::any_of(step.events, &Event::is_comparison);
}

std::vector<StepPair> zipped(const std::vector<Step>& reference,
                             const std::vector<Step>& submission) {
    std::vector<StepPair> pairs(std::max(reference.size(), submission.size()));
    for (std::size_t i = 0; i < reference.size(); ++i) pairs[i].reference = reference[i];
    for (std::size_t i = 0; i < submission.size(); ++i) pairs[i].submission = submission[i];
    return pairs;
}

Pairing with_first_difference(std::vector<StepPair> pairs,
                              const std::function<bool(const Step&, const Step&)>& agree) {
    Pairing pairing{std::move(pairs)};
    for (std::size_t i = 0; i < pairing.pairs.size() && !pairing.first_difference; ++i) {
        const auto& [reference, submission] = pairing.pairs[i];
        if (!reference || !submission || !agree(*reference, *submission)) {
            pairing.first_difference = i;
        }
    }
    return pairing;
}

Pairing pair_attempts(const Policy& policy, const Input& input, std::vector<Step> reference,
                      std::vector<Step> submission) {
    const bool any_order = policy.kind == Policy::Kind::any_order;
    if (any_order) {
        const auto window = [](const Step& step) { return step.window.value_or(INT_MIN); };
        std::ranges::stable_sort(reference, {}, window);
        std::ranges::stable_sort(submission, {}, window);
    }
    return with_first_difference(zipped(reference, submission), [&](const Step& theirs,
                                                                    const Step& yours) {
        if (theirs.window != yours.window) return false;
        const Attempt attempt = attempts_in(yours.events).front();
        return any_order ? !attempt.lapse(policy, input.pattern.size())
                         : attempt.cost(policy) == attempts_in(theirs.events).front().cost(policy);
    });
}

/// Reads do not say where a step ends, so the submission's are dealt out as the reference's are.
Pairing pair_reads(const std::vector<Step>& reference, const std::vector<Step>& submission) {
    std::vector<Event> reads;
    for (const Step& step : submission) {
        for (const int position : step.read()) reads.push_back({Event::Kind::read, 0, position});
    }
    std::vector<Step> reading;
    std::vector<Step> dealt;
    auto next = reads.begin();
    for (const Step& step : reference) {
        if (step.read().empty()) continue;
        reading.push_back(step);
        const auto end = next + std::min(std::ssize(step.read()), reads.end() - next);
        if (next != end) dealt.push_back({.events = {next, end}});
        if (next != end && dealt.back().read() == step.read()) dealt.back().window = step.window;
        next = end;
    }
    if (next != reads.end()) dealt.push_back({.events = {next, reads.end()}});
    return with_first_difference(zipped(reading, dealt), [](const Step& theirs, const Step& yours) {
        return theirs.read() == yours.read();
    });
}

/// Stage by stage, so that one that ends early does not put the next out of step.
Pairing pair_pictures(const std::vector<Step>& reference, const std::vector<Step>& submission) {
    std::vector<StepPair> pairs;
    auto yours = submission.begin();
    for (const Step& theirs : reference) {
        pairs.push_back({theirs});
        if (yours == submission.end() || yours->stage != theirs.stage) continue;
        pairs.back().submission = *yours++;
        const bool ends_stage =
            &theirs == &reference.back() || (&theirs + 1)->stage != theirs.stage;
        while (ends_stage && yours != submission.end() && yours->stage == theirs.stage) ++yours;
    }
    return with_first_difference(std::move(pairs), [](const Step& theirs, const Step& other) {
        return theirs.picture == other.picture && theirs.probed() == other.probed();
    });
}

}  // namespace

std::vector<int> Step::compared() const {
    std::vector<int> positions;
    for (const Event& event : events) {
        if (event.is_comparison()) positions.push_back(event.index);
    }
    return positions;
}

std::vector<int> Step::read() const {
    std::vector<int> positions;
    for (const Event& event : events) {
        if (event.kind == Event::Kind::read) positions.push_back(event.position);
    }
    return positions;
}

std::vector<int> Step::probed() const {
    std::vector<int> slots;
    for (const Event& event : events) {
        if (event.kind == Event::Kind::probe) slots.push_back(event.index);
    }
    return slots;
}

Lines readers_lines(const Recording& recording, const Picture& picture) {
    ShapeWords words;
    for (auto* word : {&words.slot, &words.key, &words.erased, &words.empty, &words.too_large}) {
        *word = looked_up(*word);
    }
    if (picture.shape < 0) {
        return picture.lines == Lines{ShapeWords().too_large} ? Lines{words.too_large}
                                                              : picture.lines;
    }
    Shape shape = recording.shapes[picture.shape];
    for (Shape::Node& node : shape.nodes) node.name = readers_name(node);
    return shape_lines(shape, words);
}

std::string readers_name(const Shape::Node& node) {
    using Kind = Shape::Node::Kind;
    const bool is_phrase = node.kind == Kind::dangling || node.kind == Kind::repeated;
    return is_phrase ? translated(node.name) : node.name;
}

Picture printable_picture(const Picture& picture) {
    constexpr std::size_t widest = 400;
    constexpr std::size_t tallest = 300;
    Picture safe{translated(clipped(printable_line(picture.title), widest)), {}};
    for (const std::string& line : picture.lines) {
        if (safe.lines.size() < tallest) {
            safe.lines.push_back(clipped(printable_line(line), widest));
        }
    }
    return safe;
}

std::vector<Step> steps_of(const Recording& recording) {
    std::vector<Step> steps;
    Step step;
    const auto finish = [&] { steps.push_back(std::exchange(step, {})); };
    for (const Event& event : recording.events) {
        const auto index = static_cast<std::size_t>(event.index);
        if (event.kind == Event::Kind::remark) {
            step.remark = translated(clipped(printable_line(recording.remarks[index]), 400));
            if (!step.window && event.position != Event::no_window) step.window = event.position;
            finish();
        } else if (event.kind == Event::Kind::picture) {
            const Picture& picture = recording.pictures[index];
            step.picture = printable_picture({picture.title, readers_lines(recording, picture)});
            finish();
        } else {
            if (event.is_comparison() && step.window && step.window != window_of(event)) finish();
            if (event.is_comparison()) step.window = window_of(event);
            step.events.push_back(event);
        }
    }
    if (!step.events.empty()) finish();
    return steps;
}

std::vector<Step> pictured_steps_of(const Recording& recording, const std::string& stage) {
    std::vector<Step> folded;
    for (const Step& step : steps_of(recording)) {
        if (folded.empty() || folded.back().picture) folded.push_back({.stage = stage});
        Step& last = folded.back();
        for (const Event& event : step.events) last.events.push_back(event);
        if (!step.remark.empty()) last.remark += (last.remark.empty() ? "" : "\n") + step.remark;
        last.picture = step.picture;
    }
    return folded;
}

std::vector<Step> whole_attempts(const std::vector<Step>& steps) {
    std::vector<Step> attempts;
    for (const Step& step : steps) {
        if (!compares(step)) continue;
        if (attempts.empty() || attempts.back().window != step.window) {
            attempts.push_back(step);
            continue;
        }
        for (const Event& event : step.events) attempts.back().events.push_back(event);
        attempts.back().remark = step.remark;
    }
    return attempts;
}

std::vector<Step> attempts_or_readings(const std::vector<Step>& steps) {
    std::vector<Step> attempts = whole_attempts(steps);
    if (!attempts.empty()) return attempts;
    for (const Step& step : steps) {
        if (step.window) attempts.push_back(step);
    }
    return attempts;
}

Pairing pair_steps(const Exercise& exercise, const Input& input, const std::vector<Step>& reference,
                   const std::vector<Step>& submission) {
    if (!exercise.is_matcher()) return pair_pictures(reference, submission);
    if (exercise.policy.measure == Measure::reads) return pair_reads(reference, submission);
    return pair_attempts(exercise.policy, input, whole_attempts(reference),
                         whole_attempts(submission));
}

void stop_at_first_match(Recording& recording, const Input& input) {
    if (recording.positions.empty()) return;
    recording.positions.resize(1);
    const int match = recording.positions.front();
    const auto match_end = std::int64_t{match} + std::ssize(input.pattern);
    std::vector<Event>& events = recording.events;
    const auto compares_in_match = [match](const Event& event) {
        return event.is_comparison() && window_of(event) == match;
    };
    const auto explains_match = [match](const Event& event) {
        return event.kind == Event::Kind::remark && event.position == match;
    };
    const auto reads_last_of_match = [match_end](const Event& event) {
        return event.kind == Event::Kind::read && event.position == match_end - 1;
    };
    // A search that only reads has found the match when it has read its end and left its window.
    auto last = std::find_if(events.rbegin(), events.rend(), compares_in_match).base();
    if (last == events.begin()) {
        const auto read = std::ranges::find_if(events, reads_last_of_match);
        last = read == events.end() ? read : std::next(read);
        last = std::find_if(events.rbegin(), std::reverse_iterator(last), explains_match).base();
    }
    events.erase(last, events.end());
    recording.counts.comparisons =
        static_cast<std::uint64_t>(std::ranges::count_if(events, &Event::is_comparison));
    recording.counts.reads =
        static_cast<std::uint64_t>(std::ranges::count(events, Event::Kind::read, &Event::kind));
}

}  // namespace stringlab
