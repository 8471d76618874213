// The user's C++ compiler, and the linker and addr2line beside it.
#pragma once

#include <string>
#include <vector>

#include "base/process/launch.hpp"
#include "core/compile/cache.hpp"

namespace stringlab {

using Arguments = std::vector<std::string>;

Arguments operator+(Arguments left, const Arguments& right);
Arguments as_arguments(const std::vector<fs::path>& paths);

class Compiler {
public:
    /// `choice` is as in $CXX; if it is empty, g++ or else clang++. Throws UsageError if there is
    /// no such compiler, or it lacks C++20. What is learnt about it is kept in the cache.
    Compiler(const std::string& choice, Cache& cache);

    /// The first line of its --version.
    const std::string& version() const { return version_; }
    const fs::path& path() const { return path_; }
    bool is_clang() const { return is_clang_; }
    /// Changes when it is upgraded or replaced.
    const std::string& identity() const { return identity_; }

    /// The compiler, with the flags of every compilation.
    Arguments command() const;
    /// The flags of code that is judged: sanitizers, checked containers, line numbers.
    Arguments checking_flags() const;
    /// For a student's source: a few errors, in plain text.
    Arguments error_flags() const;
    /// The flags that go before a header to precompile it, and those that use the result.
    Arguments precompiling_flags() const;
    Arguments precompiled_flags(fs::path precompiled) const;
    /// The flags that make it stop at assembly, and the command that goes on from there.
    Arguments assembly_flags() const;
    Arguments assembler_command(const fs::path& object, const fs::path& assembly) const;
    /// Calls the linker directly, which is several times quicker than through the compiler.
    Arguments link_command(const fs::path& library, const Arguments& inputs) const;
    Arguments addr2line_command() const;

    /// For a tool that works on the kit's own code. Throws JudgeFault with its output on failure.
    void run_trusted(const Arguments& command, const fs::path& directory) const;
    /// For a tool that works on a submission: it reads only the system's files and `readable`, and
    /// writes only in `scratch`, where it runs.
    Ending run_confined(const Arguments& command, const fs::path& scratch,
                        std::vector<fs::path> readable) const;

    static constexpr std::chrono::seconds cpu_limit{10};

private:
    std::string probe() const;
    std::vector<std::string> tool_environment(const fs::path& scratch) const;

    fs::path path_;
    Arguments own_flags_;
    std::string identity_;
    std::string version_;
    bool is_clang_ = false;
    bool fills_locals_ = false;
    std::string linker_;
    std::string start_file_;
    std::string end_file_;
    std::string support_library_;
};

}  // namespace stringlab
