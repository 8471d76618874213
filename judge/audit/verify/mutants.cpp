#include "audit/verify/mutants.hpp"

#include <fmt/format.h>

#include "audit/verify/bare_verdict.hpp"
#include "core/check/stages.hpp"
#include "core/compile/submission.hpp"
#include "core/forms/build.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

/// Many mutants loop for ever.
constexpr CaseLimits mutant_limits{.cpu_ms = 400};

constexpr std::string_view compiled_label = "mutants that compile";
constexpr std::string_view harmless_label = "accepted, and within the rules on all further cases";
constexpr std::string_view missed_label = "accepted, but against the rules on a further case";

std::string rejection_label(Verdict verdict) {
    return "rejected as " + name_of(verdict);
}

Exercise with_further_cases(Exercise exercise) {
    std::ranges::move(exercise.input_kind().further_inputs(), std::back_inserter(exercise.cases));
    return exercise;
}

class MutantTrial {
public:
    MutantTrial(Toolchain& toolchain, const Exercise& exercise)
        : exercise_(exercise),
          widened_(with_further_cases(exercise)),
          file_(toolchain.kit().solution(exercise).filename()),
          reference_(read_file(toolchain.kit().solution(exercise))),
          usual_(toolchain, exercise, {.limits = mutant_limits}),
          further_{{toolchain, widened_, {.seed = 1}}, {toolchain, exercise, {.seed = 2}}} {
        audit_.count(compiled_label, 0);
        for (const Verdict verdict : {Verdict::wrong_answer, Verdict::wrong_count,
                                      Verdict::runtime_error, Verdict::time_limit}) {
            audit_.count(rejection_label(verdict), 0);
        }
        audit_.count(harmless_label, 0);
        audit_.count(missed_label, 0);
    }

    Audit run(const std::vector<Mutation>& mutations, std::size_t wanted) {
        if (!reference_passes()) return {{"the reference fails under the mutants' short limits"}};
        for (const Mutation& mutation : mutations) {
            if (audit_.figure(compiled_label) < wanted) submit(mutation);
        }
        return audit_;
    }

private:
    std::optional<Module> build(const std::string& code, const ScratchFolder& scratch) const {
        auto built = build_submission(usual_.toolchain(), exercise_, {file_, code}, scratch.path());
        auto* module = std::get_if<Module>(&built);
        return module != nullptr ? std::optional(std::move(*module)) : std::nullopt;
    }

    /// Otherwise a rejection would prove nothing.
    bool reference_passes() {
        const ScratchFolder scratch(scratch_parent(usual_.toolchain()));
        const auto module = build(reference_, scratch);
        return module && bare_verdict(usual_, *module, Outlook::passes) == Verdict::accepted;
    }

    void submit(const Mutation& mutation) {
        const ScratchFolder scratch(scratch_parent(usual_.toolchain()));
        const auto module = build(mutation.applied_to(reference_), scratch);
        if (!module) return;
        audit_.count(compiled_label);
        const Verdict verdict = bare_verdict(usual_, *module, Outlook::fails);
        if (verdict != Verdict::accepted) return audit_.count(rejection_label(verdict));
        examine(*module, file_ + ':' + mutation.shown_in(reference_));
    }

    void examine(const Module& survivor, const std::string& name) {
        for (Expectations& expectations : further_) {
            const CheckResult result = judge_module(expectations, survivor);
            const StageResult* stage = result.deciding_stage();
            if (stage == nullptr) continue;
            audit_.count(missed_label);
            audit_.complaints.push_back(name);
            audit_.complaints.push_back(fmt::format(
                "  is accepted, but fails on {}: {}",
                stage->failure ? stage->failure->description : "a further case", stage->message));
            return;
        }
        audit_.count(harmless_label);
        audit_.remarks.push_back(name);
    }

    const Exercise& exercise_;
    Exercise widened_;
    std::string file_;
    std::string reference_;
    Expectations usual_;
    Expectations further_[2];  // NOLINT(*-avoid-c-arrays): they cannot be moved into a container.
    Audit audit_;
};

std::vector<Mutation> mutations_of_reference(const Kit& kit, const Exercise& exercise) {
    return mutations_of(read_file(kit.solution(exercise)));
}

}  // namespace

std::size_t share_of_mutants(const Kit& kit, const Exercise& exercise,
                             std::span<const Exercise* const> all, std::uint64_t mutants) {
    std::size_t total = 0;
    for (const Exercise* each : all) total += mutations_of_reference(kit, *each).size();
    const std::size_t own = mutations_of_reference(kit, exercise).size();
    return mutants >= total ? own : (own * mutants + total - 1) / total;
}

Audit audit_mutants(Toolchain& toolchain, const Exercise& exercise,
                    const std::vector<Mutation>& mutations, std::size_t wanted) {
    toolchain.prepare(exercise);
    return MutantTrial(toolchain, exercise).run(mutations, wanted);
}

Audit audit_mutants(Toolchain& toolchain, const Exercise& exercise, std::size_t wanted) {
    std::vector<Mutation> mutations = mutations_of_reference(toolchain.kit(), exercise);
    Random(public_seed).shuffle(mutations);
    return audit_mutants(toolchain, exercise, mutations, wanted);
}

}  // namespace stringlab
