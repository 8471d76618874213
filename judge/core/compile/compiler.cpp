#include "core/compile/compiler.hpp"

#include <algorithm>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"
#include "core/instrument/instrument.hpp"

namespace stringlab {
namespace {

/// An uninitialised local then goes wrong in the same way on every run.
constexpr const char* fill_locals = "-ftrivial-auto-var-init=pattern";

/// These wrappers need files and sockets that the sandbox denies, and would gain nothing here.
bool is_caching_wrapper(const fs::path& program) {
    const std::string name = fs::weakly_canonical(program).filename();
    return name == "ccache" || name == "sccache" || name == "distcc";
}

std::optional<fs::path> find_real_program(const std::string& name) {
    for (const fs::path& program : find_programs(name)) {
        if (!is_caching_wrapper(program)) return program;
    }
    return std::nullopt;
}

Arguments choose_compiler(const std::string& choice) {
    if (const auto whole = find_real_program(choice)) return {*whole};
    Arguments words = split(choice, ' ');
    std::erase_if(words, [](const std::string& word) {
        return word.empty() || (!word.starts_with('-') && is_caching_wrapper(word));
    });
    if (words.empty()) {
        for (const char* name : {"g++", "clang++"}) {
            if (const auto found = find_real_program(name)) return {*found};
        }
        throw UsageError(
            tr("there is no C++ compiler on the PATH. Install g++, or set CXX to your compiler."));
    }
    const auto found = find_real_program(words.front());
    if (!found) {
        throw UsageError(
            tr("cannot find the compiler '{}'. Set CXX to a compiler that is installed.",
               words.front()));
    }
    words.front() = *found;
    return words;
}

std::string binutil(const fs::path& compiler, const std::string& name) {
    if (fs::exists(compiler.parent_path() / name)) return compiler.parent_path() / name;
    for (const std::string& candidate : {name, "/usr/bin/" + name}) {
        if (const auto found = find_real_program(candidate)) return *found;
    }
    throw UsageError(tr("cannot find {}. Install the package binutils.", name));
}

/// A denied #include is the student's only if the same sandbox lets the standard headers through.
void require_own_headers(const Compiler& compiler, Launch launch) {
    launch.command = compiler.command() +
                     Arguments{"-E", "-include", "map", "-x", "c++", "/dev/null", "-o", "trial.ii"};
    const Ending ending = run_process(launch);
    if (ending.succeeded()) return;
    throw JudgeFault(tr(
        "the compiler {} cannot open its own files in the sandbox. This is not a mistake in your "
        "code. Use the system's compiler: set CXX=/usr/bin/g++. It said: {}",
        compiler.path().string(), ending.output.substr(0, 300)));
}

}  // namespace

Arguments operator+(Arguments left, const Arguments& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

Arguments as_arguments(const std::vector<fs::path>& paths) {
    return {paths.begin(), paths.end()};
}

Compiler::Compiler(const std::string& choice, Cache& cache) {
    const Arguments words = choose_compiler(choice);
    path_ = words.front();
    own_flags_.assign(words.begin() + 1, words.end());
    const fs::path real = fs::canonical(path_);
    identity_ = digest({join(words, " "), real.string(), std::to_string(fs::file_size(real)),
                        std::to_string(fs::last_write_time(real).time_since_epoch().count())});

    constexpr std::size_t fact_count = 6;
    const std::string name = digest({identity_, STRINGLAB_VERSION}) + ".compiler";
    Lines facts = split(cache.recall(name).value_or(""), '\n');
    if (facts.size() != fact_count) {
        const std::string probed = probe();
        cache.remember(name, probed);
        facts = split(probed, '\n');
    }
    version_ = facts.at(0);
    is_clang_ = contains(version_, "clang");
    fills_locals_ = facts.at(1) == "yes";
    linker_ = facts.at(2);
    start_file_ = facts.at(3);
    end_file_ = facts.at(4);
    support_library_ = facts.at(5);
}

std::string Compiler::probe() const {
    const auto ask = [this](const Arguments& arguments) {
        return run_process({Arguments{path_} + own_flags_ + arguments, "/",
                            tool_environment(ScratchFolder::usual_parent())});
    };
    const auto answer = [&ask](const std::string& question) {
        const std::string output = ask({question}).output;
        return output.substr(0, output.find('\n'));
    };
    const Arguments nothing{"-std=c++20", "-fsyntax-only", "-x", "c++", "/dev/null"};
    const std::string version = answer("--version");
    if (!ask(nothing).succeeded() || version.empty()) {
        throw UsageError(
            tr("the compiler {} cannot compile C++20. Set CXX to g++ 11, clang++ 14, "
               "or a newer one.",
               path_.string()));
    }
    return join({version, ask(nothing + Arguments{fill_locals}).succeeded() ? "yes" : "no",
                 binutil(path_, "ld"), answer("-print-file-name=crtbeginS.o"),
                 answer("-print-file-name=crtendS.o"), answer("-print-libgcc-file-name"), ""},
                "\n");
}

Arguments Compiler::command() const {
    return Arguments{path_} + own_flags_ + Arguments{"-std=c++20", "-fPIC", "-pipe"};
}

Arguments Compiler::checking_flags() const {
    // Plain char is unsigned, as a lab::Char is: textbooks write `char c = y[j]` and `table[c]`.
    // The vptr check opens a pipe, which the sandbox refuses, so it would fault on `cout << 1`.
    Arguments flags{"-fsanitize=address,undefined",
                    "-fno-sanitize=vptr",
                    "-fno-sanitize-recover=all",
                    "-funsigned-char",
                    "-D_GLIBCXX_ASSERTIONS",
                    "-gdwarf-4",
                    "-g1"};
    if (fills_locals_) flags.emplace_back(fill_locals);
    // A hook pushes on the stack at any point.
    if (can_instrument) flags.emplace_back("-mno-red-zone");
    // With these the two compilers find the same faults.
    if (is_clang_) flags.emplace_back("-fno-sanitize=float-cast-overflow,function");
    return flags;
}

Arguments Compiler::error_flags() const {
    return {"-fdiagnostics-color=never", is_clang_ ? "-ferror-limit=3" : "-fmax-errors=3"};
}

Arguments Compiler::precompiling_flags() const {
    if (!is_clang_) return {"-x", "c++-header"};
    return {"-Xclang", "-fno-pch-timestamp", "-fpch-instantiate-templates", "-x", "c++-header"};
}

Arguments Compiler::precompiled_flags(fs::path precompiled) const {
    if (is_clang_) return {"-include-pch", precompiled};
    return {"-include", precompiled.replace_extension()};  // g++ adds the .gch itself.
}

Arguments Compiler::assembly_flags() const {
    if (!is_clang_) return {"-S"};
    return {"-S", "-fno-integrated-as", "-fno-addrsig", "-fno-verbose-asm"};
}

Arguments Compiler::assembler_command(const fs::path& object, const fs::path& assembly) const {
    return {binutil(path_, "as"), "--64", "-o", object, assembly};
}

Arguments Compiler::link_command(const fs::path& library, const Arguments& inputs) const {
    return Arguments{linker_,       "-shared", "-Bsymbolic", "--eh-frame-hdr", "-z",
                     "noexecstack", "-o",      library,      start_file_} +
           inputs + Arguments{support_library_, end_file_};
}

Arguments Compiler::addr2line_command() const {
    return {binutil(path_, "addr2line")};
}

std::vector<std::string> Compiler::tool_environment(const fs::path& scratch) const {
    return {"PATH=" + path_.parent_path().string() + ":/usr/bin:/bin", "LC_ALL=C",
            "TMPDIR=" + scratch.string(),
            // Fewer page faults take about a twentieth off a compile.
            "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=8000000"};
}

void Compiler::run_trusted(const Arguments& command, const fs::path& directory) const {
    const Ending ending = run_process({command, directory, tool_environment(directory)});
    if (ending.succeeded()) return;
    constexpr std::size_t shown = 3000;
    throw JudgeFault("the kit's own code does not build:\n" + ending.output.substr(0, shown));
}

Ending Compiler::run_confined(const Arguments& command, const fs::path& scratch,
                              std::vector<fs::path> readable) const {
    Sandbox sandbox{Sandbox::Role::tool, std::move(readable), {"/bin", command.front()}, {scratch}};
    std::vector<fs::path> prefixes{"/usr"};
    // A compiler's own installation, but not the home folder above a script in ~/bin.
    const fs::path own = fs::canonical(path_).parent_path().parent_path();
    if (fs::exists(own / "lib" / "gcc") || fs::exists(own / "lib" / "clang")) {
        prefixes.push_back(own);
    }
    for (const fs::path& prefix : prefixes) {
        sandbox.readable.push_back(prefix / "include");
        for (const char* part : {"bin", "lib", "lib64", "libexec"}) {
            sandbox.executable.push_back(prefix / part);
        }
    }
    const ProcessLimits limits{
        .cpu = cpu_limit, .address_bytes = 1536 * mebibyte, .file_bytes = 64 * mebibyte};
    Launch launch{command, scratch, tool_environment(scratch), limits, std::move(sandbox)};
    Ending ending = run_process(launch);
    if (!ending.succeeded() && contains(ending.output, "Permission denied")) {
        require_own_headers(*this, launch);
    }
    return ending;
}

}  // namespace stringlab
