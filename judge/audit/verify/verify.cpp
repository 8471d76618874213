#include "audit/verify/verify.hpp"

#include <fmt/format.h>

#include "audit/verify/examples.hpp"
#include "audit/verify/samples.hpp"
#include "base/error.hpp"
#include "base/toml_table.hpp"
#include "core/check/expectations.hpp"
#include "core/compile/symbols.hpp"
#include "core/draw/layout.hpp"
#include "core/verdict/fingerprint.hpp"
#include "core/verdict/rules.hpp"

namespace stringlab {
namespace {

Lines verify_all(Toolchain& toolchain, const Exercise& exercise,
                 const std::vector<Sample>& samples) {
    Examiner examiner(toolchain, exercise, {.use_stored_verdicts = false});
    Lines complaints;
    for (const Sample& sample : samples) {
        append_lines(complaints, sample.complaints(examiner.check(sample.source)));
    }
    return complaints;
}

Lines verify_reference_on(Expectations& expectations, const Stage& stage) {
    const Exercise& exercise = expectations.exercise();
    const std::vector<Case>& cases = expectations.cases(stage.batch);
    const std::vector<Observation>& seen = expectations.expected(stage.batch);
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (const auto finding =
                judge_bounds(exercise, stage, cases[i].input, seen[i], Author::kit)) {
            return {fmt::format("the reference gives {}, on {}", finding->message,
                                stage.batch.describe(cases[i].input))};
        }
    }
    const std::string fingerprint = fingerprint_of(cases, seen);
    if (stage.criterion != Criterion::counts || fingerprint.empty()) return {};
    if (fingerprint != exercise.fingerprint) {
        return {fmt::format("exercise.toml needs the line: fingerprint = \"{}\"", fingerprint)};
    }
    Lines others;
    for (const Variant& variant : exercise.variants) {
        const std::string other =
            fingerprint_of(cases, expectations.expected(stage.batch, variant.name));
        if (other != fingerprint) others.push_back(other);
    }
    if (others == exercise.variant_fingerprints) return {};
    return {"exercise.toml needs the line: variant_fingerprints = " + toml_list(others)};
}

Lines verify_calls(Toolchain& toolchain, const Exercise& exercise) {
    const Symbols driver = Symbols::of(read_file(toolchain.driver(exercise)));
    Lines complaints;
    for (const Stage& stage : exercise.stages) {
        const std::string call = "lab_" + stage.batch.call;
        if (driver.defined.contains(call) || driver.weak.contains(call)) continue;
        complaints.push_back(
            fmt::format("the stage {} of exercise.toml needs `extern \"C\" void {}` in driver.cpp",
                        stage.name, call));
    }
    return complaints;
}

}  // namespace

Lines verify_description(const Kit& kit, const Exercise& exercise) {
    Lines complaints;
    std::vector<fs::path> files{exercise.statement(), exercise.header(), exercise.skeleton(),
                                exercise.driver(), kit.solution(exercise)};
    for (const Variant& variant : exercise.variants) {
        files.push_back(kit.solution(exercise, variant.name));
    }
    for (const std::string& giver : exercise.given) {
        files.push_back(kit.find("exercises/" + giver + "/given.cpp"));
    }
    for (const fs::path& file : files) {
        if (!fs::exists(file)) {
            complaints.push_back(kit.name_of(file).string() + " is missing");
        }
    }
    if (exercise.hints.empty()) complaints.emplace_back("there are no hints");
    for (const auto* earlier : {&exercise.prerequisites, &exercise.given}) {
        for (const std::string& id : *earlier) {
            if (kit.has(id) && kit.exercise(id).order < exercise.order) continue;
            complaints.push_back(id + " is no earlier exercise");
        }
    }
    return complaints;
}

Lines verify_skeleton(Toolchain& toolchain, const Exercise& exercise) {
    const CheckResult result = Examiner(toolchain, exercise, {.use_stored_verdicts = false})
                                   .check(Source::read(exercise.skeleton()));
    for (const StageResult& stage : result.stages) {
        if (stage.verdict == Verdict::not_written) continue;
        return {fmt::format("the skeleton's stage {} is {}: {}", stage.name, name_of(stage.verdict),
                            stage.message)};
    }
    return {};
}

Lines verify_solutions(Toolchain& toolchain, const Exercise& exercise) {
    Lines complaints = verify_all(toolchain, exercise, solutions_of(toolchain.kit(), exercise));
    if (!complaints.empty()) return complaints;

    Expectations expectations(toolchain, exercise, {});
    for (const Stage& stage : exercise.stages) {
        append_lines(complaints, verify_reference_on(expectations, stage));
    }
    return complaints;
}

Lines verify_samples(Toolchain& toolchain, const Exercise& exercise) {
    return verify_all(toolchain, exercise, samples_of(toolchain.kit(), exercise));
}

Lines verify_exercise(Toolchain& toolchain, const Exercise& exercise) {
    Lines complaints = verify_description(toolchain.kit(), exercise);
    if (!complaints.empty()) return complaints;
    try {
        toolchain.prepare(exercise);
        complaints = verify_calls(toolchain, exercise);
        if (!complaints.empty()) return complaints;
        for (const auto verify :
             {verify_skeleton, verify_solutions, verify_examples, verify_samples}) {
            append_lines(complaints, verify(toolchain, exercise));
        }
    } catch (const JudgeFault& fault) {
        append_lines(complaints, split(fault.what(), '\n'));
    }
    return complaints;
}

}  // namespace stringlab
