#include "core/check/trace.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/cases/cases.hpp"
#include "core/check/faults.hpp"
#include "core/draw/layout.hpp"
#include "core/draw/tables.hpp"
#include "core/forms/build.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

/// The one whose counts are judged, or else the first.
Batch traced_batch(const Exercise& exercise, const Input& input) {
    const Batch& last = exercise.stages.back().batch;
    if (last.kind->traits.last_stage_takes_all && last.admits(input)) return last;
    const auto counted = std::ranges::find_if(exercise.stages, [&input](const Stage& stage) {
        return stage.criterion == Criterion::counts && stage.batch.admits(input);
    });
    return (counted != exercise.stages.end() ? *counted : exercise.stages.front()).batch;
}

/// Adds the problems and the tables of one call to the trace.
SingleRun trace_call(Toolchain& toolchain, const Module& module, const std::string& call,
                     const std::string& label, const Input& input, Trace& trace) {
    constexpr std::size_t most_tables = 100;
    const RunRequest request{call, Detail::full};
    SingleRun run = run_single(toolchain, module, request, input);
    if (run.fault) {
        trace.problems.push_back(label + ": " +
                                 fault_sentence(toolchain, module, *run.fault, request.limits));
    }
    for (const std::string& rule : {run.recording.broken, run.recording.miscounted}) {
        if (!rule.empty()) trace.problems.push_back(translated(clipped(printable_line(rule), 400)));
    }
    for (const Table& table : run.recording.tables) {
        if (trace.tables.size() < most_tables) trace.tables.push_back(printable_table(table));
    }
    return run;
}

/// The stages follow one another, and their counts add up.
void trace_structure(Toolchain& toolchain, const Module& module,
                     const std::vector<const Stage*>& stages, const Input& input, Trace& trace) {
    std::string printed;
    trace.finished = false;
    for (const Stage* stage : stages) {
        if (!module.serves(stage->batch.call)) continue;
        const SingleRun run =
            trace_call(toolchain, module, stage->batch.call, stage->name, input, trace);
        const Recording& recording = run.recording;
        std::ranges::move(pictured_steps_of(recording, stage->name),
                          std::back_inserter(trace.steps));
        std::ranges::copy(recording.positions, std::back_inserter(trace.matches));
        for (const auto count :
             {&Counts::comparisons, &Counts::reads, &Counts::text_comparisons, &Counts::probes}) {
            trace.counts.*count += recording.counts.*count;
        }
        trace.finished = trace.finished || !run.fault;
        printed += run.printed;
    }
    trace.printed = printed_lines(printed);
}

}  // namespace

std::vector<const Stage*> traced_stages(const Exercise& exercise, const Input& input,
                                        const std::string& name) {
    std::vector<std::string> names;
    std::vector<const Stage*> stages;
    const bool marks_none = std::ranges::none_of(exercise.stages, &Stage::traced);
    for (const Stage& stage : exercise.stages) {
        names.push_back(stage.name);
        const bool wanted = name.empty() ? stage.traced || marks_none : stage.name == name;
        if (wanted && stage.batch.admits(input)) stages.push_back(&stage);
    }
    if (!stages.empty()) return stages;
    if (!name.empty() && !is_among(name, names)) {
        throw UsageError(
            tr("{} has no stage '{}'; use {}", exercise.id, name, in_words(names, "or")));
    }
    std::erase_if(names, [&](const std::string& each) {
        return !std::ranges::find(exercise.stages, each, &Stage::name)->batch.admits(input);
    });
    throw UsageError((name.empty() ? tr("this input does not suit the usual stages")
                                   : tr("this input does not suit the stage {}", name)) +
                     (names.empty() ? "" : "; " + tr("try --stage {}", names.front())));
}

std::string stage_to_trace(const Exercise& exercise, const Module& module,
                           const std::string& name) {
    if (!name.empty() || !exercise.is_traced_by_stage() || !module.reading) return name;
    return std::ranges::find(exercise.stages, module.reading->table, &Stage::program)->name;
}

Trace trace_module(Toolchain& toolchain, const Exercise& exercise, const Module& module,
                   const Input& input, Extent extent, const std::string& stage) {
    Trace trace{module.source_name.empty() ? looked_up(exercise.title) : module.source_name};
    if (module.reading) trace.reading = translated(module.reading->sentence);
    if (exercise.is_traced_by_stage()) {
        trace_structure(toolchain, module, traced_stages(exercise, input, stage), input, trace);
        return trace;
    }
    const Batch traced = traced_batch(exercise, input);
    if (module.reading) trace.reports = module.reading->answer.reports;
    trace.has_search = module.serves(traced.call);
    for (const Batch& batch : exercise.batches()) {
        if (!batch.admits(input) || !module.serves(batch.call)) continue;
        SingleRun run = trace_call(toolchain, module, batch.call, batch.call, input, trace);
        if (batch != traced) continue;
        if (extent == Extent::first_match) stop_at_first_match(run.recording, input);
        trace.steps = steps_of(run.recording);
        trace.matches = run.recording.positions;
        trace.counts = run.recording.counts;
        trace.count = run.recording.count;
        trace.finished = !run.fault;
        if (const auto count = run.recording.count;
            count && *count != std::ssize(naive_search(input.pattern, input.text))) {
            trace.problems.push_back(tr("you give the count {}, but the right count is {}", *count,
                                        naive_search(input.pattern, input.text).size()));
        }
        trace.printed = printed_lines(run.printed);
    }
    return trace;
}

std::vector<Table> given_tables(Toolchain& toolchain, const Exercise& exercise,
                                const Input& input) {
    std::vector<Table> tables;
    for (const std::string& id : exercise.given) {
        const Exercise& giver = toolchain.kit().exercise(id);
        const std::string declarations = read_file(giver.folder / "given.hpp");
        Trace built =
            trace_module(toolchain, giver, toolchain.reference(giver), input, Extent::first_match);
        // One that takes more than the pattern may be built from other arguments here.
        for (Table& table : built.tables) {
            if (contains(declarations, ' ' + table.name + "(String pattern)")) {
                tables.push_back(std::move(table));
            }
        }
    }
    return tables;
}

TracePair trace_reference(Toolchain& toolchain, const Exercise& exercise, const Input& input,
                          Extent extent, const std::string& stage) {
    toolchain.prepare(exercise);
    TracePair pair{
        &exercise, traced_batch(exercise, input), input,
        trace_module(toolchain, exercise, toolchain.reference(exercise), input, extent, stage)};
    if (!pair.reference.problems.empty()) {
        throw UsageError(tr("this input cannot be traced: {}", pair.reference.problems.front()));
    }
    return pair;
}

void trace_beside(TracePair& pair, Toolchain& toolchain, const Module& module, Extent extent,
                  const std::string& stage) {
    const bool stops_early = module.reading && module.reading->stops_at_first_match();
    const std::string shown = stage_to_trace(*pair.exercise, module, stage);
    if (stops_early) extent = Extent::first_match;
    if (stops_early || shown != stage) {
        pair.reference =
            trace_module(toolchain, *pair.exercise, toolchain.reference(*pair.exercise), pair.input,
                         extent, shown);
    }
    const Trace& submission = pair.submission.emplace(
        trace_module(toolchain, *pair.exercise, module, pair.input, extent, shown));
    if (!submission.finished || (pair.exercise->is_matcher() && !module.serves(pair.batch.call))) {
        return;
    }
    pair.pairing = pair_steps(*pair.exercise, pair.input, pair.reference.steps, submission.steps);
}

std::variant<TracePair, CompileError> trace(Toolchain& toolchain, const Exercise& exercise,
                                            const std::optional<Source>& source, const Input& input,
                                            Extent extent, const std::string& stage) {
    TracePair pair = trace_reference(toolchain, exercise, input, extent, stage);
    if (!source) return pair;

    const ScratchFolder scratch(scratch_parent(toolchain));
    auto built = build_submission(toolchain, exercise, *source, scratch.path());
    if (auto* error = std::get_if<CompileError>(&built)) return std::move(*error);
    trace_beside(pair, toolchain, std::get<Module>(built), extent, stage);
    return pair;
}

}  // namespace stringlab
