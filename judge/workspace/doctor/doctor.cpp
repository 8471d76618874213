#include "workspace/doctor/doctor.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "core/compile/submission.hpp"
#include "core/execute/run.hpp"
#include "core/forms/build.hpp"

namespace stringlab {
namespace {

/// A global's constructor runs as the module is loaded, whatever the exercise asks for.
std::string crash_of(Toolchain& toolchain, const std::string& statements) {
    const Exercise& exercise = *toolchain.kit().exercises().front();
    const ScratchFolder scratch(scratch_parent(toolchain));
    const std::string code = "#include <sys/socket.h>\n#include <map>\nint trial = [] { " +
                             statements + " return 0; }();\n";
    const auto built = build_submission(toolchain, exercise, {"trial.cpp", code}, scratch.path());
    if (const auto* error = std::get_if<CompileError>(&built)) throw JudgeFault(error->message);
    const SingleRun run =
        run_single(toolchain, std::get<Module>(built), {exercise.stages.front().batch.call}, {"a"});
    return run.fault && run.fault->kind == Fault::Kind::crash ? run.fault->what : "";
}

Diagnosis try_out(Toolchain& toolchain, const std::string& subject, const std::string& statements,
                  std::string_view crash, const std::string& if_healthy,
                  const std::string& if_not) {
    try {
        const bool healthy = contains(crash_of(toolchain, statements), crash);
        return {subject, healthy, healthy ? if_healthy : if_not};
    } catch (const std::runtime_error& error) {
        return {subject, false, error.what()};
    }
}

/// Without this nothing else can be tried.
Diagnosis try_own_files(Toolchain& toolchain) {
    const std::string subject = tr("files");
    try {
        for (const Exercise* exercise : toolchain.kit().exercises()) toolchain.digest_of(*exercise);
        crash_of(toolchain, "");
    } catch (const JudgeFault& fault) {
        return {subject, false, fault.what()};
    }
    return {subject, true,
            tr("the compiler and the sandbox can use the kit, the cache and TMPDIR")};
}

/// It is no valid C++, so a compiler that lacks C cannot pass by the second try.
constexpr const char* search_in_c = R"(
    #include <stdlib.h>
    int search(char* text, char* pattern) {
        char* new = malloc(1);
        free(new);
        for (int i = 0; text[i]; i++) {
            int j = 0;
            while (pattern[j] && text[i + j] == pattern[j]) j++;
            if (!pattern[j]) return i;
        }
        return -1;
    })";

/// Nothing in a kit that has no matcher.
std::optional<Diagnosis> try_c(Toolchain& toolchain) {
    const std::vector<const Exercise*> exercises = toolchain.kit().exercises();
    const auto matcher = std::ranges::find_if(
        exercises, [](const Exercise* exercise) { return exercise->is_matcher(); });
    if (matcher == exercises.end()) return std::nullopt;
    try {
        const ScratchFolder scratch(scratch_parent(toolchain));
        const Built built =
            build_submission(toolchain, **matcher, {"trial.c", search_in_c}, scratch.path());
        if (const auto* error = std::get_if<CompileError>(&built)) {
            return Diagnosis{"C", false,
                             tr("a C file does not compile: {}",
                                error->output.empty() ? error->message : error->output.front())};
        }
        const std::optional<OwnReading>& reading = std::get<Module>(built).reading;
        const bool runs = reading && reading->fits;
        return Diagnosis{"C", runs,
                         runs ? tr("a search in C compiles and runs")
                              : tr("a search in C compiles, but does not run")};
    } catch (const JudgeFault& fault) {
        return Diagnosis{"C", false, fault.what()};
    }
}

std::vector<Diagnosis> try_protections(Toolchain& toolchain) {
    return {
        try_out(toolchain, "ASan", "int* p = new int; delete p; *p = 1;", "freed",
                tr("the address sanitizer catches a use of freed memory"),
                tr("the address sanitizer does not work")),
        try_out(toolchain, "UBSan", "volatile int most = INT_MAX; most = most + 1;", "overflow",
                tr("the undefined-behaviour sanitizer catches an overflow"),
                tr("the undefined-behaviour sanitizer does not work")),
        try_out(toolchain, "Landlock", R"(assert(fopen("/", "r"));)", "assertion",
                tr("version {}; a submission cannot open the user's files",
                   Protections::in_force().landlock),
                tr("missing: a submission can read whatever you can. It needs Linux 5.13, with "
                   "Landlock enabled")),
        try_out(toolchain, "seccomp", "assert(socket(AF_UNIX, SOCK_STREAM, 0) >= 0);", "assertion",
                tr("a submission cannot open sockets, start processes or send signals"),
                tr("missing: a submission can open sockets, start processes and send signals")),
    };
}

}  // namespace

std::vector<Diagnosis> diagnose(Toolchain& toolchain) {
    const Compiler& compiler = toolchain.compiler();
    const Kit& kit = toolchain.kit();
    if (kit.ids().empty()) throw UsageError(kit.root().string() + " holds no exercise");
    toolchain.prepare(*kit.exercises().front());
    std::vector<Diagnosis> all{
        {tr("kit"), true,
         trn("{} exercise in {}", "{} exercises in {}", kit.ids().size(), kit.root().string())},
        {tr("cache"), true,
         tr("{}; it may be deleted at any time", toolchain.cache().folder().string())},
        {tr("compiler"), true, compiler.path().string() + ": " + compiler.version()},
        try_own_files(toolchain),
    };
    if (!all.back().healthy) return all;
    if (auto diagnosis = try_c(toolchain)) all.push_back(std::move(*diagnosis));
    for (Diagnosis& diagnosis : try_protections(toolchain)) all.push_back(std::move(diagnosis));
    return all;
}

}  // namespace stringlab
