#include "core/compile/matcher_builds.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/submission.hpp"

namespace stringlab {

MatcherBuilds::MatcherBuilds(Toolchain& toolchain, Build build, Volume volume)
    : workshop_(toolchain.workshop()),
      build_(build),
      volume_(volume),
      plain_digest_(folder_digest(plain_folder()) + folder_digest(plain_folder() / "baselines")) {}

fs::path MatcherBuilds::plain_folder() const {
    return workshop_.kit().runtime_folder() / "plain";
}

fs::path MatcherBuilds::header() const {
    if (build_ == Build::counted) return workshop_.kit().exercises_folder() / "lab.hpp";
    return plain_folder() / (build_ == Build::plain ? "types.hpp" : "two_letters.hpp");
}

Arguments MatcherBuilds::optimising_flags() const {
    const Arguments sections{"-ffunction-sections", "-fdata-sections"};
    if (build_ == Build::counted) return sections + Arguments{"-O1"};
    // Without the last, code for a shared library may not inline its own functions.
    return sections + Arguments{"-O2", "-funsigned-char", "-fno-semantic-interposition"};
}

fs::path MatcherBuilds::compile(const fs::path& source, const Exercise* exercise) {
    const auto precompiled_header = [this]() -> Arguments {
        if (volume_ == Volume::few) return {};
        const Arguments early{"-include", workshop_.kit().runtime_folder() / "early_templates.hpp"};
        return workshop_.compiler().precompiled_flags(
            workshop_.precompiled(header(), optimising_flags() + early, plain_digest_));
    };
    Arguments flags = optimising_flags() + Arguments{"-include", header()};
    std::string includes = plain_digest_;
    if (exercise != nullptr) {
        flags = flags + Arguments{"-iquote", exercise->folder};
        includes += workshop_.headers_digest(*exercise);
    }
    return workshop_.object(source, flags, includes, precompiled_header);
}

fs::path MatcherBuilds::tally_driver() {
    return compile(workshop_.kit().runtime_folder() / "matcher_driver.hpp");
}

void MatcherBuilds::prepare() {
    if (build_ == Build::plain) {
        timer();
    } else {
        tally_driver();
    }
}

fs::path MatcherBuilds::prebuilt_object(const Exercise& exercise) const {
    const char* extension = build_ == Build::plain ? ".plain.o" : ".o";
    return workshop_.kit().solution(exercise).replace_extension(extension);
}

bool MatcherBuilds::has_reference(const Exercise& exercise) const {
    const Kit& kit = workshop_.kit();
    const auto is_there = [&](const std::string& id) { return has_reference(kit.exercise(id)); };
    return (kit.solution(exercise).extension() != ".o" || fs::exists(prebuilt_object(exercise))) &&
           std::ranges::all_of(exercise.given, is_there);
}

fs::path MatcherBuilds::object(const Exercise& exercise) {
    const fs::path source = workshop_.kit().solution(exercise);
    if (source.extension() == ".o") return workshop_.prebuilt_object(prebuilt_object(exercise));
    return compile(source, &exercise);
}

std::vector<fs::path> MatcherBuilds::given_libraries(const Exercise& exercise) {
    return workshop_.given_libraries(exercise.given, [this](const Exercise& giver) {
        return Arguments{compile(giver.folder / "given.cpp", &giver), object(giver)};
    });
}

Module MatcherBuilds::reference(const Exercise& exercise) {
    Arguments objects{object(exercise)};
    if (build_ == Build::counted) objects.push_back(tally_driver());
    const std::vector<fs::path> needs = given_libraries(exercise);
    return {workshop_.library(objects + as_arguments(needs)), needs};
}

fs::path MatcherBuilds::program(const std::string& name) {
    return workshop_.program(name, {compile(plain_folder() / (name + ".cpp"))}, {});
}

Module MatcherBuilds::baseline(const std::string& name) {
    const std::string file = replace_all(name, "std::", "") + ".cpp";
    return {workshop_.library({compile(plain_folder() / "baselines" / file)})};
}

std::optional<Module> MatcherBuilds::submission(const Exercise& exercise, const fs::path& scratch) {
    // The usual prelude, less the templates that only the sanitized runner holds.
    const Arguments flags{"-DSTRINGLAB_INSTANCES_HPP",
                          "-include",
                          plain_folder() / "adapters.hpp",
                          "-c",
                          "-o",
                          "plain.o",
                          submission_file};
    if (!compile_confined(workshop_, exercise, optimising_flags() + flags, scratch).succeeded()) {
        return std::nullopt;
    }

    const Module module{scratch / "plain.so", given_libraries(exercise), submission_file};
    const Compiler& compiler = workshop_.compiler();
    const Arguments link =
        compiler.link_command(module.library, Arguments{"plain.o"} + as_arguments(module.needs));
    if (!compiler.run_confined(link, scratch, module.needs).succeeded()) return std::nullopt;
    return module;
}

}  // namespace stringlab
