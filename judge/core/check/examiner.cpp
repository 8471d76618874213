#include "core/check/examiner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/check/stages.hpp"
#include "core/compile/submission.hpp"
#include "core/forms/build.hpp"
#include "core/verdict/result_json.hpp"

namespace stringlab {
namespace {

/// Look-alikes come from all the exercises, so each is part of every verdict.
std::string judge_digest(const Kit& kit) {
    std::string parts =
        own_identity() + join(Protections::in_force().missing(), " ") + join(languages(), " ");
    for (const std::string& id : kit.ids()) {
        parts += read_file(kit.find("exercises/" + id + "/exercise.toml"));
    }
    return digest({parts});
}

std::string options_text(const CheckOptions& options) {
    return fmt::format("{} {} {} {} {} {}", options.only_added_cases,
                       options.seed ? std::to_string(*options.seed) : "-", options.limits.cpu_ms,
                       options.limits.memory_mib, options.tolerance.value_or(0),
                       admission_text(options.admission));
}

std::optional<CheckResult> stored_result(const Cache& cache, const std::string& name) {
    try {
        if (const auto text = cache.recall(name)) return result_from_text(*text);
    } catch (const std::exception&) {
        // A damaged entry is as good as none.
    }
    return std::nullopt;
}

/// Running out of time depends a little on the machine, and a fault of the judge wholly.
bool is_lasting(const CheckResult& result) {
    return std::ranges::none_of(result.stages, [](const StageResult& stage) {
        return stage.verdict == Verdict::time_limit || stage.verdict == Verdict::judge_error;
    });
}

}  // namespace

Examiner::Examiner(Toolchain& toolchain, const Exercise& exercise, CheckOptions options)
    : toolchain_(toolchain),
      exercise_(exercise),
      options_(std::move(options)),
      setting_digest_(digest({judge_digest(toolchain.kit()), toolchain.digest_of(exercise),
                              exercise.id, options_text(options_)})),
      expectations_(std::make_unique<Expectations>(toolchain, exercise, options_)) {}

Examiner::~Examiner() = default;

std::string Examiner::key(const Source& source) {
    std::string others;
    for (const Exercise* other : foreign_exercises(toolchain_.kit(), exercise_, source.text())) {
        others += toolchain_.digest_of(*other);
    }
    for (const Source& header : source.headers) others += digest({header.name, header.bytes});
    return digest({setting_digest_, others, source.name, source.bytes});
}

CheckResult Examiner::check(const Source& source) {
    try {
        const InLanguage stored(english);
        return check_in_english(source);
    } catch (const UsageError& error) {
        throw UsageError(translated(error.what()));
    }
}

CheckResult Examiner::check_in_english(const Source& source) {
    constexpr int most_tries = 4;
    Cache& cache = toolchain_.cache();
    const std::string name = key(source) + ".verdict";
    if (options_.use_stored_verdicts) {
        if (auto result = stored_result(cache, name)) return std::move(*result);
    }
    std::string trouble = marked("the cache is deleted again and again");
    for (int tries = 0; tries < most_tries; ++tries) {
        // A part that vanishes from the cache in mid-check could pass for the student's mistake.
        const std::uint64_t losses = cache.losses();
        try {
            auto [result, lasting] = judge(source);
            if (cache.losses() != losses) continue;
            if (lasting && options_.use_stored_verdicts) {
                cache.remember(name, result_to_text(result));
            }
            return result;
        } catch (const JudgeFault& fault) {
            trouble = fault.what();
            if (cache.losses() == losses) break;
        } catch (const UsageError&) {
            if (cache.losses() == losses) throw;
        }
    }
    return not_run(source, Verdict::judge_error, printable_line(trouble));
}

Examiner::Judged Examiner::judge(const Source& source) {
    const ScratchFolder scratch(scratch_parent(toolchain_));
    Built built;
    toolchain_.prepare(exercise_, {[&] {
                                       built = build_submission(toolchain_, exercise_, source,
                                                                scratch.path(), options_.admission);
                                   },
                                   [&] {
                                       for (const Batch& batch : exercise_.batches()) {
                                           expectations_->expected(batch);
                                       }
                                   }});
    if (const auto* error = std::get_if<CompileError>(&built)) {
        CheckResult result =
            not_run(source, error->is_unwritten ? Verdict::not_written : Verdict::compile_error,
                    error->message);
        result.advice = error->about.advice;
        result.not_admitted = error->about.not_admitted;
        result.compiler_output = error->output;
        return {result, !error->timed_out};
    }
    auto& module = std::get<Module>(built);
    module.source_text = source.text();
    module.headers = source.headers;
    const CheckResult result = judge_module(*expectations_, module);
    return {result, is_lasting(result)};
}

CheckResult Examiner::not_run(const Source& source, Verdict verdict,
                              const std::string& message) const {
    CheckResult result = uniform_result(exercise_, verdict, marked("not run"));
    result.file = printable_line(source.name);
    result.seed = options_.seed;
    result.stages.front().message = message;
    return result;
}

}  // namespace stringlab
