// `grade` and `merge`, which end in the same outputs.
#include <fmt/format.h>

#include <cmath>
#include <memory>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "course/commands/commands.hpp"
#include "course/judging/grading.hpp"
#include "course/reports/dry_run.hpp"
#include "course/reports/publish.hpp"
#include "course/terms/settling.hpp"

namespace stringlab {
namespace {

struct OutputArguments {
    std::optional<std::string> out;
    std::optional<std::string> gradebook;
    std::optional<std::string> out_of;
    std::optional<std::string> adjustments;
    PublishOptions options;
};

struct GradeArguments {
    std::vector<std::string> submissions;
    std::vector<std::string> only;
    std::optional<std::string> assignment;
    std::optional<std::uint64_t> seed;
    std::optional<std::string> shard;
    std::optional<std::uint64_t> jobs;
    bool allow_unprotected = false;
    bool dry_run = false;
    OutputArguments output;
};

struct MergeArguments {
    std::vector<std::string> folders;
    OutputArguments output;
};

std::vector<Parameter> with_output_parameters(std::vector<Parameter> parameters,
                                              OutputArguments& output) {
    GradebookOptions& columns = output.options.columns;
    parameters.insert(
        parameters.end(),
        {parameter("--gradebook FILE",
                   "A class list, worksheet or gradebook to fill in: CSV or .xlsx",
                   output.gradebook),
         parameter("--grade-column NAME", "The gradebook's column for the marks",
                   columns.grade_column),
         parameter("--id-column NAME", "Its column of ids", columns.id_column),
         parameter("--maximum-column NAME", "Its column of maximum grades", columns.maximum_column),
         parameter("--sheet NAME", "Its sheet, in a workbook of several", columns.sheet),
         flag("--keep-existing", "Keep every grade that it has already",
              output.options.keep_existing),
         parameter("--adjustments FILE", "Files to assign, marks to set and extensions, in TOML",
                   output.adjustments),
         parameter("--out-of N", "Scale its marks to this maximum", output.out_of),
         parameter("--encoding NAME", "Of names that are not UTF-8, such as CP1258",
                   columns.encoding),
         flag("--decimal-comma", "Write marks.csv with semicolons and 7,5",
              output.options.decimal_comma)});
    return parameters;
}

double parse_maximum(const std::string& text) {
    char* end = nullptr;
    const double maximum = std::strtod(text.c_str(), &end);
    if (*end == '\0' && maximum > 0 && std::isfinite(maximum)) return maximum;
    throw UsageError("--out-of takes a number above 0, such as 10, not '" + text + "'");
}

PublishOptions publish_options(const OutputArguments& output) {
    PublishOptions options = output.options;
    options.gradebook = output.gradebook;
    GradebookOptions& columns = options.columns;
    if (output.out_of) columns.out_of = parse_maximum(*output.out_of);
    if (!output.gradebook && (columns.grade_column || columns.id_column || columns.maximum_column ||
                              columns.out_of || columns.sheet || options.keep_existing)) {
        throw UsageError(
            "--out-of, --sheet, --keep-existing and the options that name columns go with "
            "--gradebook");
    }
    expect_known_encoding(columns.encoding);
    if (output.out == "") throw UsageError("--out needs the name of a folder");
    return options;
}

GradingRequest grading_request(const GradeArguments& arguments) {
    GradingRequest request{{arguments.submissions.begin(), arguments.submissions.end()},
                           arguments.assignment};
    for (const std::string& list : arguments.only) {
        for (const std::string& id : split(list, ',')) request.only.emplace_back(trim(id));
    }
    request.seed = arguments.seed;
    if (arguments.shard) request.shard = Shard::parse(*arguments.shard);
    request.encoding = arguments.output.options.columns.encoding;
    constexpr std::uint64_t most_jobs = 1024;
    if (arguments.jobs == 0U || arguments.jobs > most_jobs) {
        throw UsageError(fmt::format("--jobs takes a number from 1 to {}", most_jobs));
    }
    request.threads = static_cast<unsigned>(arguments.jobs.value_or(request.threads));
    request.allow_unprotected = arguments.allow_unprotected || arguments.dry_run;
    return request;
}

/// What the instructor gives beside the submissions.
struct GradingAids {
    GradingAids(const OutputArguments& output, const OutFolder& out, const Kit& kit)
        : file(output.adjustments ? std::optional<fs::path>(*output.adjustments)
                                  : out.recorded_adjustments()) {
        if (file && !output.adjustments && !fs::exists(*file)) {
            throw UsageError(
                fmt::format("an earlier run used the adjustments in {}, which is gone. Name the "
                            "file with --adjustments; an empty one adjusts nothing.",
                            file->string()));
        }
        if (file) adjustments = read_adjustments(*file, kit);
        if (output.gradebook) {
            class_list = read_listed_sheet(*output.gradebook, output.options.columns).list;
        }
    }

    const ClassList* list() const { return class_list ? &*class_list : nullptr; }

    std::optional<fs::path> file;
    Adjustments adjustments;
    std::optional<ClassList> class_list;
};

Exit publish_and_report(const Publisher& publisher, const GradedClass& graded) {
    const auto [summary, is_complete] = publisher.publish(graded, Style::of(stdout));
    print(summary);
    return is_complete ? Exit::done : Exit::judge_fault;
}

Exit report_shard(const WorkDone& done, const std::string& shard, const OutFolder& out) {
    if (done.faults > 0) {
        notify(fmt::format("the judge failed on {}: {}. Run this shard again to retry.",
                           counted(done.faults, "file"), done.first_fault));
        return Exit::judge_fault;
    }
    print(fmt::format("Shard {} is done. When all are: {} merge {}\n", shard, program_name(),
                      printable_line(shell_word(out.root().string()))));
    return Exit::done;
}

Exit run_grade(const GradeArguments& arguments) {
    const InLanguage of_records_and_reports(english);
    if (!arguments.output.out && !arguments.dry_run) {
        throw UsageError("--out is required: it names the folder for the results");
    }
    const PublishOptions options = publish_options(arguments.output);
    const Kit kit(Kit::locate());
    OutFolder out(arguments.output.out.value_or(""));
    const GradingAids aids(arguments.output, out, kit);
    GradingRequest request = grading_request(arguments);
    request.aids = {aids.list(), aids.adjustments.files};
    Grading grading(kit, std::move(request), out);
    const auto record = [&] {
        return settled(grading.record(), kit, aids.list(), aids.adjustments);
    };
    if (arguments.dry_run) {
        std::optional<Worksheet> worksheet;
        if (options.gradebook) {
            worksheet = read_worksheet(*options.gradebook, options.columns,
                                       grading.record().assignment.title);
        }
        print(dry_run_text(record(), worksheet ? &*worksheet : nullptr, Style::of(stdout)));
        return Exit::done;
    }
    const Publisher publisher(options, record());

    const WorkDone done = grading.run();
    if (aids.file) out.record_adjustments(*aids.file);
    print(fmt::format(
        "Judged {}{}.\n", counted(done.judged, "file"),
        done.recalled == 0 ? "" : ", and kept the results of " + with_commas(done.recalled)));
    if (!arguments.assignment) {
        print(
            "With no --assignment, a function or a whole program counts too, in C or C++,\n"
            "and is judged on what it reports: the positions, the count or the first match.\n");
    }
    if (arguments.shard) return report_shard(done, *arguments.shard, out);
    return publish_and_report(publisher, {kit, record(), out});
}

Exit run_merge(const MergeArguments& arguments) {
    const InLanguage of_records_and_reports(english);
    const PublishOptions options = publish_options(arguments.output);
    if (!arguments.output.out && arguments.folders.size() > 1) {
        throw UsageError("to merge several folders, name the one for the results with --out");
    }
    const Kit kit(Kit::locate());
    OutFolder out(arguments.output.out.value_or(arguments.folders.front()));
    GradingAids aids(arguments.output, out, kit);
    if (!aids.file) aids = GradingAids(arguments.output, OutFolder(arguments.folders.front()), kit);
    const ClassRecord record =
        settled(merge_shards({arguments.folders.begin(), arguments.folders.end()}, out, kit), kit,
                aids.list(), aids.adjustments);
    if (aids.file) out.record_adjustments(*aids.file);
    if (record.compilers.size() > 1) {
        notify("the shards used different compilers: " + in_words(record.compilers));
    }
    return publish_and_report(Publisher(options, record), {kit, record, out});
}

}  // namespace

Command grade_command() {
    const auto arguments = std::make_shared<GradeArguments>();
    return {
        "grade",
        "Grade a class, from the download to the gradebook",
        with_output_parameters(
            {parameter("SUBMISSIONS", "A folder of students, or a Moodle or Canvas download",
                       arguments->submissions)
                 .required(),
             parameter("--out DIR", "Where the results go; a later run goes on from them",
                       arguments->output.out),
             flag("--dry-run", "Only show who was found, with which files and which row",
                  arguments->dry_run),
             parameter("--only ID,...", "The exercises; by default all that anyone worked on",
                       arguments->only),
             parameter("--assignment FILE", "Exercises, points, limits and seed, in TOML",
                       arguments->assignment),
             parameter("--seed N", "The private seed", arguments->seed),
             parameter("--shard K/N", "Grade one of N parts of the class, for merge",
                       arguments->shard),
             parameter("-j,--jobs N", "How many files to judge at once; by default one a core",
                       arguments->jobs),
             flag("--allow-unprotected", "Go on without Landlock or seccomp",
                  arguments->allow_unprotected)},
            arguments->output),
        {"grade download.zip --gradebook list.xlsx --dry-run", "grade download.zip --out results",
         "grade download.zip --out results --assignment lab3.toml --gradebook worksheet.csv"},
        [arguments] { return run_grade(*arguments); }};
}

Command merge_command() {
    const auto arguments = std::make_shared<MergeArguments>();
    return {
        "merge",
        "Put together the shards of a graded class",
        with_output_parameters(
            {parameter("SHARDS", "The --out folders of the shards", arguments->folders).required(),
             parameter("--out DIR", "Where the results go; by default the shards' one folder",
                       arguments->output.out)},
            arguments->output),
        {"merge results", "merge part1 part2 --out results --gradebook worksheet.csv"},
        [arguments] { return run_merge(*arguments); }};
}

}  // namespace stringlab
