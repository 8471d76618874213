#include "core/verdict/observation.hpp"

#include <algorithm>

#include "base/digest.hpp"
#include "base/random.hpp"
#include "base/ranges.hpp"
#include "base/unicode.hpp"
#include "core/cases/cases.hpp"
#include "runtime/wire.hpp"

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
                    const Recording& recording) {
    if (recording.is_left_out != 0 && has_nul(input)) return {.skipped = true};
    Observation seen{.facts = recording.facts,
                     .broken = driver_sentence(recording.broken),
                     .miscounted = driver_sentence(recording.miscounted),
                     .counts = recording.counts};
    if (batch.call != search_call) return seen;

    const std::vector<int> right = naive_search(input.pattern, input.text);
    seen.right_positions = recording.positions == right;
    seen.slips = slips_explaining(input, right, recording.positions);

    std::vector<int> verified;
    for_each_attempt(recording.events, [&](const Attempt& attempt) {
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
    ranges::sort(verified);
    seen.verified =
        ranges::includes(verified, right) || std::ssize(input.pattern) <= policy.implied;
    for (const Event& event : recording.events) {
        if (event.kind != Event::Kind::read) continue;
        seen.reads = mixed(seen.reads, static_cast<std::uint64_t>(event.position));
    }
    return seen;
}

}  // namespace stringlab
