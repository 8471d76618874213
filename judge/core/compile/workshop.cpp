#include "core/compile/workshop.hpp"

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

/// An object's name depends on its inputs' contents, and not on where the kit or the cache is.
std::string without_paths(const Arguments& command) {
    std::string words;
    for (const std::string& word : command) words += fs::path(word).filename().string() + ' ';
    return words;
}

std::string read_kit_file(const fs::path& path) {
    try {
        return read_file(path);
    } catch (const UsageError& error) {
        throw JudgeFault(tr(
            "{:s}. The judge needs this file: let everyone read the kit (chmod -R a+rX), or get a "
            "new copy of it.",
            error.what()));
    }
}

}  // namespace

std::string folder_digest(const fs::path& folder, std::string_view ending) {
    std::vector<std::string> parts;
    for (const fs::path& path : list_folder(folder)) {
        if (!path.string().ends_with(ending) || !fs::is_regular_file(path)) continue;
        // No build and no verdict depends on these, and a handout has no tests.
        if (path.extension() == ".po" || path.string().ends_with("_test.cpp")) continue;
        parts.push_back(path.filename());
        parts.push_back(read_kit_file(path));
    }
    return digest({parts.begin(), parts.end()});
}

std::string code_digest(const fs::path& folder) {
    std::string all = folder_digest(folder, "pp") + folder_digest(folder, ".h");
    for (const fs::path& inner : list_folder(folder)) {
        if (fs::is_directory(inner)) all += code_digest(inner);
    }
    return all;
}

Workshop::Workshop(const Kit& kit, const std::string& compiler, const fs::path& cache)
    : kit_(kit),
      cache_(cache),
      compiler_(compiler, cache_),
      base_digest_(digest(
          {compiler_.identity(), without_paths(runtime_command(compiler_.checking_flags())),
           read_kit_file(kit.exercises_folder() / "lab.hpp"), code_digest(kit.runtime_folder())})) {
}

std::string Workshop::headers_digest(const Exercise& exercise) const {
    std::string headers = folder_digest(exercise.folder, ".hpp");
    for (const std::string& giver : exercise.given) headers += headers_digest(kit_.exercise(giver));
    return headers;
}

Arguments Workshop::runtime_command(const Arguments& flags) const {
    return compiler_.command() + Arguments{"-I", kit_.exercises_folder()} + flags;
}

Arguments Workshop::command(const Arguments& flags) const {
    return compiler_.command() + kit_.include_flags() + flags;
}

fs::path Workshop::object(const fs::path& source, const Arguments& flags,
                          const std::string& includes, const std::function<Arguments()>& shortcut) {
    const std::string key =
        digest({base_digest_, includes, without_paths(flags), read_file(source)});
    return cache_.file(key + ".o", [&](const fs::path& made) {
        const Arguments files{"-x", "c++", "-c", source, "-o", made};
        compiler_.run_trusted(command(shortcut ? shortcut() : Arguments{}) + flags + files,
                              made.parent_path());
    });
}

fs::path Workshop::prebuilt_object(const fs::path& path) {
    const std::string bytes = read_file(path);
    return cache_.file(digest({bytes}) + ".o",
                       [&](const fs::path& made) { write_file(made, bytes); });
}

fs::path Workshop::precompiled(const fs::path& header, const Arguments& flags) {
    const Arguments whole =
        runtime_command(flags) + compiler_.precompiling_flags() + Arguments{header};
    // It remembers the paths of its headers, so they are part of its name.
    const std::string key = digest({base_digest_, join(whole, " ")});
    return cache_.file(key + ".hpp.gch", [&](const fs::path& made) {
        compiler_.run_trusted(whole + Arguments{"-o", made}, made.parent_path());
    });
}

fs::path Workshop::library(const Arguments& inputs) {
    // A library loads others by their full paths, so here the paths count.
    return cache_.file(digest({join(inputs, " ")}) + ".so", [&](const fs::path& made) {
        write_file(made.parent_path() / "given.map", "{ global: _ZN3lab5given*; local: *; };\n");
        compiler_.run_trusted(compiler_.link_command(made, inputs), made.parent_path());
    });
}

fs::path Workshop::program(const std::string& name, const Arguments& objects,
                           const Arguments& flags) {
    // The modules that it loads are linked against nothing, and find libm here.
    const Arguments inputs = objects + flags + Arguments{"-Wl,--no-as-needed", "-lm", "-ldl"};
    return cache_.file(digest({without_paths(inputs)}) + '.' + name, [&](const fs::path& made) {
        compiler_.run_trusted(compiler_.command() + inputs + Arguments{"-o", made},
                              made.parent_path());
    });
}

std::vector<fs::path> Workshop::given_libraries(const std::vector<std::string>& givers,
                                                const GiverObjects& objects_of) {
    // The linker drops all that the given functions do not need, the giver's search above all.
    const Arguments tables_alone{"--gc-sections", "--strip-all", "--version-script=given.map"};
    std::vector<fs::path> libraries;
    for (const std::string& id : givers) {
        const Exercise& giver = kit_.exercise(id);
        const std::vector<fs::path> needs = given_libraries(giver.given, objects_of);
        libraries.push_back(library(tables_alone + objects_of(giver) + as_arguments(needs)));
        libraries.insert(libraries.end(), needs.begin(), needs.end());
    }
    return libraries;
}

}  // namespace stringlab
