#include "core/verdict/observation.hpp"

#include <algorithm>
#include <cctype>

#include "base/digest.hpp"
#include "base/random.hpp"
#include "base/unicode.hpp"
#include "core/cases/cases.hpp"
#include "runtime/protocol/wire.hpp"

namespace stringlab {
namespace {

std::string driver_sentence(const std::string& sentence) {
    constexpr std::size_t longest = 400;
    return sentence.empty() ? ""
                            : clipped(printable_line(sentence.substr(0, 4 * longest)), longest);
}

bool has_nul(const Input& input) {
    return (input.pattern + input.text).find('\0') != std::string::npos;
}

/// The runner's word is not enough, since the submission shares its process.
bool may_be_left_out(LeftOut reason, const Input& input) {
    if (reason == LeftOut::size) {
        return input.text.size() > Feed::least_text || input.pattern.size() > Feed::least_pattern;
    }
    const auto is_odd = [](unsigned char letter) {
        return letter <= ' ' || letter > 127 || std::isdigit(letter) != 0;
    };
    if (reason == LeftOut::letters) {
        return input.text.empty() || std::ranges::any_of(input.pattern + input.text, is_odd);
    }
    return reason == LeftOut::nul && has_nul(input);
}

/// How many events it takes to find the match: up to the last comparison in its window, or for a
/// search that reads, up to the first look at its last letter. The shape of a loop changes neither.
std::size_t events_to_find(const Policy& policy, const Input& input, std::span<const Event> events,
                           int match) {
    if (policy.measure == Measure::reads) {
        const auto last_letter = std::ranges::find_if(events, [&](const Event& event) {
            return event.position == match + std::ssize(input.pattern) - 1;
        });
        return std::min<std::size_t>(last_letter - events.begin() + 1, events.size());
    }
    const auto last = std::find_if(events.rbegin(), events.rend(), [match](const Event& event) {
        return event.is_comparison() && event.position - event.index == match;
    });
    return last == events.rend() ? events.size() : events.rend() - last;
}

void count_again(Counts& counts, std::span<const Event> events, const Recording& recording) {
    counts.comparisons = std::ranges::count_if(events, &Event::is_comparison);
    counts.reads = std::ranges::count(events, Event::Kind::read, &Event::kind);
    counts.optional_reads = std::ranges::count_if(
        recording.optional_reads, [&](std::size_t before) { return before < events.size(); });
    counts.looks = 0;
    std::optional<int> position;
    for (const Event& event : events) {
        counts.looks += std::exchange(position, event.position) != event.position ? 1 : 0;
    }
}

void stored_fields(auto& seen, auto& visit) {
    visit(seen.facts, seen.counts, seen.free_repeats, seen.windows, seen.comparisons, seen.reads);
}

constexpr std::size_t checksum_size = 32;

}  // namespace

std::string encode_observations(const std::vector<Observation>& observations) {
    wire::Writer writer;
    for (const Observation& seen : observations) stored_fields(seen, writer);
    return digest({writer.bytes()}).append(writer.bytes());
}

std::optional<std::vector<Observation>> decode_observations(std::string_view bytes) {
    if (bytes.size() < checksum_size || !bytes.starts_with(digest({bytes.substr(checksum_size)}))) {
        return std::nullopt;
    }
    wire::Reader reader(bytes.substr(checksum_size));
    std::vector<Observation> observations;
    observations.reserve(bytes.size() / (sizeof(Counts) + 5 * sizeof(std::uint64_t)));
    while (!reader.at_end()) stored_fields(observations.emplace_back(), reader);
    return observations;
}

std::uint64_t mixed(std::uint64_t digest, std::uint64_t value) {
    return Random(digest + value).next();
}

Observation observe(const Policy& policy, const Batch& batch, const Input& input,
                    const Recording& recording, Extent extent) {
    if (may_be_left_out(recording.left_out, input)) {
        return {.skipped = true, .left_out = recording.left_out};
    }
    Observation seen{.facts = recording.facts,
                     .broken = driver_sentence(recording.broken),
                     .miscounted = driver_sentence(recording.miscounted),
                     .counts = recording.counts};
    if (batch.call != search_call) return seen;

    std::vector<int> right = naive_search(input.pattern, input.text);
    std::vector<int> given = recording.positions;
    std::span<const Event> events = recording.events;
    if (extent == Extent::first_match && !right.empty()) {
        right.resize(1);
        given.resize(std::min<std::size_t>(given.size(), 1));
        events = events.first(events_to_find(policy, input, events, right.front()));
        if (events.size() < recording.events.size()) count_again(seen.counts, events, recording);
        seen.is_cut = true;
    }
    seen.right_positions = recording.count ? *recording.count == std::ssize(right) : given == right;
    seen.slips = recording.count ? slips_explaining_count(input, right, *recording.count)
                                 : slips_explaining(input, right, given);
    std::vector<int> verified;
    for_each_attempt(events, [&](const Attempt& attempt) {
        const auto window = static_cast<std::uint64_t>(attempt.window);
        seen.windows += mixed(0, window);
        for (const int position : attempt.compared) {
            seen.comparisons =
                mixed(seen.comparisons, (window << 32U) + static_cast<std::uint64_t>(position));
        }
        seen.free_repeats += attempt.compared.size() - attempt.cost(policy);
        if (!seen.lapse) seen.lapse = attempt.lapse(policy, input.pattern.size());
        if (attempt.distinct + policy.implied >= std::ssize(input.pattern)) {
            verified.push_back(attempt.window);
        }
    });
    std::ranges::sort(verified);
    seen.verified =
        std::ranges::includes(verified, right) || std::ssize(input.pattern) <= policy.implied;
    for (const Event& event : events) {
        if (event.kind != Event::Kind::read) continue;
        seen.reads = mixed(seen.reads, static_cast<std::uint64_t>(event.position));
    }
    return seen;
}

}  // namespace stringlab
