#include "course/handout/autograde.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "base/json.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "core/views/check_text.hpp"
#include "core/views/translated_result.hpp"
#include "course/downloads/file_finder.hpp"
#include "course/terms/admitting.hpp"

namespace stringlab {
namespace {

Json rounded(double points) {
    return json_number(std::round(points * 1e4) / 1e4);
}

std::string stage_output(const CheckResult& result, const StageResult& stage) {
    Lines lines{name_of(stage.verdict) + ": " + stage.message};
    if (!result.reading.empty()) lines.insert(lines.begin(), result.reading);
    const auto add = [&lines](const Lines& more) {
        if (!more.empty()) lines.push_back('\n' + join(more, "\n"));
    };
    add(failure_lines(stage));
    if (&stage == result.deciding_stage()) {
        add(result.compiler_output);
        add(result.advice);
    }
    return join(lines, "\n");
}

/// The seed is left out: students can read all of this.
Json gradescope_results(const std::vector<CheckResult>& results, const Notes& notes) {
    Json tests = Json::array();
    double score = 0;
    Lines remarks;
    for (const CheckResult& stored : results) {
        const CheckResult result = in_readers_language(stored);
        score += result.score();
        if (result.judge_fault()) {
            remarks.push_back(
                tr("{} has not been judged, so this score is not final. Submit again, or tell your "
                   "instructor.",
                   result.exercise));
        }
        for (const StageResult& stage : result.stages) {
            tests.push_back({{"name", result.exercise + ": " + stage.name},
                             {"score", rounded(stage.score())},
                             {"max_score", rounded(stage.points)},
                             {"status", stage.verdict == Verdict::accepted ? "passed" : "failed"},
                             {"output", stage_output(result, stage)},
                             {"output_format", "text"},
                             {"visibility", "visible"}});
        }
    }
    for (const Note& note : notes) remarks.push_back(note.text);
    return {{"score", rounded(score)}, {"output", join(remarks, "\n")}, {"output_format", "text"},
            {"visibility", "visible"}, {"stdout_visibility", "hidden"}, {"tests", tests}};
}

CheckResult not_yet_judged(const Exercise& exercise) {
    return uniform_result(exercise, Verdict::judge_error,
                          marked("the autograder stopped before it had judged this exercise"));
}

std::vector<const Exercise*> set_exercises(const Kit& kit, const Assignment& assignment) {
    if (assignment.exercises.empty()) return kit.exercises();
    std::vector<const Exercise*> exercises;
    for (const std::string& id : assignment.exercises) exercises.push_back(&kit.exercise(id));
    return exercises;
}

}  // namespace

bool autograde(Toolchain& toolchain, const Assignment& assignment, const fs::path& submission,
               const fs::path& results_file) {
    const std::vector<const Exercise*> exercises = set_exercises(toolchain.kit(), assignment);
    const std::vector<std::string> ids = ids_of(exercises);
    const FoundFiles found = FileFinder(toolchain.kit(), ids, assignment).find_in(submission);

    std::vector<CheckResult> results;
    for (const Exercise* exercise : exercises) {
        const auto blank = found.files.contains(exercise->id) ? not_yet_judged : not_handed_in;
        results.push_back(assignment.scored(*exercise, blank(*exercise)));
    }
    const auto write = [&] {
        write_file(results_file, json_text(gradescope_results(results, found.notes)));
    };
    write();
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        const auto file = found.files.find(ids[i]);
        if (file == found.files.end()) continue;
        Examiner examiner(toolchain, *exercises[i], assignment.check_options(ids[i]));
        results[i] = assignment.scored(*exercises[i], examiner.check(file->second.source));
        write();
        if (const std::optional<Manner> manner = results[i].not_admitted) {
            // Gradescope shows standard output to the instructor alone.
            print(printable_line(not_admitted_text(ids[i], file->second.path, *manner,
                                                   assignment.terms(ids[i]).admission)) +
                  '\n');
        }
    }
    return std::ranges::none_of(
        results, [](const CheckResult& result) { return result.judge_fault().has_value(); });
}

void prepare_autograder(Toolchain& toolchain, const Assignment& assignment) {
    for (const Exercise* exercise : set_exercises(toolchain.kit(), assignment)) {
        toolchain.prepare(*exercise);
        toolchain.reference(*exercise);
        if (!exercise->takes_programs()) continue;
        toolchain.own_code_glue();
        toolchain.own_code_library();
    }
    for (const Prelude prelude : {Prelude::common, Prelude::large}) toolchain.precompiled(prelude);
}

}  // namespace stringlab
