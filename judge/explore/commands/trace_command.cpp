#include <nlohmann/json.hpp>

#include <memory>

#include "base/language.hpp"
#include "core/draw/layout.hpp"
#include "core/source/own_headers.hpp"
#include "core/views/report_file.hpp"
#include "explore/commands/commands.hpp"
#include "explore/commands/input_options.hpp"
#include "explore/trace/trace_json.hpp"
#include "explore/trace/trace_page.hpp"
#include "explore/trace/trace_text.hpp"

namespace stringlab {
namespace {

struct TraceOptions {
    std::string id;
    std::optional<std::string> file;
    InputOptions input;
    bool first = false;
    bool json = false;
    std::optional<std::string> html;
};

Exit report_compile_error(const CompileError& error, bool json) {
    if (json) {
        print(json_text({{"verdict", name_of(Verdict::compile_error)},
                         {"message", error.message},
                         {"compiler_output", error.output}}));
    } else {
        Lines lines{error.message};
        append_paragraph(lines, error.output);
        print(as_text(lines));
    }
    return Exit::not_accepted;
}

/// Writes the page too, if one is wanted.
std::variant<TracePair, CompileError> traced_as_asked(Toolchain& toolchain,
                                                      const Exercise& exercise,
                                                      const std::optional<Source>& source,
                                                      const Input& input,
                                                      const TraceOptions& options) {
    const Extent extent = options.first ? Extent::first_match : Extent::whole_text;
    const std::string stage = options.input.stage();
    if (!options.html) return trace(toolchain, exercise, source, input, extent, stage);
    auto made = make_film(toolchain, exercise, source, input, extent, stage);
    if (auto* error = std::get_if<CompileError>(&made)) return std::move(*error);
    write_file(*options.html, trace_page(toolchain.kit(), std::get<Film>(made)));
    return std::move(std::get<Film>(made).trace);
}

Exit run_trace(const TraceOptions& options) {
    const Kit kit(Kit::locate());
    const Exercise& exercise = kit.exercise(options.id);
    const Input input = options.input.input_for(exercise);
    std::optional<Source> source;
    if (options.file) source = read_submission(*options.file);
    if (options.html) require_fit_for_report(*options.html, {options.file.value_or("")});

    Toolchain toolchain(kit);
    const auto traced = traced_as_asked(toolchain, exercise, source, input, options);
    if (const auto* error = std::get_if<CompileError>(&traced)) {
        return report_compile_error(*error, options.json);
    }
    const auto& pair = std::get<TracePair>(traced);
    if (options.json) {
        print(json_text(trace_to_json(pair)));
    } else if (options.html) {
        notify(tr("wrote {}; open it in a browser", *options.html));
    } else {
        print(trace_text(pair, Style::of(stdout)));
    }
    return pair.submission && !pair.submission->finished ? Exit::not_accepted : Exit::done;
}

}  // namespace

Command trace_command() {
    const auto options = std::make_shared<TraceOptions>();
    std::vector<Parameter> parameters = options->input.parameters();
    parameters.insert(
        parameters.end(),
        {parameter("ID", tr("The exercise"), options->id).required(),
         parameter("FILE", tr("A submission to draw beside the reference"), options->file),
         flag("--first", tr("Stop at the first match"), options->first),
         flag("--json", tr("Print JSON"), options->json),
         parameter("--html FILE", tr("Write a page that steps through it, or plays it"),
                   options->html)});
    return {"trace",
            "Draw the tables and each step of an algorithm on one input",
            parameters,
            {"trace horspool -p GCAGAGAG -t GCATCGCAGAGAGTATACAGTACG",
             "trace boyer-moore boyer-moore.cpp -p ab -t cccc",
             "trace linear-probing --size 11 --keys 37,59,25 --ops 'erase 37, find 59'"},
            [options] { return run_trace(*options); }};
}

}  // namespace stringlab
