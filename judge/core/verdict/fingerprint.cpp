#include "core/verdict/fingerprint.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

std::string windows_part(const std::string& fingerprint) {
    return fingerprint.substr(0, fingerprint.find('-'));
}

Likeness named(const std::function<bool(const Exercise&)>& fits, const char* sentence,
               const Exercise& exercise, std::span<const Exercise* const> course) {
    Likeness likeness;
    std::vector<std::string> names;
    for (const Exercise* other : course) {
        if (other->id == exercise.id || !fits(*other)) continue;
        likeness.ids.push_back(other->id);
        names.push_back(tr("{:s} ({})", other->title, other->id));
    }
    if (!names.empty()) {
        likeness.sentence = fmt::format(fmt::runtime(sentence), in_words(names, "or"));
    }
    return likeness;
}

/// Other references first, then the known mistakes, then other exercises' variants.
Likeness likeness_by(const std::function<bool(const std::string&)>& fits, const char* sentence,
                     const Exercise& exercise, std::span<const Exercise* const> course) {
    Likeness likeness = named([&](const Exercise& other) { return fits(other.fingerprint); },
                              sentence, exercise, course);
    if (!likeness.ids.empty()) return likeness;
    for (const KnownMistake& mistake : exercise.known_mistakes) {
        if (fits(mistake.fingerprint)) return {{}, mistake.says};
    }
    return named(
        [&](const Exercise& other) {
            return std::ranges::any_of(other.variant_fingerprints, fits);
        },
        sentence, exercise, course);
}

}  // namespace

std::string fingerprint_of(std::span<const Case> cases, std::span<const Observation> observations) {
    Observation all;
    for (std::size_t i = 0; i < observations.size(); ++i) {
        if (cases[i].role != Case::Role::probe) continue;
        all.windows = mixed(all.windows, observations[i].windows);
        all.comparisons = mixed(all.comparisons, observations[i].comparisons);
        all.reads = mixed(all.reads, observations[i].reads);
        all.counts.comparisons += observations[i].counts.comparisons;
        all.counts.reads += observations[i].counts.reads;
    }
    if (all.counts.comparisons == 0) {
        if (all.counts.reads == 0) return "";
        all.windows = all.comparisons = all.reads;
    }
    return fmt::format("{:08x}-{:08x}", all.windows >> 32U, all.comparisons >> 32U);
}

Likeness likeness_of(const std::string& fingerprint, const Exercise& exercise,
                     std::span<const Exercise* const> course) {
    if (fingerprint.empty() || fingerprint == exercise.fingerprint ||
        is_among(fingerprint, exercise.variant_fingerprints)) {
        return {};
    }
    Likeness same = likeness_by([&](const std::string& other) { return other == fingerprint; },
                                marked("Your search behaves like {:s}."), exercise, course);
    if (!same.sentence.empty()) return same;
    const std::string windows = windows_part(fingerprint);
    if (windows == windows_part(exercise.fingerprint)) {
        return {
            {},
            marked(
                "You visit the right windows. The difference is in what you compare inside them.")};
    }
    return likeness_by([&](const std::string& other) { return windows_part(other) == windows; },
                       marked("Your shifts are those of {:s}."), exercise, course);
}

}  // namespace stringlab
