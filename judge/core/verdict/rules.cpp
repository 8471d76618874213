#include "core/verdict/rules.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/language.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

constexpr const char* unverified_match =
    marked("you report a match without comparing all its characters");

/// With no window to look at, whether a search looks at the text at all is a matter of taste.
bool has_windows(const Input& input) {
    return input.pattern.size() <= input.text.size();
}

std::uint64_t cost_of(const Observation& seen, Measure measure) {
    const bool has_comparisons = measure == Measure::comparisons || measure == Measure::inspections;
    return measured(seen.counts, measure) - (has_comparisons ? seen.free_repeats : 0);
}

/// In a pattern and a text that are joined with nothing between, a character of the text may meet
/// only other such characters, or the pattern in a window that does not count.
double most_inspected(const Observation& seen, Measure measure) {
    return measure == Measure::inspections
               ? static_cast<double>(seen.counts.looks + seen.counts.text_comparisons)
               : 0;
}

const char* lapse_in_words(Lapse lapse) {
    switch (lapse) {
        case Lapse::goes_on_after_mismatch:
            return marked("you go on comparing in a window after its first mismatch");
        case Lapse::repeats_positions:
            return marked("you test the same positions again in a window");
        case Lapse::stops_undecided: break;
    }
    return marked("you leave a window before you have a mismatch or a full match");
}

bool is_exact(const Policy& policy, const Observation& submission, const Observation& reference) {
    const std::uint64_t wanted = cost_of(reference, policy.measure);
    const std::uint64_t cost = cost_of(submission, policy.measure);
    const std::uint64_t looks = submission.counts.looks;
    if (cost == wanted || (policy.allows_scans && looks == reference.counts.looks)) return true;
    const std::uint64_t needed = wanted - reference.counts.optional_reads;
    return policy.measure == Measure::reads &&
           (looks == wanted || looks == needed || cost == needed);
}

/// Null if the policy holds, and else the reason, which may be empty.
const char* breach_of(const Policy& policy, const Input& input, const Observation& submission,
                      const Observation& reference) {
    if (policy.verifies_matches && !submission.verified) return unverified_match;
    if (policy.kind == Policy::Kind::exact) {
        return is_exact(policy, submission, reference) ? nullptr : "";
    }
    if (policy.kind == Policy::Kind::bounded || std::ssize(input.pattern) <= policy.implied) {
        return nullptr;
    }
    if (submission.windows != reference.windows) return marked("you compare in other windows");
    return submission.lapse ? lapse_in_words(*submission.lapse) : nullptr;
}

std::string both_counts(const Exercise& exercise, std::uint64_t submission,
                        std::uint64_t reference) {
    return tr("you make {:s}, and {:s} makes {}", amount(submission, exercise.policy.measure),
              reference_name(exercise), with_commas(reference));
}

Finding broken_bound(const Bound& bound, const Formula& formula, const char* message,
                     const Input& input, std::uint64_t count) {
    const std::string limit = fmt::format("{:.0f}", std::floor(formula(input)));
    const std::string text = formula.text();
    return {Finding::Kind::bound,
            fmt::format(fmt::runtime(message), amount(count, bound.measure),
                        text == limit ? text : text + " = " + limit),
            bound.measure};
}

}  // namespace

std::string reference_name(const Exercise& exercise) {
    return exercise.is_matcher() ? exercise.title : marked("the reference");
}

std::optional<Finding> judge_answer(const Observation& submission, const Observation& reference) {
    if (submission.skipped) return std::nullopt;
    if (!submission.broken.empty()) return Finding{Finding::Kind::broken, submission.broken};
    if (!submission.right_positions) {
        return Finding{Finding::Kind::positions, marked("wrong positions")};
    }
    if (submission.facts == reference.facts) return std::nullopt;
    return Finding{Finding::Kind::facts, marked("your result is not the expected one")};
}

std::optional<Finding> judge_policy(const Exercise& exercise, const Input& input,
                                    const Observation& submission, const Observation& reference) {
    const Measure measure = exercise.policy.measure;
    if (!submission.miscounted.empty() && !exercise.policy.allows_library) {
        return Finding{Finding::Kind::policy, submission.miscounted, measure};
    }
    if (submission.skipped || !has_windows(input)) return std::nullopt;
    const char* reason = breach_of(exercise.policy, input, submission, reference);
    if (reason == nullptr) return std::nullopt;

    const std::uint64_t yours = measured(submission.counts, measure);
    const std::uint64_t theirs = measured(reference.counts, measure);
    if (*reason == '\0' && yours == theirs) {
        reason = marked("some of your comparisons are repeated");
    }
    const std::string counts = both_counts(exercise, yours, theirs);
    return Finding{Finding::Kind::policy,
                   *reason == '\0' ? tr("your answers are right, but {:s}", counts)
                                   : tr("your answers are right, but {:s}: {:s}", reason, counts),
                   measure};
}

bool holds_in(const Bound& bound, const Stage& stage) {
    if (!bound.stage.empty() && bound.stage != stage.name) return false;
    if (stage.criterion != Criterion::facts) return stage.criterion == Criterion::counts;
    return bound.measure == Measure::preprocessing ||
           (bound.measure == Measure::steps && stage.batch.kind->traits.has_pattern_alone());
}

std::uint64_t fixed_steps(std::span<const Case> cases, std::span<const Observation> submission) {
    constexpr std::size_t smallest = 6;
    constexpr std::uint64_t rounds = 12;
    std::uint64_t most = 0;
    for (std::size_t i = 0; i < submission.size(); ++i) {
        if (size_of(cases[i].input) <= smallest) most = std::max(most, submission[i].counts.steps);
    }
    return rounds * most;
}

std::optional<Finding> judge_bounds(const Exercise& exercise, const Stage& stage,
                                    const Input& input, const Observation& submission,
                                    Author author, std::uint64_t free_steps) {
    constexpr double rounding = 1e-6;
    for (const Bound& bound : exercise.bounds) {
        if (bound.reference_only && author == Author::student) continue;
        const bool applies =
            holds_in(bound, stage) && (stage.criterion != Criterion::counts || has_windows(input));
        const bool holds_an_answer =
            bound.measure == Measure::heap && contains(input.text, input.pattern);
        if (!applies || holds_an_answer || submission.skipped) continue;
        const std::uint64_t count = measured(submission.counts, bound.measure);
        const auto cost =
            static_cast<double>(author == Author::kit ? count : cost_of(submission, bound.measure));
        const double free = bound.measure == Measure::steps ? static_cast<double>(free_steps) : 0;
        if (bound.at_most && cost > (*bound.at_most)(input) + free + rounding) {
            return broken_bound(
                bound, *bound.at_most,
                marked("your answers are right, but you make {:s}. It must be at most {}."), input,
                count);
        }
        if (bound.at_least && !submission.is_cut &&
            std::max(cost, most_inspected(submission, bound.measure)) <
                (*bound.at_least)(input)-rounding) {
            return broken_bound(
                bound, *bound.at_least,
                marked("your answers are right, but you make {:s}. It must be at least {}."), input,
                count);
        }
    }
    return std::nullopt;
}

std::optional<Finding> judge_preprocessing(const Exercise& exercise, const Input& input,
                                           const Observation& submission) {
    return judge_bounds(exercise, {.name = "", .batch = {}, .criterion = Criterion::facts}, input,
                        submission);
}

std::optional<CaseFinding> judge_total(const Exercise& exercise, std::span<const Case> cases,
                                       std::span<const Observation> submission,
                                       std::span<const Observation> reference) {
    const Policy& policy = exercise.policy;
    if (policy.kind != Policy::Kind::bounded) return std::nullopt;
    const auto exceeds = [&policy](std::uint64_t yours, std::uint64_t theirs, double slack) {
        return static_cast<double>(yours) > policy.factor * static_cast<double>(theirs) + slack;
    };
    std::uint64_t yours = 0;
    std::uint64_t theirs = 0;
    std::optional<std::size_t> example;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (cases[i].role != Case::Role::typical || submission[i].skipped) continue;
        const std::uint64_t mine = cost_of(submission[i], policy.measure);
        const std::uint64_t other = cost_of(reference[i], policy.measure);
        yours += mine;
        theirs += other;
        if (!example && exceeds(mine, other, 0)) example = i;
    }
    if (!example || !exceeds(yours, theirs, policy.slack)) return std::nullopt;
    return CaseFinding{*example,
                       {Finding::Kind::total,
                        tr("your answers are right, but on all random cases together {:s}. "
                           "The limit is {:g} times that.",
                           both_counts(exercise, yours, theirs), policy.factor),
                        policy.measure}};
}

}  // namespace stringlab
