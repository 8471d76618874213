#include "core/forms/own_input.hpp"

#include "base/language.hpp"
#include "core/check/faults.hpp"
#include "core/execute/run.hpp"
#include "core/forms/own_build.hpp"

namespace stringlab {

std::variant<ProgramRun, CompileError> run_on_own_input(Toolchain& toolchain,
                                                        const Exercise& exercise,
                                                        const Source& source,
                                                        const std::string& input) {
    const ScratchFolder scratch(scratch_parent(toolchain));
    toolchain.prepare(exercise);
    OwnBuild build(toolchain, exercise, source, scratch.path(), {.forms = {program_form}}, "main");
    if (!build.candidates().empty()) {
        if (auto error = build.compile()) return std::move(*error);
    }
    if (build.candidates().empty()) {
        return CompileError{tr("the file has no `main`, so there is no program to run")};
    }
    const OwnBuild::Candidate& program = build.candidates().front();
    Built built = build.link(program);
    if (auto* error = std::get_if<CompileError>(&built)) return std::move(*error);

    // All of the input goes as the one line of the text, which gets its line end back.
    auto& module = std::get<Module>(built);
    const Stage* table = program.entry.table;
    module.reading = OwnReading{.feed = {.lines = {Feed::Item::text}}};
    const std::string text = input.substr(0, input.size() - (input.ends_with('\n') ? 1 : 0));
    const RunRequest request{table != nullptr ? table->batch.call : std::string(search_call),
                             Detail::full};
    SingleRun run = run_single(toolchain, module, request, {"", text});
    if (!run.fault) return ProgramRun{std::move(run.recording.output.printed), ""};
    return ProgramRun{std::move(run.printed),
                      fault_sentence(toolchain, module, *run.fault, request.limits)};
}

}  // namespace stringlab
