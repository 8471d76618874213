#include "server/judging/studies.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/forms/own_input.hpp"
#include "core/kinds/kind.hpp"
#include "core/verdict/result_json.hpp"
#include "explore/commands/input_options.hpp"
#include "explore/compare/comparison_data.hpp"
#include "explore/trace/trace_page.hpp"

namespace stringlab::server {
namespace {

constexpr std::size_t longest_trace_field = 1000;
constexpr std::size_t longest_race_text = 100'000;
constexpr std::size_t longest_program_input = 100'000;
constexpr std::size_t most_printed_shown = 20'000;
constexpr std::size_t largest_page = 8 * mebibyte;

Input traced_input(const Exercise& exercise, const Json& fields) {
    const auto is_filled = [&fields](const std::string& name) {
        return !fields.value(name, "").empty();
    };
    Lines enough = exercise.input_kind().fields(exercise);
    std::erase(enough, "size");
    std::erase(enough, exercise.is_traced_by_stage() ? "pattern" : "text");
    if (std::ranges::none_of(enough, is_filled)) throw UsageError(tr("Fill in the input first."));
    InputOptions options;
    for (const Parameter& parameter : options.parameters()) {
        const std::string name = parameter.names.substr(parameter.names.rfind('-') + 1);
        const std::string value = fields.value(name, "");
        if (value.size() > longest_trace_field) {
            throw UsageError(tr("Each field of a trace takes at most 1,000 bytes."));
        }
        if (!value.empty()) parameter.store(value);
    }
    return options.input_for(exercise);
}

/// The reference of the exercise, and the rival if one is named.
std::vector<Contender> references_in_race(const Kit& kit, const Exercise& exercise,
                                          const Json& fields) {
    const std::size_t pattern = fields.value("pattern", "").size();
    const std::size_t text = fields.value("text", "").size();
    if (pattern == 0 || pattern > longest_trace_field || text == 0 || text > longest_race_text) {
        throw UsageError(
            tr("A race needs a pattern of 1 to 1,000 bytes, and a text of 1 to 100,000."));
    }
    std::vector<Contender> references;
    for (const std::string& id : {exercise.id, fields.value("rival", "")}) {
        if (id.empty() || (id == exercise.id && !references.empty())) continue;
        if (!kit.exercise(id).is_matcher()) throw UsageError(tr("Only matchers can race."));
        references.push_back(Contender::reference(kit.exercise(id)));
    }
    return references;
}

/// Nothing is timed, since the times of a busy server would mislead.
std::string race_page(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                      const Json& fields) {
    std::vector<Contender> contenders = references_in_race(toolchain.kit(), exercise, fields);
    contenders.insert(contenders.begin(), Contender::file(exercise, source));
    ProgressBar silent(ProgressBar::Manner::silent);
    const Comparison comparison =
        compare(toolchain, contenders, fields.value("pattern", ""),
                {tr("as given"), fields.value("text", "")}, Timed::no, silent);
    return comparison_page(toolchain.kit(), comparison, Rank::cost);
}

/// Its last line is ended, as it would be in a terminal.
std::string program_input(const Exercise& exercise, const Json& fields) {
    if (!exercise.takes_programs()) throw UsageError(tr("This exercise takes no whole program."));
    std::string input = fields.value("input", "");
    if (input.size() > longest_program_input) {
        throw UsageError(tr("The input may have at most 100,000 bytes."));
    }
    if (!input.empty() && !input.ends_with('\n')) input += '\n';
    return input;
}

Json error_outcome(const CompileError& error) {
    return {{"problem", error.message}, {"output", error.output}};
}

Json run_outcome(const std::variant<ProgramRun, CompileError>& outcome) {
    if (const auto* error = std::get_if<CompileError>(&outcome)) return error_outcome(*error);
    const auto& [printed, problem] = std::get<ProgramRun>(outcome);
    const std::string shown = replace_all(printed.substr(0, most_printed_shown), "\r\n", "\n");
    return {{"printed", printable(shown)},
            {"is_clipped", printed.size() > most_printed_shown},
            {"problem", problem}};
}

Json page_outcome(const std::string& page) {
    if (page.size() > largest_page) throw UsageError(tr("This input has too many steps to show."));
    return {{"page", page}};
}

}  // namespace

void check_study(const Kit& kit, JobKind kind, const Exercise& exercise, const Json& fields) {
    if (kind == JobKind::race) {
        references_in_race(kit, exercise, fields);
    } else if (kind == JobKind::run) {
        program_input(exercise, fields);
    } else {
        traced_input(exercise, fields);
    }
}

Json run_study(Toolchain& toolchain, const Job& job) {
    const Exercise& exercise = toolchain.kit().exercise(job.exercise);
    const Source& source = job.source;
    const Json arguments = Json::parse(job.arguments);
    const InLanguage readers(find_language(arguments.value("language", "")).value_or(english));
    if (job.kind == JobKind::run) {
        return run_outcome(
            run_on_own_input(toolchain, exercise, source, program_input(exercise, arguments)));
    }
    if (job.kind == JobKind::race) {
        return page_outcome(race_page(toolchain, exercise, source, arguments));
    }
    if (job.kind == JobKind::replay) {
        const auto keys = TomlTable::parse(arguments.value("admission", ""), "the job's terms");
        const auto page = failure_page(toolchain, exercise, source, result_from_json(arguments),
                                       read_admission(keys, Admission::unstated()));
        if (!page) throw UsageError(tr("This attempt has no failing case to show."));
        return page_outcome(*page);
    }
    const auto traced = input_page(toolchain, exercise, source, traced_input(exercise, arguments));
    if (const auto* error = std::get_if<CompileError>(&traced)) return error_outcome(*error);
    return page_outcome(std::get<std::string>(traced));
}

}  // namespace stringlab::server
