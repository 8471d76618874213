// Judges submissions to one exercise. `check` uses it once, and `grade` many times.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "core/assignment/admission.hpp"
#include "core/compile/toolchain.hpp"
#include "core/source/source.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

struct CheckOptions {
    /// Its cases are added to those of the public seed.
    std::optional<std::uint64_t> seed{};
    CaseLimits limits{};
    /// A looser policy: right answers also pass if their total count is within this factor of the
    /// reference's, either way. Infinity leaves counts unjudged.
    std::optional<double> tolerance{};
    /// Whether a file that has been judged before gets its stored verdict.
    bool use_stored_verdicts = true;
    /// Leaves out the public cases, for a file that is known to pass them.
    bool only_added_cases = false;
    Admission admission{};
};

class Expectations;

/// Safe to share between threads. The cases and the reference's behaviour on them are worked out
/// once, when first needed.
class Examiner {
public:
    Examiner(Toolchain& toolchain, const Exercise& exercise, CheckOptions options = {});
    ~Examiner();

    /// A fault of the judge becomes the verdict `judge-error`. Throws Stopped on Ctrl-C, and
    /// UsageError if the compiler is unfit. The result is in English, whoever will read it.
    CheckResult check(const Source& source);

    /// Changes with everything that the result depends on: the file and its name, the options, the
    /// exercise, the compiler and the judge.
    std::string key(const Source& source);

private:
    struct Judged {
        CheckResult result;
        /// Whether it would be the same on any other day.
        bool lasting;
    };
    CheckResult check_in_english(const Source& source);
    Judged judge(const Source& source);
    /// The first stage has the message.
    CheckResult not_run(const Source& source, Verdict verdict, const std::string& message) const;

    Toolchain& toolchain_;
    const Exercise& exercise_;
    CheckOptions options_;
    std::string setting_digest_;
    std::unique_ptr<Expectations> expectations_;
};

}  // namespace stringlab
