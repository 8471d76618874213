#include "audit/verify/look_alikes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/verify/source_text.hpp"
#include "base/error.hpp"
#include "base/lists.hpp"
#include "core/check/stages.hpp"
#include "core/verdict/fingerprint.hpp"
#include "core/verdict/rules.hpp"

namespace stringlab {
namespace {

const Stage& counted_stage_of(const Exercise& matcher) {
    const auto stage = std::ranges::find(matcher.stages, Criterion::counts, &Stage::criterion);
    if (stage == matcher.stages.end()) throw JudgeFault("no stage judges counts");
    return *stage;
}

/// Whether the probe cases alone break a bound, or depart from the reference and every variant.
bool fails_on_probes(Expectations& expectations, const Stage& stage,
                     const std::vector<Observation>& seen) {
    const Exercise& exercise = expectations.exercise();
    const std::vector<Case>& cases = expectations.cases(stage.batch);
    const auto departs_from = [&](const std::string& form) {
        const std::vector<Observation>& expected = expectations.expected(stage.batch, form);
        auto probe = seen.begin();
        for (std::size_t i = 0; i < cases.size(); ++i) {
            if (cases[i].role != Case::Role::probe) continue;
            if (judge_policy(exercise, cases[i].input, *probe, expected[i]) ||
                judge_bounds(exercise, stage, cases[i].input, *probe)) {
                return true;
            }
            ++probe;
        }
        return false;
    };
    return departs_from("") && std::ranges::all_of(exercise.variants, departs_from, &Variant::name);
}

bool shares_a_name(const Kit& kit, const Exercise& matcher, const Exercise& other) {
    const std::set<std::string> theirs =
        declared_names(read_file(other.header()) + read_file(kit.solution(other)));
    return std::ranges::any_of(
        declared_names(read_file(matcher.header())),
        [&theirs](const std::string& name) { return name != "find_all" && theirs.contains(name); });
}

}  // namespace

LookAlikeAudit::LookAlikeAudit(Toolchain& toolchain, std::vector<const Exercise*> matchers)
    : toolchain_(toolchain), matchers_(std::move(matchers)) {
    // In the order that they have among all the cases.
    probes_ = cases_for({}, {std::string(search_call)}, std::nullopt);
    std::erase_if(probes_, [](const Case& each) { return each.role != Case::Role::probe; });
}

const std::vector<Recording>& LookAlikeAudit::probe_recordings(const Exercise& matcher) {
    const Module reference = toolchain_.reference(matcher);
    const std::scoped_lock lock(mutex_);
    std::vector<Recording>& recordings = recordings_[matcher.id];
    if (recordings.empty()) {
        run_cases(toolchain_, reference, {std::string(search_call)}, inputs_of(probes_),
                  [&](std::size_t, const Recording& each) { recordings.push_back(each); });
    }
    if (recordings.size() != probes_.size()) {
        throw JudgeFault("the reference of " + matcher.id + " fails on a probe case");
    }
    return recordings;
}

std::optional<std::vector<std::string>> LookAlikeAudit::rejection(Expectations& expectations,
                                                                  const Exercise& other) {
    const Exercise& exercise = expectations.exercise();
    const Stage& stage = counted_stage_of(exercise);
    // Nearly every pair is settled by the probes, on which each reference needs to run only once.
    const std::vector<Recording>& recordings = probe_recordings(other);
    std::vector<Observation> seen;
    for (std::size_t i = 0; i < probes_.size(); ++i) {
        seen.push_back(observe(exercise.policy, stage.batch, probes_[i].input, recordings[i]));
    }
    if (fails_on_probes(expectations, stage, seen)) {
        return likeness_of(fingerprint_of(probes_, seen), exercise, matchers_).ids;
    }

    for (const StageResult& result :
         judge_batch(expectations, stage.batch, toolchain_.reference(other))) {
        if (result.failure) return result.failure->look_alikes;
    }
    return std::nullopt;
}

Audit LookAlikeAudit::counts(const Exercise& matcher) {
    Audit audit;
    Expectations expectations(toolchain_, matcher, {});
    for (const Exercise* other : matchers_) {
        if (other->id == matcher.id) continue;
        const bool declared = is_among(other->id, matcher.indistinguishable);
        const auto names = rejection(expectations, *other);
        const bool named = names && is_among(other->id, *names);
        audit.count("references judged as another matcher");
        audit.count("of them rejected, with the look-alike named", named ? 1 : 0);
        audit.count("of them declared indistinguishable", !names && declared ? 1 : 0);
        if (!names && !declared) {
            audit.complaints.push_back(other->id + " passes, and is not in `indistinguishable`");
        } else if (names && declared) {
            audit.complaints.push_back(other->id + " is in `indistinguishable`, but is rejected");
        } else if (names && !named) {
            audit.complaints.push_back(other->id + " is rejected, but not named");
        }
    }
    for (const std::string& id : matcher.indistinguishable) {
        if (id == matcher.id || !toolchain_.kit().has(id)) {
            audit.complaints.push_back(id + " is in `indistinguishable`, but is no other matcher");
        }
    }
    return audit;
}

Audit LookAlikeAudit::submissions(const Exercise& matcher) {
    const Kit& kit = toolchain_.kit();
    const auto own = std::ranges::find(matchers_, matcher.id, &Exercise::id) - matchers_.begin();
    const Exercise* next = matchers_[static_cast<std::size_t>(own + 1) % matchers_.size()];
    Examiner examiner(toolchain_, matcher, {.use_stored_verdicts = false});
    Audit audit;
    for (const Exercise* other : matchers_) {
        if (other->id == matcher.id) continue;
        if (other != next && !shares_a_name(kit, matcher, *other)) continue;
        audit.count("of them also compiled and checked as a submission");
        const CheckResult result = examiner.check(Source::read(kit.solution(*other)));
        const StageResult* stage = result.deciding_stage();
        const bool as_due = is_among(other->id, matcher.indistinguishable)
                                ? stage == nullptr || stage->verdict == Verdict::not_written
                                : result.verdict() == Verdict::wrong_count && stage->failure &&
                                      is_among(other->id, stage->failure->look_alikes);
        if (as_due) continue;
        audit.complaints.push_back(fmt::format("submitted here, {}.cpp gets {}: {}", other->id,
                                               name_of(result.verdict()),
                                               stage != nullptr ? stage->message : "no remark"));
    }
    return audit;
}

}  // namespace stringlab
