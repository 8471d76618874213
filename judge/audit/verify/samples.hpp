// The right and wrong submissions of testdata/submissions.
#pragma once

#include <string>
#include <vector>

#include "core/catalog/kit.hpp"
#include "core/source/source.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

struct Sample {
    Source source;
    /// From its `// expect:` line.
    Verdict verdict;
    /// From its `// says:` lines: words that the feedback must contain.
    Lines says;
    /// From its `// never says:` lines.
    Lines never_says{};

    /// Empty if the result is the expected one.
    Lines complaints(const CheckResult& result) const;
};

std::vector<Sample> samples_of(const Kit& kit, const Exercise& exercise);
/// The reference and the variants, as samples that must be accepted.
std::vector<Sample> solutions_of(const Kit& kit, const Exercise& exercise);

}  // namespace stringlab
