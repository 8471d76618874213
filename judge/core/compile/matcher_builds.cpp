#include "core/compile/matcher_builds.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/submission.hpp"

namespace stringlab {

MatcherBuilds::MatcherBuilds(Toolchain& toolchain, Build build, Volume volume)
    : workshop_(toolchain.workshop()), build_(build), volume_(volume) {}

fs::path MatcherBuilds::plain_folder() const {
    return workshop_.kit().runtime_folder() / "timing";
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
        const Arguments early{"-include",
                              workshop_.kit().runtime_folder() / "preludes/early_templates.hpp"};
        return workshop_.compiler().precompiled_flags(
            workshop_.precompiled(header(), optimising_flags() + early));
    };
    Arguments flags = optimising_flags() + Arguments{"-include", header()};
    std::string includes;
    if (exercise != nullptr) {
        flags = flags + Arguments{"-iquote", exercise->folder};
        includes = workshop_.headers_digest(*exercise);
    }
    return workshop_.object(source, flags, includes, precompiled_header);
}

fs::path MatcherBuilds::tally_driver() {
    return compile(workshop_.kit().runtime_folder() / "drivers/matcher_driver.hpp");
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

fs::path MatcherBuilds::own_calls(const OwnReading& reading) {
    Lines items;
    for (const Feed::Item item : reading.feed.items) {
        items.push_back(std::to_string(static_cast<int>(item)));
    }
    const Arguments flags{"-DSTRINGLAB_FEED=" + join(items, ","),
                          "-DSTRINGLAB_SLOT=" + std::to_string(timed_slot(reading.answer))};
    return workshop_.object(plain_folder() / "own_calls.cpp", optimising_flags() + flags);
}

std::optional<Module> MatcherBuilds::submission(const Exercise& exercise, const Module& counted) {
    const fs::path scratch = counted.library.parent_path();
    const Dialect* dialect = counted.dialect ? &*counted.dialect : nullptr;
    Arguments flags = optimising_flags();
    // The usual prelude, less the templates that only the sanitized runner holds.
    if (dialect == nullptr || dialect->prelude) {
        flags = flags +
                Arguments{"-DSTRINGLAB_INSTANCES_HPP", "-include", plain_folder() / "adapters.hpp"};
    }
    flags = flags + Arguments{"-c", "-o", "plain.o", submission_file};
    if (!compile_confined(workshop_, exercise, flags, scratch, {}, dialect).succeeded()) {
        return std::nullopt;
    }

    const Module module{scratch / "plain.so", given_libraries(exercise), submission_file};
    const Compiler& compiler = workshop_.compiler();
    std::vector<fs::path> inputs = module.needs;
    Arguments arguments{"plain.o"};
    if (counted.reading) {
        inputs.push_back(own_calls(*counted.reading));
        for (const std::string& flag : counted.link_flags) {
            if (flag.starts_with("--defsym=lab_enter=")) arguments.push_back(flag);
        }
    }
    const Arguments link = compiler.link_command(module.library, arguments + as_arguments(inputs));
    if (!compiler.run_confined(link, scratch, inputs).succeeded()) return std::nullopt;
    return module;
}

}  // namespace stringlab
