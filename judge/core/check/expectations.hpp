// The cases of one exercise and what its reference does on them, worked out when first needed.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "core/cases/cases.hpp"
#include "core/check/examiner.hpp"
#include "core/execute/run.hpp"
#include "core/verdict/observation.hpp"

namespace stringlab {

/// What a module did on a list of inputs, up to its first fault.
struct Observed {
    std::vector<Observation> observations;
    std::optional<Fault> fault;
};

/// Safe to share between threads.
class Expectations {
public:
    Expectations(Toolchain& toolchain, const Exercise& exercise, CheckOptions options,
                 Expectations* whole = nullptr)
        : toolchain_(toolchain), exercise_(exercise), options_(std::move(options)), whole_(whole) {}

    /// These, or for a search that stops at its first match, those of the reference up to there.
    Expectations& of(const Module& module);
    Extent extent() const { return whole_ != nullptr ? Extent::first_match : Extent::whole_text; }

    Toolchain& toolchain() const { return toolchain_; }
    const Exercise& exercise() const { return exercise_; }
    const CheckOptions& options() const { return options_; }

    const std::vector<Case>& cases(const Batch& batch);
    /// Of the reference or a variant, on all of cases().
    const std::vector<Observation>& expected(const Batch& batch, const std::string& variant = "");

    Observed observe_on(const Module& module, const Batch& batch,
                        std::span<const Input* const> inputs, Allowance* allowance = nullptr) const;
    /// Throws JudgeFault if the reference itself fails.
    std::vector<Observation> expected_on(const Batch& batch, const std::string& variant,
                                         std::span<const Input* const> inputs) const;

private:
    Observed observe_within(const CaseLimits& limits, const Module& module, const Batch& batch,
                            std::span<const Input* const> inputs,
                            Allowance* allowance = nullptr) const;

    std::vector<Observation> recall_or_run(const Batch& batch, const std::string& variant);

    struct PerBatch {
        std::once_flag generated;
        std::vector<Case> cases;
        std::mutex mutex;
        std::map<std::string, std::vector<Observation>> expected;
    };
    PerBatch& of(const Batch& batch);

    Toolchain& toolchain_;
    const Exercise& exercise_;
    CheckOptions options_;
    /// Those up to the first match have their cases from those of the whole text.
    Expectations* whole_;
    std::unique_ptr<Expectations> up_to_first_match_;
    std::mutex mutex_;
    std::map<std::ptrdiff_t, PerBatch> batches_;
};

std::vector<const Input*> inputs_of(const std::vector<Case>& cases);
std::vector<const Input*> inputs_of(const std::vector<Input>& inputs);

/// The reference is not held to an assignment's limits.
inline constexpr CaseLimits reference_limits{20'000, 1024};

}  // namespace stringlab
