#include "course/commands/handout_options.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"

namespace stringlab {

std::vector<Parameter> HandoutOptions::parameters(const std::string& assignment_help) {
    return {parameter("-o,--out FILE", "The archive; " + out + " by default", out),
            parameter("--only ID,...", "The exercises; by default the assignment's, or all", only),
            parameter("--assignment FILE", assignment_help, assignment_file)};
}

Assignment HandoutOptions::assignment(const Kit& kit) const {
    return assignment_file ? read_assignment(*assignment_file, kit) : Assignment{};
}

HandoutPlan HandoutOptions::plan(const Kit& kit, const Assignment& assignment) const {
    HandoutPlan plan;
    for (const std::string& id :
         only.empty() ? assignment.exercises : split(join(only, ","), ',')) {
        const Exercise* exercise = &kit.exercise(std::string(trim(id)));
        if (!is_among(exercise, plan.exercises)) plan.exercises.push_back(exercise);
    }
    if (plan.exercises.empty()) {
        if (!only.empty()) throw UsageError("--only names no exercise");
        plan.exercises = kit.exercises();
    }
    std::ranges::stable_sort(plan.exercises, {}, &Exercise::order);

    return plan;
}

void HandoutOptions::write(const std::vector<ArchiveEntry>& entries,
                           const HandoutPlan& plan) const {
    write_archive(out, entries);
    print(fmt::format("Wrote {} ({:.0f} MB), with {} and a judge.\n", printable_line(out),
                      static_cast<double>(fs::file_size(out)) / 1e6,
                      counted(plan.exercises.size(), "exercise")));
}

}  // namespace stringlab
