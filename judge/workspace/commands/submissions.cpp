#include "workspace/commands/submissions.hpp"

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/source/own_headers.hpp"
#include "workspace/commands/workspace_options.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

/// ID.cpp or ID.c in this folder, or else the kit's own skeleton, which a student may fill in where
/// it is.
fs::path usual_file(const Exercise& exercise) {
    for (const char* extension : {".cpp", ".c"}) {
        if (fs::exists(exercise.id + extension)) return exercise.id + extension;
    }
    return fs::proximate(exercise.skeleton());
}

}  // namespace

Submission one_submission(const Kit& kit, const std::optional<std::string>& id,
                          std::optional<std::string> file) {
    const Exercise& exercise = chosen_exercise(kit, id);
    if (id && *id != exercise.id && !file) file = id;
    const auto workspace =
        Workspace::around(kit, file ? fs::absolute("." / fs::path(*file)).parent_path() : ".");
    const bool is_named_for_it = !file || fs::path(*file).stem() == exercise.id;
    if (workspace && is_named_for_it) notify_of_other_file(*workspace, exercise);
    if (workspace && !file) return {&exercise, workspace->source(exercise), workspace};
    Source source = read_submission(file.value_or(usual_file(exercise)));
    std::error_code missing;
    const bool is_its_own =
        workspace && fs::equivalent(source.name, workspace->file(exercise), missing);
    return {&exercise, std::move(source), is_its_own ? workspace : std::nullopt};
}

std::vector<Submission> all_submissions(const Kit& kit) {
    const auto workspace = Workspace::around(kit);
    std::vector<Submission> all;
    for (const Exercise* exercise : kit.exercises()) {
        if (workspace) notify_of_other_file(*workspace, *exercise);
        if (!workspace) {
            all.push_back({exercise, read_submission(usual_file(*exercise))});
        } else if (workspace->standing(*exercise).state == Standing::State::not_started) {
            all.push_back(
                {exercise, {short_path(workspace->file(*exercise)), ""}, workspace, true});
        } else {
            all.push_back({exercise, workspace->source(*exercise), workspace});
        }
    }
    return all;
}

CheckResult not_started(const Submission& submission) {
    CheckResult result =
        uniform_result(*submission.exercise, Verdict::not_written, marked("not started"));
    result.file = printable_line(submission.source.name);

    return result;
}

}  // namespace stringlab
