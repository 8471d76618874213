#include "workspace/debug/debug_program.hpp"

#include <fmt/format.h>

#include <set>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "core/check/expectations.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/submission.hpp"
#include "core/execute/run.hpp"
#include "core/forms/build.hpp"
#include "core/source/outline.hpp"

namespace stringlab {
namespace {

std::string string_literal(std::string_view bytes) {
    std::string literal = "\"";
    for (const char byte : bytes) {
        literal += fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
    return literal + '"';
}

/// What judge/runtime/runner/debug_main.cpp declares.
std::string case_source(const Module& module, const std::string& call, const StageResult& stage) {
    const std::array inputs{&stage.failure->input};
    std::string heading =
        fmt::format("{}\n{}: {}\n", stage.failure->description, stage.name, stage.message);
    for (const std::string& line : stage.failure->program_input) heading += "input: " + line + '\n';
    return fmt::format(R"(extern "C" void lab_{0}();
extern "C" void (*const lab_debug_call)() = lab_{0};
extern "C" const unsigned char lab_debug_request[] = {1};
extern "C" const decltype(sizeof 0) lab_debug_request_size = sizeof lab_debug_request - 1;
extern "C" const unsigned char lab_debug_heading[] = {2};
)",
                       call, string_literal(encode_request(module, {call}, inputs)),
                       string_literal(heading));
}

constexpr std::string_view entry_label = "stringlab_entry";

/// gdb's own stop on entering a function comes before the sanitizer has put the arguments in their
/// places. So each function in which to stop gets a label to stop at.
struct Labelled {
    std::string text;
    std::set<std::string> functions{};
};

Labelled with_entry_labels(const std::string& text, const Lines& wanted) {
    Labelled labelled{text};
    for (const Outline::Definition& function : Outline(text).definitions) {
        if (!is_among(function.name, wanted)) continue;
        const std::size_t added = labelled.text.size() - text.size();
        labelled.text.insert(function.start + added, fmt::format("{}: asm(\"nop\");", entry_label));
        labelled.functions.insert(function.name);
    }
    return labelled;
}

/// A driver pictures each operation as it ends. In a smallest case, the last one fails.
std::size_t operations_before_failure(Toolchain& toolchain, const Exercise& exercise,
                                      const Module& module, const Batch& batch,
                                      const Input& input) {
    if (!exercise.is_traced_by_stage() || module.reading) return 0;
    SingleRun run = run_single(toolchain, module, {batch.call, Detail::full}, input);
    if (run.fault) {
        run = run_single(toolchain, toolchain.reference(exercise),
                         {batch.call, Detail::full, reference_limits}, input);
    }
    return std::max<std::size_t>(run.recording.pictures.size(), 1) - 1;
}

/// Without the precompiled header, which holds too little about the types for gdb to print them.
fs::path compile_for_debugger(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                              const std::string& text, const Module& module) {
    const fs::path scratch = module.library.parent_path();
    const Compiler& compiler = toolchain.compiler();
    write_file(
        scratch / "debug.cpp",
        fmt::format("#line 1 {}\n{}", string_literal(fs::absolute(source.name).string()), text));
    const Arguments flags{"-g", compiler.is_clang() ? "-fstandalone-debug" : "-g2"};
    const Dialect* dialect = module.dialect ? &*module.dialect : nullptr;
    const Ending ending =
        compile_object(toolchain.workshop(), exercise, compiler.checking_flags() + flags,
                       {scratch / "debug.cpp", module.is_watched, dialect});
    if (!ending.succeeded()) {
        throw JudgeFault("cannot build the program for gdb:\n" + ending.output);
    }
    return scratch / "debug.o";
}

/// A student's own code stays a library, as it was judged: the calls that the linker turns aside
/// for it, such as those of printf, must not be turned aside for the program around it.
fs::path link_own_code(Toolchain& toolchain, const Exercise& exercise, Module module,
                       const fs::path& object, const fs::path& library) {
    const fs::path scratch = object.parent_path();
    fs::rename(object, scratch / fs::path(submission_file).replace_extension(".o"));
    module.library = scratch / library.filename();
    module.link_flags.push_back("-soname=" + library.filename().string());
    const Ending ending = link_submission(toolchain, exercise, module);
    if (!ending.succeeded()) {
        throw JudgeFault("cannot build the program for gdb:\n" + ending.output);
    }
    write_file(library, read_file(module.library));
    return module.library;
}

std::string skeleton_stops(const Labelled& labelled) {
    std::string stops;
    for (const std::string& function : labelled.functions) {
        stops += fmt::format("tbreak -qualified -function {} -label {}\n", function, entry_label);
    }
    return stops;
}

/// The function may be in a namespace or a class. In a header it has no label.
std::string own_stop(const Labelled& labelled, const std::string& name) {
    // runtime/own_code/calls.h renames it.
    const std::string function = name == "main" ? "stringlab_main" : name;
    const std::string label =
        labelled.functions.empty() ? "" : fmt::format(" -label {}", entry_label);
    return fmt::format("set breakpoint pending on\ntbreak -function {}{}\n", function, label);
}

std::string gdb_script(std::string stops, std::size_t operations_to_pass) {
    if (operations_to_pass > 0) {
        stops = fmt::format(
            "# The operations before the failing one run without a stop.\n"
            "tbreak lab::driver::Report::picture\nignore $bpnum {}\n"
            "commands\nsilent\n{}continue\nend\n",
            operations_to_pass - 1, stops);
    }
    return "# Steps stay in your own code.\n"
           "skip -rfunction ^(std|lab|__gnu_cxx)::\n"
           "set print frame-arguments all\n"
           "# Each function stops once. Go on with next, step, print, backtrace and continue.\n" +
           stops + "run\n";
}

}  // namespace

std::optional<DebugProgram> make_debug_program(Toolchain& toolchain, const Source& source,
                                               const CheckResult& result,
                                               const Admission& admission, const fs::path& folder) {
    const StageResult* stage = result.deciding_stage();
    if (stage == nullptr || !stage->failure) return std::nullopt;
    const Exercise& exercise = toolchain.kit().exercise(result.exercise);
    const ScratchFolder scratch(scratch_parent(toolchain));
    // This leaves the source as it was judged, and tells which given tables it needs.
    const auto built = build_submission(toolchain, exercise, source, scratch.path(), admission);
    const Module* module = std::get_if<Module>(&built);
    if (module == nullptr) return std::nullopt;
    const Batch& batch = std::ranges::find(exercise.stages, stage->name, &Stage::name)->batch;
    if (module->skeleton && !module->serves(batch.call)) module = module->skeleton.get();

    const std::optional<OwnReading>& reading = module->reading;
    const Labelled labelled = with_entry_labels(
        read_file(module->library.parent_path() / submission_file),
        reading ? Lines{reading->name} : Outline(read_file(exercise.skeleton())).defined_names());
    const fs::path object =
        compile_for_debugger(toolchain, exercise, source, labelled.text, *module);
    write_file(scratch.path() / "case.cpp", case_source(*module, batch.call, *stage));
    const Arguments code = reading
                               ? Arguments{link_own_code(toolchain, exercise, *module, object,
                                                         folder / (exercise.id + ".so")),
                                           "-Wl,-rpath,$ORIGIN"}
                               : as_arguments(objects_of(toolchain, exercise, *module, object)) +
                                     Arguments{"-Wl," + join(module->link_flags, ",")};
    const Arguments flags{"-fsanitize=address,undefined", "-rdynamic",
                          "-Wl,--unresolved-symbols=ignore-all", "-o", "program"};
    const Compiler& compiler = toolchain.compiler();
    compiler.run_trusted(
        compiler.command() + toolchain.debugging_parts() + Arguments{"case.cpp"} + code + flags,
        scratch.path());

    const DebugProgram made{folder / exercise.id, folder / (exercise.id + ".gdb")};
    write_file(made.program, read_file(scratch.path() / "program"));
    fs::permissions(made.program, fs::perms::owner_exec, fs::perm_options::add);
    write_file(made.script,
               gdb_script(reading ? own_stop(labelled, reading->name) : skeleton_stops(labelled),
                          operations_before_failure(toolchain, exercise, *module, batch,
                                                    stage->failure->input)));
    return made;
}

}  // namespace stringlab
