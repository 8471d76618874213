#include "explore/trace/film.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/language.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "core/check/faults.hpp"
#include "core/forms/build.hpp"

namespace stringlab {
namespace {

/// Each costs a walk of the stack, and all must fit the time limit of one case.
constexpr std::uint32_t most_filmed_moments = 5000;

/// The submission's line for each address in some stacks.
class SourceLines {
public:
    SourceLines(Toolchain& toolchain, const Module& module,
                const std::vector<FilmMoment>& moments) {
        constexpr std::size_t most_addresses = 2000;
        constexpr std::size_t at_once = 200;
        if (module.source_name.empty()) return;
        Arguments addresses;
        for (const FilmMoment& moment : moments) {
            for (const std::uint64_t address : moment.stack) {
                if (lines_.size() == most_addresses || !lines_.emplace(address, 0).second) continue;
                addresses.push_back(fmt::format("{:#x}", address));
            }
        }
        const Compiler& compiler = toolchain.compiler();
        for (auto next = addresses.begin(); next != addresses.end();) {
            const auto end = next + std::min<std::ptrdiff_t>(at_once, addresses.end() - next);
            const Arguments command = compiler.addr2line_command() +
                                      Arguments{"-a", "-i", "-s", "-e", module.library} +
                                      Arguments(next, end);
            read(compiler.run_confined(command, module.library.parent_path(), {}).output);
            next = end;
        }
    }

    /// That of the innermost frame in the submission, or 0.
    int of(const Stack& stack) const {
        for (const std::uint64_t address : stack) {
            const auto found = lines_.find(address);
            if (found != lines_.end() && found->second > 0) return found->second;
        }
        return 0;
    }

private:
    /// Each address is followed by its places, the innermost first.
    void read(const std::string& output) {
        const std::string file = std::string(submission_file) + ':';
        std::uint64_t address = 0;
        for (const std::string& line : split(output, '\n')) {
            const char* end = line.data() + line.size();
            if (line.starts_with("0x")) std::from_chars(line.data() + 2, end, address, 16);
            if (!line.starts_with(file) || lines_[address] > 0) continue;
            std::from_chars(line.data() + file.size(), end, lines_[address]);
        }
    }

    std::map<std::uint64_t, int> lines_;
};

bool ends_in_fault(const Recording& recording) {
    return !recording.moments.empty() && recording.moments.back().cause == FilmMoment::Cause::fault;
}

Take make_take(Toolchain& toolchain, const Module& module, const std::string& call,
               const Input& input) {
    RunRequest request{call, Detail::full};
    request.moments = most_filmed_moments;
    SingleRun run = run_single(toolchain, module, request, input);
    Take take;
    if (run.fault || ends_in_fault(run.recording)) {
        // Only a run that is not filmed says what the fault is, and that filming did not cause it.
        request.moments = 0;
        SingleRun plain = run_single(toolchain, module, request, input);
        take.is_cut = plain.fault.has_value();
        if (plain.fault) {
            take.problem = fault_sentence(toolchain, module, *plain.fault, request.limits);
            const std::vector<FilmMoment> end{{.stack = plain.fault->stack}};
            take.fault_line = SourceLines(toolchain, module, end).of(plain.fault->stack);
        } else {
            run = std::move(plain);
        }
    }
    take.recording = std::move(run.recording);
    const Recording& recording = take.recording;
    if (take.problem.empty()) {
        const std::string& rule =
            recording.broken.empty() ? recording.miscounted : recording.broken;
        take.problem = translated(clipped(printable_line(rule), 400));
    }
    const SourceLines lines(toolchain, module, recording.moments);
    for (const FilmMoment& moment : recording.moments) take.lines.push_back(lines.of(moment.stack));
    return take;
}

/// Most drivers have no such call, and a submission's tables may be missing or crash.
std::optional<Shape> figure_of(Toolchain& toolchain, const Module& module, const Input& input) {
    SingleRun run = run_single(toolchain, module, {"figure", Detail::full}, input);
    std::vector<Shape>& shapes = run.recording.shapes;
    if (shapes.empty() || shapes.back().nodes.empty()) return std::nullopt;
    return std::move(shapes.back());
}

Footage make_footage(Toolchain& toolchain, const Module& module, const Film& film) {
    const TracePair& trace = film.trace;
    Footage footage;
    for (const Stage* stage : film.stages) {
        footage.takes.push_back(make_take(toolchain, module, stage->batch.call, trace.input));
    }
    if (!trace.exercise->is_matcher()) return footage;
    const bool is_reference = module.source_name.empty();
    if (!is_reference && trace.batch.admits(trace.input) && module.serves(trace.batch.call)) {
        footage.takes.push_back(make_take(toolchain, module, trace.batch.call, trace.input));
    }
    if (is_reference || (film.reference.figure && !module.reading)) {
        footage.figure = figure_of(toolchain, module, trace.input);
    }
    return footage;
}

}  // namespace

std::variant<Film, CompileError> make_film(Toolchain& toolchain, const Exercise& exercise,
                                           const std::optional<Source>& source, const Input& input,
                                           Extent extent, const std::string& stage,
                                           const Admission& admission) {
    Film film{trace_reference(toolchain, exercise, input, extent, stage)};
    film.given = given_tables(toolchain, exercise, input);
    const auto film_reference = [&](const std::string& shown) {
        if (exercise.is_traced_by_stage()) film.stages = traced_stages(exercise, input, shown);
        film.reference = make_footage(toolchain, toolchain.reference(exercise), film);
    };
    if (!source) {
        film_reference(stage);
        return film;
    }

    const ScratchFolder scratch(scratch_parent(toolchain));
    auto built = build_submission(toolchain, exercise, *source, scratch.path(), admission);
    if (auto* error = std::get_if<CompileError>(&built)) return std::move(*error);
    const Module& module = std::get<Module>(built);
    trace_beside(film.trace, toolchain, module, extent, stage);
    film_reference(stage_to_trace(exercise, module, stage));
    film.submission = make_footage(toolchain, module, film);
    film.source = source->text();
    film.file = printable_line(fs::path(source->name).filename().string());
    return film;
}

}  // namespace stringlab
