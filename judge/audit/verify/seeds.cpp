#include "audit/verify/seeds.hpp"

#include <fmt/format.h>

#include <list>

#include "audit/verify/bare_verdict.hpp"
#include "core/compile/submission.hpp"
#include "core/forms/build.hpp"

namespace stringlab {
namespace {

class BuiltSample {
public:
    BuiltSample(Toolchain& toolchain, const Exercise& exercise, const Sample& sample)
        : sample_(sample),
          scratch_(scratch_parent(toolchain)),
          built_(build_submission(toolchain, exercise, sample.source, scratch_.path())) {}

    void judge(Expectations& all, Expectations& added, std::uint64_t seed) {
        // The public cases are part of every seed's, and need not be passed twice.
        Expectations& expectations =
            sample_.verdict == Verdict::accepted && verdicts_ > 0 ? added : all;
        if (sample_.verdict == Verdict::time_limit && verdicts_ > 0) return;
        const auto* module = std::get_if<Module>(&built_);
        const Outlook outlook =
            sample_.verdict == Verdict::wrong_answer ? Outlook::fails : Outlook::passes;
        const Verdict verdict = module != nullptr ? bare_verdict(expectations, *module, outlook)
                                                  : Verdict::compile_error;
        ++verdicts_;
        if (verdict == sample_.verdict) return;
        surprises_.push_back(fmt::format("{} with --seed {}", name_of(verdict), seed));
    }

    void report(Audit& audit) const {
        const bool honest = sample_.verdict == Verdict::accepted;
        const bool as_expected = surprises_.empty();
        audit.count("honest files", honest ? 1 : 0);
        audit.count("of them accepted under every seed", honest && as_expected ? 1 : 0);
        audit.count("wrong files", honest ? 0 : 1);
        audit.count("of them given their verdict under every seed", !honest && as_expected ? 1 : 0);
        audit.count("of them out of time, and judged under one seed only",
                    sample_.verdict == Verdict::time_limit ? 1 : 0);
        audit.count("verdicts", verdicts_);
        if (as_expected) return;
        audit.complaints.push_back(
            fmt::format("{} should get {}, but gets {} (wrong under {} of {})", sample_.source.name,
                        name_of(sample_.verdict), surprises_.front(), surprises_.size(),
                        counted(verdicts_, "seed")));
    }

private:
    const Sample& sample_;
    ScratchFolder scratch_;
    std::variant<Module, CompileError> built_;
    std::uint64_t verdicts_ = 0;
    Lines surprises_;
};

}  // namespace

Audit audit_seeds(Toolchain& toolchain, const Exercise& exercise,
                  const std::vector<Sample>& samples, std::uint64_t seeds) {
    toolchain.prepare(exercise);
    std::list<BuiltSample> built;
    for (const Sample& sample : samples) built.emplace_back(toolchain, exercise, sample);
    for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
        Expectations all(toolchain, exercise, {.seed = seed});
        Expectations added(toolchain, exercise, {.seed = seed, .only_added_cases = true});
        for (BuiltSample& sample : built) sample.judge(all, added, seed);
    }
    Audit audit;
    for (const BuiltSample& sample : built) sample.report(audit);
    return audit;
}

Audit audit_seeds(Toolchain& toolchain, const Exercise& exercise, std::uint64_t seeds) {
    std::vector<Sample> samples = solutions_of(toolchain.kit(), exercise);
    std::ranges::move(samples_of(toolchain.kit(), exercise), std::back_inserter(samples));
    return audit_seeds(toolchain, exercise, samples, seeds);
}

}  // namespace stringlab
