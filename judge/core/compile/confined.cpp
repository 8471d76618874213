#include "core/compile/confined.hpp"

#include "base/error.hpp"
#include "core/instrument/instrument.hpp"
#include "core/instrument/steps.hpp"

namespace stringlab {

void write_scratch(const fs::path& path, std::string_view contents) {
    try {
        write_file(path, contents);
    } catch (const UsageError& error) {
        throw JudgeFault(error.what());
    }
}

Ending compile_confined(Workshop& workshop, const Exercise& exercise, const Arguments& flags,
                        const fs::path& scratch, const std::optional<fs::path>& precompiled,
                        const Dialect* dialect) {
    const Kit& kit = workshop.kit();
    const Compiler& compiler = workshop.compiler();
    std::vector<fs::path> readable{kit.runtime_folder()};
    for (const fs::path& layer : kit.layers()) readable.push_back(layer / "exercises");
    if (precompiled) readable.push_back(*precompiled);
    Arguments before = precompiled
                           ? compiler.precompiled_flags(*precompiled)
                           : Arguments{"-include", kit.runtime_folder() / "preludes/prelude.hpp"};
    if (dialect == nullptr) {
        before = before + Arguments{"-include", scratch / declarations_file};
    } else {
        // An array of no entries, for an empty text, does no harm.
        before = (dialect->prelude ? before : Arguments{}) + dialect->flags +
                 Arguments{"-fno-sanitize=vla-bound", "-include",
                           kit.runtime_folder() / "own_code/calls.h"};
    }
    const Arguments folders = Arguments{"-iquote", exercise.folder} + kit.include_flags() +
                              Arguments{"-idirafter", kit.runtime_folder() / "preludes/compat"};
    // The source comes last, after any flag that names its language.
    const Arguments command = compiler.command() + folders +
                              Arguments(flags.begin(), flags.end() - 1) + before +
                              Arguments{"-ffunction-sections", "-w", flags.back()};
    return compiler.run_confined(command, scratch, readable);
}

Ending compile_object(Workshop& workshop, const Exercise& exercise, const Arguments& flags,
                      const StudentSource& source, const std::optional<fs::path>& precompiled) {
    const fs::path scratch = source.path.parent_path();
    const std::string name = source.path.filename();
    const Compiler& compiler = workshop.compiler();
    const Arguments product = source.is_watched ? compiler.assembly_flags() : Arguments{"-c"};
    Ending ending = compile_confined(workshop, exercise, flags + product + Arguments{name}, scratch,
                                     precompiled, source.dialect);
    if (!ending.succeeded() || !source.is_watched) return ending;
    const fs::path assembly = fs::path(source.path).replace_extension(".s");
    const std::string hooked = instrumented(
        read_file(assembly), source.dialect != nullptr ? CodeKind::own : CodeKind::skeleton);
    write_scratch(assembly, exercise.counts_steps() ? with_steps_counted(hooked) : hooked);
    return compiler.run_confined(
        compiler.assembler_command(fs::path(name).replace_extension(".o"), assembly.filename()),
        scratch, {});
}

}  // namespace stringlab
