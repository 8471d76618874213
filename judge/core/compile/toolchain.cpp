#include "core/compile/toolchain.hpp"

#include <array>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

/// For the kit's own code that handles a submission's data. It compiles in half the time, and keeps
/// the checks that can find the submission's faults: bad pointers, and values that were never set.
Arguments fewer_checks() {
    return {"-fno-sanitize=undefined", "-fsanitize=bool,enum",
            "-fno-sanitize-address-use-after-scope"};
}

}  // namespace

Toolchain::Toolchain(const Kit& kit)
    : Toolchain(kit, environment("CXX").value_or(""), Cache::locate()) {}

Toolchain::Toolchain(const Kit& kit, const std::string& compiler, const fs::path& cache)
    : workshop_(kit, compiler, cache) {}

std::vector<std::function<fs::path()>> Toolchain::runner_parts(const std::string& main) {
    const auto part = [this](const std::string& name, const Arguments& flags) {
        return [this, name, flags] {
            return workshop_.object(kit().runtime_folder() / "units" / name, flags);
        };
    };
    // The linker takes a template from the first object that has it.
    return {part("instances.cpp",
                 compiler().checking_flags() + fewer_checks() + Arguments{"-Og", "-g0"}),
            part("types.cpp", {"-O2", "-fno-semantic-interposition"}), part(main, {"-Og"})};
}

Arguments Toolchain::runner_objects(const std::string& main) {
    Arguments objects;
    for (const auto& part : runner_parts(main)) objects.push_back(part());
    return objects;
}

fs::path Toolchain::runner() {
    const Arguments objects = runner_objects();
    try {
        return workshop_.program("runner", objects, {"-fsanitize=address,undefined", "-rdynamic"});
    } catch (const JudgeFault& fault) {
        if (!contains(fault.what(), "cannot find") || !contains(fault.what(), "san")) throw;
        throw UsageError(tr("the compiler {} has no sanitizers (its memory checks). Install {}.",
                            compiler().path().string(),
                            compiler().is_clang() ? "libclang-rt-dev" : "libasan and libubsan"));
    }
}

fs::path Toolchain::own_code_glue() {
    return workshop_.object(kit().runtime_folder() / "own_code/glue.cpp", {"-O1"});
}

fs::path Toolchain::own_code_object() {
    return workshop_.object(kit().runtime_folder() / "units/own.cpp", {"-O1", "-w"});
}

fs::path Toolchain::precompiled(Prelude prelude) {
    constexpr std::array headers{"prelude.hpp", "common_prelude.hpp", "large_prelude.hpp"};
    return workshop_.precompiled(
        kit().runtime_folder() / "preludes" / headers.at(static_cast<std::size_t>(prelude)),
        compiler().checking_flags());
}

fs::path Toolchain::exercise_object(const Exercise& exercise, const fs::path& source,
                                    const Arguments& flags) {
    return workshop_.object(source, flags + Arguments{"-iquote", exercise.folder},
                            workshop_.headers_digest(exercise));
}

fs::path Toolchain::driver(const Exercise& exercise) {
    // A driver that draws its stages is large, and its first check waits for it.
    const Arguments quickly = fewer_checks() + Arguments{"-Og"};
    const Arguments flags = (exercise.is_traced_by_stage() ? quickly : Arguments{"-O1"}) +
                            Arguments{"-g0", "-iquote", kit().runtime_folder() / "drivers",
                                      "-iquote", kit().runtime_folder() / "protocol"};
    return exercise_object(exercise, exercise.driver(), compiler().checking_flags() + flags);
}

fs::path Toolchain::skeleton(const Exercise& exercise) {
    // With a submission's flags, so that the precompiled header serves.
    const Arguments flags{"-g0", "-iquote", exercise.folder};
    return workshop_.object(exercise.skeleton(), compiler().checking_flags() + flags,
                            workshop_.headers_digest(exercise), [this] {
                                return compiler().precompiled_flags(precompiled(Prelude::small));
                            });
}

fs::path Toolchain::solution(const Exercise& exercise, const std::string& variant) {
    const fs::path source = kit().solution(exercise, variant);
    if (source.extension() == ".o") return workshop_.prebuilt_object(source);
    return exercise_object(exercise, source, {"-O1", "-ffunction-sections", "-fdata-sections"});
}

fs::path Toolchain::given_object(const Exercise& giver) {
    return exercise_object(giver, giver.folder / "given.cpp");
}

std::vector<fs::path> Toolchain::given_libraries(const std::vector<std::string>& givers) {
    return workshop_.given_libraries(givers, [this](const Exercise& giver) {
        return Arguments{given_object(giver), solution(giver)};
    });
}

Module Toolchain::reference(const Exercise& exercise, const std::string& variant) {
    const std::vector<fs::path> needs = given_libraries(exercise.given);
    const Arguments objects{driver(exercise), solution(exercise, variant)};
    return {workshop_.library(objects + as_arguments(needs)), needs};
}

void Toolchain::prepare(const Exercise& exercise, const std::vector<std::function<void()>>& uses) {
    // The longest come first, so that the cores finish together.
    std::vector<std::function<void()>> tasks;
    for (const auto& part : runner_parts()) tasks.emplace_back(part);
    tasks.insert(tasks.end(),
                 {[&] { precompiled(Prelude::small); }, [&] { driver(exercise); },
                  [&] { given_libraries(exercise.given); }, [&] { solution(exercise); },
                  [&] { runner(); }, [&] { skeleton(exercise); }});
    tasks.insert(tasks.end(), uses.begin(), uses.end());
    in_parallel(tasks);
}

std::string Toolchain::digest_of(const Exercise& exercise) const {
    std::string parts = folder_digest(exercise.folder) + read_file(kit().solution(exercise));
    for (const Variant& variant : exercise.variants) {
        parts += read_file(kit().solution(exercise, variant.name));
    }
    for (const std::string& giver : exercise.given) parts += digest_of(kit().exercise(giver));
    return digest({workshop_.base_digest(), parts});
}

}  // namespace stringlab
