// The kit's own parts of a check: the runner, the precompiled headers, drivers and references.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/compile/workshop.hpp"
#include "core/forms/reading.hpp"
#include "core/source/source.hpp"

namespace stringlab {

/// What is precompiled: lab.hpp and what it needs; also the standard headers that are in common
/// use; also the rest of the standard library.
enum class Prelude { small, common, large };

/// A way to compile a student's own function or program.
struct Dialect {
    std::string language;
    std::optional<Prelude> prelude{};
    Arguments flags{};
    /// If there are any, it is tried only after an error that has one of these words.
    Lines mends{};
};

/// What is said of a file as a whole, as in CheckResult.
struct FileAdvice {
    Lines advice{};
    std::optional<Manner> not_admitted{};
};

/// A shared library for the runner to load: a driver linked with a submission or a reference.
struct Module {
    fs::path library;
    /// The libraries of given tables that it loads in turn.
    std::vector<fs::path> needs{};
    /// The name that its student knows the source by. Empty for the kit's own code.
    std::string source_name{};
    /// Given tables that it calls although its exercise does not give them.
    std::vector<std::string> borrowed{};
    /// How a submission was built.
    Arguments link_flags{};
    bool is_watched = false;
    /// It copies letters into plain types, on a processor whose code cannot be given hooks.
    bool has_unseen_copies = false;
    /// Of a matcher's skeleton: it has no find_all.
    bool lacks_search = false;
    FileAdvice about{};
    /// What its student wrote, where advice is wanted.
    std::string source_text{};
    std::vector<Source> headers{};

    Manner manner{};
    /// These two are for a student's own function or program.
    std::optional<Dialect> dialect{};
    std::optional<OwnReading> reading{};
    /// The same file as a skeleton, if it has some of the kit's names beside its own search.
    std::shared_ptr<const Module> skeleton{};

    /// Whether it has anything to show for this call of the driver.
    bool serves(const std::string& call) const { return !reading || reading->call == call; }
};

/// Safe to share between threads.
class Toolchain {
public:
    /// With the compiler that $CXX names and the user's cache.
    explicit Toolchain(const Kit& kit);
    Toolchain(const Kit& kit, const std::string& compiler, const fs::path& cache);

    Workshop& workshop() { return workshop_; }
    const Kit& kit() const { return workshop_.kit(); }
    Cache& cache() { return workshop_.cache(); }
    const Compiler& compiler() const { return workshop_.compiler(); }

    /// The sanitized program that loads a module and runs it on cases.
    fs::path runner();
    /// The objects of a program that runs one case under a debugger.
    Arguments debugging_parts() { return runner_objects("debugging.cpp"); }

    /// What a student's own function or program is linked with, and the library that it loads.
    fs::path own_code_glue();
    fs::path own_code_object();
    fs::path own_code_library() { return workshop_.library({own_code_object()}); }
    fs::path precompiled(Prelude prelude);

    fs::path driver(const Exercise& exercise);
    /// Linked behind a submission, it stands in for the functions that are missing.
    fs::path skeleton(const Exercise& exercise);
    /// The reference or a variant, optimised and without sanitizers.
    fs::path solution(const Exercise& exercise, const std::string& variant = "");
    Module reference(const Exercise& exercise, const std::string& variant = "");

    /// As Workshop::given_libraries().
    std::vector<fs::path> given_libraries(const std::vector<std::string>& givers);
    /// The object whose symbols are a giver's lab::given functions.
    fs::path given_object(const Exercise& giver);

    /// Makes whatever a check of the exercise lacks, on all cores. A core that has no more to
    /// make starts on `uses`, each of which waits only for the parts that it asks for.
    void prepare(const Exercise& exercise, const std::vector<std::function<void()>>& uses = {});

    /// Changes with the compiler, the runtime, and any file of the exercise or its givers.
    std::string digest_of(const Exercise& exercise) const;

private:
    std::vector<std::function<fs::path()>> runner_parts(const std::string& main = "harness.cpp");
    Arguments runner_objects(const std::string& main = "harness.cpp");
    fs::path exercise_object(const Exercise& exercise, const fs::path& source,
                             const Arguments& flags = {});

    Workshop workshop_;
};

}  // namespace stringlab
