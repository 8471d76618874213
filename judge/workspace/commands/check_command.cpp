#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/assignment/assignment.hpp"
#include "core/check/examiner.hpp"
#include "core/verdict/result_json.hpp"
#include "core/views/check_text.hpp"
#include "core/views/junit.hpp"
#include "core/views/report_file.hpp"
#include "core/views/translated_result.hpp"
#include "workspace/commands/commands.hpp"
#include "workspace/commands/submissions.hpp"
#include "workspace/commands/workspace_options.hpp"
#include "workspace/debug/debug_program.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

struct CheckArguments {
    std::optional<std::string> id;
    std::optional<std::string> file;
    bool all = false;
    std::optional<std::uint64_t> seed;
    std::optional<std::string> assignment;
    bool json = false;
    std::optional<std::string> junit;
    std::optional<std::string> html;
    bool debug = false;
    PageWriter write_page;
};

Exit exit_for(const std::vector<CheckResult>& results) {
    const auto count = [&results](Verdict verdict) {
        return std::ranges::count(results, verdict, &CheckResult::verdict);
    };
    if (count(Verdict::judge_error) > 0) return Exit::judge_fault;
    return count(Verdict::accepted) == std::ssize(results) ? Exit::done : Exit::not_accepted;
}

void warn_of_missing_protections(Cache& cache) {
    const std::string missing = in_words(Protections::in_force().missing());
    const std::string told = digest({missing}) + ".told";
    if (missing.empty() || cache.recall(told)) return;
    notify(
        tr("this kernel lacks {}, so a submission is not fully confined. Check only code that you "
           "trust; `{} doctor` says more.",
           missing, program_name()));
    cache.remember(told, "");
}

void leave_debug_program(Toolchain& toolchain, const Submission& submission,
                         const CheckResult& result, const Admission& admission, bool quietly) {
    const fs::path folder = submission.workspace ? submission.workspace->own_folder() / "debug"
                                                 : fs::absolute("stringlab-debug");
    const auto made = make_debug_program(toolchain, submission.source, result, admission, folder);
    if (!made) return notify(tr("there is no failing case to debug"));
    const std::string command =
        printable_line(fmt::format("gdb -q -x {} {}", shell_word(short_path(made->script)),
                                   shell_word(short_path(made->program))));
    if (quietly) return notify(tr("to debug this case: {}", command));
    print('\n' + tr("To debug this case: {}", Style::of(stdout).paint(Tone::command, command)) +
          '\n');
}

void leave_page(Toolchain& toolchain, const Submission& submission, const CheckResult& result,
                const Admission& admission, const CheckArguments& arguments,
                const std::string& file) {
    const auto page =
        arguments.write_page(toolchain, *submission.exercise, submission.source, result, admission);
    if (!page) return notify(tr("there is no failing case, so {} was not written", file));
    write_file(file, *page);
    notify(tr("wrote {}; open it in a browser", file));
}

std::vector<Submission> choose_submissions(const Kit& kit, const CheckArguments& arguments) {
    if (!arguments.all) return {one_submission(kit, arguments.id, arguments.file)};
    if (arguments.id) throw UsageError(tr("name an exercise or give --all, but not both"));
    if (arguments.debug) throw UsageError(tr("--debug is for one exercise, and not for --all"));
    if (arguments.html) throw UsageError(tr("--html is for one exercise, and not for --all"));
    return all_submissions(kit);
}

CheckResult judged(Toolchain& toolchain, const Submission& submission,
                   const Assignment& assignment) {
    const Exercise& exercise = *submission.exercise;
    CheckResult result = submission.is_passed_over
                             ? not_started(submission)
                             : Examiner(toolchain, exercise, assignment.check_options(exercise.id))
                                   .check(submission.source);
    return assignment.scored(exercise, std::move(result));
}

/// Progress is on the kit's own terms, and so not on an assignment's.
void record_progress(const Submission& submission, const CheckResult& result,
                     const CheckArguments& arguments) {
    if (!submission.workspace || submission.is_passed_over || arguments.assignment) return;
    submission.workspace->record(submission.source, result);
    if (!arguments.all) submission.workspace->move_to(*submission.exercise);
}

void check_output(const CheckArguments& arguments) {
    if (arguments.html && !arguments.write_page) {
        throw UsageError(
            tr("this program makes no pages; use ./stringlab, which builds one that does"));
    }
    for (const auto& report : {arguments.junit, arguments.html}) {
        if (!report) continue;
        require_fit_for_report(*report,
                               {arguments.file.value_or(""), arguments.assignment.value_or("")});
    }
}

Exit run_check(const CheckArguments& arguments) {
    check_output(arguments);
    const Kit kit(Kit::locate());
    const std::vector<Submission> submissions = choose_submissions(kit, arguments);
    Assignment assignment =
        arguments.assignment ? read_assignment(*arguments.assignment, kit) : kit_assignment(kit);
    if (arguments.seed) assignment.seed = arguments.seed;
    if (arguments.assignment) prefer_language(assignment.language);
    Toolchain toolchain(kit);
    warn_of_missing_protections(toolchain.cache());

    const Style style = Style::of(stdout);
    std::string gap;
    std::vector<CheckResult> results;
    Json json = Json::array();
    for (const Submission& submission : submissions) {
        results.push_back(judged(toolchain, submission, assignment));
        record_progress(submission, results.back(), arguments);
        json.push_back(result_to_json(in_readers_language(results.back())));
        if (arguments.json || submission.is_passed_over) continue;
        print(std::exchange(gap, "\n") + check_text(results.back(), style));
    }
    if (arguments.json) print(json_text(arguments.all ? Json{{"results", json}} : json.front()));
    if (arguments.junit) write_file(*arguments.junit, junit_xml(results));
    const auto admission = [&] { return assignment.terms(results.front().exercise).admission; };
    if (arguments.html) {
        leave_page(toolchain, submissions.front(), results.front(), admission(), arguments,
                   *arguments.html);
    }
    if (arguments.debug) {
        leave_debug_program(toolchain, submissions.front(), results.front(), admission(),
                            arguments.json);
    }

    const Exit exit = exit_for(results);
    const bool in_workspace = !submissions.empty() && submissions.front().workspace;
    if (in_workspace && !arguments.json && !arguments.assignment &&
        (arguments.all || exit == Exit::done)) {
        print(gap + onward_text(*submissions.front().workspace, style));
    }
    return exit;
}

}  // namespace

Command check_command() {
    return check_command({});
}

Command check_command(PageWriter write_page) {
    const auto arguments = std::make_shared<CheckArguments>();
    arguments->write_page = std::move(write_page);
    return {
        "check",
        "Judge a solution on its answers and its counts",
        {optional_exercise(arguments->id),
         parameter("FILE", tr("The solution; by default ID.cpp or ID.c"), arguments->file),
         flag("--all", tr("Check every exercise"), arguments->all),
         parameter("--seed N", tr("Add the cases of this seed, as grading does"), arguments->seed),
         parameter("--assignment FILE", tr("Use its seed, limits and points"),
                   arguments->assignment),
         flag("--json", tr("Print JSON"), arguments->json),
         parameter("--junit FILE", tr("Also write JUnit XML"), arguments->junit),
         parameter("--html FILE", tr("Also write a page that plays the failing case"),
                   arguments->html),
         flag("--debug", tr("Leave a program that runs just the failing case, for gdb"),
              arguments->debug)},
        {"check", "check horspool --debug", "check boyer-moore my-attempt.cpp --json"},
        [arguments] { return run_check(*arguments); }};
}

}  // namespace stringlab
