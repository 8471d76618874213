#include "student/debug/debug_program.hpp"

#include <fmt/format.h>

#include <set>

#include "base/error.hpp"
#include "base/ranges.hpp"
#include "core/advice/source_clues.hpp"
#include "core/check/expectations.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/submission.hpp"
#include "core/execute/run.hpp"
#include "core/forms/build.hpp"

namespace stringlab {
namespace {

std::string string_literal(std::string_view bytes) {
    std::string literal = "\"";
    for (const char byte : bytes) {
        literal += fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
    return literal + '"';
}

/// What judge/runtime/debug_main.cpp declares.
std::string case_source(const Module& module, const std::string& call, const StageResult& stage) {
    const std::array inputs{&stage.failure->input};
    const std::string heading =
        fmt::format("{}\n{}: {}\n", stage.failure->description, stage.name, stage.message);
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
/// places. So each of the exercise's functions gets a label to stop at.
struct Labelled {
    std::string text;
    std::set<std::string> functions{};
};

Labelled with_entry_labels(const std::string& text, const Exercise& exercise) {
    const Lines wanted = SourceClues(read_file(exercise.skeleton())).function_names();
    Labelled labelled{text};
    for (const SourceClues::Function& function : SourceClues(text).functions()) {
        if (!is_among(function.name, wanted)) continue;
        const auto brace = static_cast<std::size_t>(function.opening.text.data() - text.data());
        const std::size_t added = labelled.text.size() - text.size();
        labelled.text.insert(brace + added + 1, fmt::format("{}: asm(\"nop\");", entry_label));
        labelled.functions.insert(function.name);
    }
    return labelled;
}

/// A driver pictures each operation as it ends. In a smallest case, the last one fails.
std::size_t operations_before_failure(Toolchain& toolchain, const Exercise& exercise,
                                      const Module& module, const Batch& batch,
                                      const Input& input) {
    if (!exercise.is_structure()) return 0;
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
    const Ending ending =
        compile_object(toolchain.workshop(), exercise, compiler.checking_flags() + flags,
                       {scratch / "debug.cpp", module.is_watched});
    if (!ending.succeeded()) {
        throw JudgeFault("cannot build the program for gdb:\n" + ending.output);
    }
    return scratch / "debug.o";
}

std::string gdb_script(const std::set<std::string>& functions, std::size_t operations_to_pass) {
    std::string stops;
    for (const std::string& function : functions) {
        stops += fmt::format("tbreak -qualified -function {} -label {}\n", function, entry_label);
    }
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
                                               const CheckResult& result, const fs::path& folder) {
    const StageResult* stage = result.deciding_stage();
    if (stage == nullptr || !stage->failure) return std::nullopt;
    const Exercise& exercise = toolchain.kit().exercise(result.exercise);
    const ScratchFolder scratch(scratch_parent(toolchain));
    // This leaves the source as it was judged, and tells which given tables it needs.
    const auto built = build_submission(toolchain, exercise, source, scratch.path());
    const Module* module = std::get_if<Module>(&built);
    if (module == nullptr) return std::nullopt;

    const Labelled labelled =
        with_entry_labels(read_file(scratch.path() / submission_file), exercise);
    const fs::path object =
        compile_for_debugger(toolchain, exercise, source, labelled.text, *module);
    const Batch& batch = ranges::find(exercise.stages, stage->name, &Stage::name)->batch;
    write_file(scratch.path() / "case.cpp", case_source(*module, batch.call, *stage));
    // The first definition wins, as in build_submission().
    const Arguments inputs =
        toolchain.debugging_parts() +
        Arguments{"case.cpp", toolchain.driver(exercise), object, toolchain.skeleton(exercise)} +
        as_arguments(module->needs);
    const Arguments flags{
        "-fsanitize=address,undefined",        "-rdynamic", "-Wl," + join(module->link_flags, ","),
        "-Wl,--unresolved-symbols=ignore-all", "-o",        "program"};
    const Compiler& compiler = toolchain.compiler();
    compiler.run_trusted(compiler.command() + inputs + flags, scratch.path());

    const DebugProgram made{folder / exercise.id, folder / (exercise.id + ".gdb")};
    write_file(made.program, read_file(scratch.path() / "program"));
    fs::permissions(made.program, fs::perms::owner_exec, fs::perm_options::add);
    write_file(made.script, gdb_script(labelled.functions,
                                       operations_before_failure(toolchain, exercise, *module,
                                                                 batch, stage->failure->input)));
    return made;
}

}  // namespace stringlab
