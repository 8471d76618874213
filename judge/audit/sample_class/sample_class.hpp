// A made-up class of any size, for tests and measurements. Its files are the references, the
// skeletons and testdata/submissions, each made distinct by a comment, in every form of input.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/compile/toolchain.hpp"
#include "core/source/source.hpp"
#include "core/verdict/result.hpp"
#include "course/downloads/site_name.hpp"

namespace stringlab {

/// What a student's file was made from.
struct SampleOrigin {
    Source source;
    Verdict verdict;
};

struct SampleStudent {
    Identity identity;
    /// By exercise id. Now and then one is missing.
    std::map<std::string, SampleOrigin> work{};
    /// Beside their work there is a damaged archive, or they have only a report.
    bool has_unread = false;
};

struct SampleClass {
    std::vector<std::string> exercises;
    std::vector<SampleStudent> students{};
    /// The downloads and folders. Ten students are enough for every form.
    std::vector<fs::path> inputs{};
    fs::path assignment{};

    /// The arguments that grade it into `out`, from "grade" on.
    std::vector<std::string> grade_arguments(const fs::path& out) const;
};

/// The 13 matchers of the core course.
std::vector<std::string> core_exercises(const Kit& kit);

/// The same sizes give the same class.
SampleClass write_sample_class(const Kit& kit, const fs::path& folder, std::size_t students,
                               std::vector<std::string> exercises);

/// How a results.json departs from what is expected: each file has the verdict that its origin
/// states, and the points that `check` gives to that origin. Empty if it does not.
Lines sample_class_errors(Toolchain& toolchain, const SampleClass& sample, const fs::path& results);

}  // namespace stringlab
