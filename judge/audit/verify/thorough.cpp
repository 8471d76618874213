#include "audit/verify/thorough.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/check/expectations.hpp"
#include "core/kinds/search_families.hpp"
#include "core/verdict/rules.hpp"

namespace stringlab {
namespace {

/// Whatever is wrong with the reference's search of this input.
std::optional<std::string> flaw_in(const Exercise& matcher, const Input& input,
                                   const Recording& recording) {
    if (recording.positions != naive_search(input.pattern, input.text)) return "wrong positions";
    const Stage counted_stage{.name = "", .batch = {}, .criterion = Criterion::counts};
    const auto finding =
        judge_bounds(matcher, counted_stage, input, {.counts = recording.counts}, Author::kit);
    return finding ? std::optional(finding->message) : std::nullopt;
}

Lines first_flaw(Toolchain& toolchain, const Exercise& matcher, const Module& module,
                 const std::vector<Input>& inputs) {
    const Batch searches{std::string(search_call)};
    Lines complaints;
    const auto complain = [&](std::size_t index, const std::string& flaw) {
        if (!complaints.empty()) return;
        complaints.push_back(fmt::format("on {}: {}", searches.describe(inputs[index]), flaw));
    };
    const RunOutcome outcome =
        run_cases(toolchain, module, {searches.call, Detail::counts, reference_limits},
                  inputs_of(inputs), [&](std::size_t index, const Recording& recording) {
                      if (const auto flaw = flaw_in(matcher, inputs[index], recording)) {
                          complain(index, *flaw);
                      }
                  });
    if (outcome.fault) complain(outcome.finished, "it does not finish. " + outcome.fault->what);
    return complaints;
}

}  // namespace

ThoroughAudit::ThoroughAudit(Toolchain& toolchain, Thoroughness thoroughness)
    : toolchain_(toolchain),
      thoroughness_(thoroughness),
      builds_(toolchain, Build::two_letters, Volume::many) {
    Random random(public_seed + 2);
    families_ = {{"searches of spliced texts", spliced_searches(random, thoroughness.spliced)},
                 {"searches with each byte value in turn", every_byte_searches(random)},
                 {"searches for long patterns", long_searches(random, thoroughness.long_patterns)}};
}

Audit ThoroughAudit::of(const Exercise& matcher) {
    Audit audit;
    audit.count("matchers held to a naive search");
    audit.add(sweep(matcher));
    audit.add(search(matcher, toolchain_.reference(matcher)));
    return audit;
}

Audit ThoroughAudit::sweep(const Exercise& matcher) {
    const Ending ending =
        run_process({.command = {builds_.program("sweep"), builds_.reference(matcher).library,
                                 std::to_string(thoroughness_.longest_pattern),
                                 std::to_string(thoroughness_.longest_text)},
                     .limits = {.cpu = std::chrono::minutes(10), .wall = std::chrono::hours(2)}});
    Audit audit;
    if (ending.succeeded()) {
        audit.count("searches over two letters", std::stoull(ending.output));
    } else if (ending.cause == Ending::Cause::exited) {
        audit.complaints = split(ending.output, '\n');
    } else {
        audit.complaints = {"the reference crashes or hangs on an input over two letters"};
    }
    return audit;
}

Audit ThoroughAudit::search(const Exercise& matcher, const Module& module) const {
    Audit audit;
    for (const Family& family : families_) {
        audit.add({first_flaw(toolchain_, matcher, module, family.inputs)});
        audit.count(family.label, family.inputs.size());
    }
    return audit;
}

}  // namespace stringlab
