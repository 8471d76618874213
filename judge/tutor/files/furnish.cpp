#include "tutor/files/furnish.hpp"

#include <map>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/documents/passages.hpp"

namespace stringlab {
namespace {

using Contents = std::map<std::string, std::string>;

void add_headers(const Kit& kit, const Exercise& exercise, Contents& files) {
    for (const fs::path& path : list_folder(exercise.folder)) {
        if (path.extension() != ".hpp") continue;
        files[fs::path("include") / exercise.id / path.filename()] = commented_source(path);
    }
    for (const std::string& giver : exercise.given) add_headers(kit, kit.exercise(giver), files);
}

/// Every path in them is relative, so a workspace can be moved.
Contents workspace_contents(const Workspace& workspace) {
    const Kit& kit = workspace.kit();
    const fs::path templates = kit.resource("tutor/templates");
    Contents files{
        {"README.md", translated_document(read_file(templates / "README.md"), Markup::markdown)},
        {".gitignore", read_file(templates / "gitignore")},
        {".clangd", read_file(templates / "clangd.yaml")},
        {".vscode/c_cpp_properties.json", read_file(templates / "vscode.json")},
        {"include/lab.hpp", commented_source(kit.exercises_folder() / "lab.hpp")}};
    std::string flags = "-xc++\n-std=c++20\n-Iinclude\n";
    for (const Exercise* exercise : kit.exercises()) {
        files["statements/" + exercise->id + ".md"] =
            statement_of(*exercise, workspace.admission(*exercise));
        add_headers(kit, *exercise, files);
        flags += "-Iinclude/" + exercise->id + '\n';
    }
    files["compile_flags.txt"] = flags;
    return files;
}

/// An exercise keeps to one file. So it gets no second one beside work, and its beginning takes the
/// place of an untouched one in the other language.
void add_beginning(const Workspace& workspace, const Exercise& exercise, const Progress& progress,
                   Contents& files, Furnishing& done) {
    const Beginning beginning = workspace.beginning(exercise, progress.program);
    for (const fs::path& other : workspace.takeable_files(exercise)) {
        if (other == beginning.file || !fs::exists(other)) continue;
        if (workspace.has_work(exercise, other, progress) ||
            !fs::is_regular_file(fs::symlink_status(other))) {
            done.kept.push_back(other.filename());
            return;
        }
        fs::remove(other);
        done.removed.push_back(other.filename());
    }
    files[beginning.file.filename()] = beginning.contents;
}

}  // namespace

Furnishing furnish(const Workspace& workspace, const std::optional<std::string>& program) {
    if (is_among(workspace.root(), workspace.kit().layers())) {
        throw UsageError(tr("this is the kit's own folder; name a new one for the workspace"));
    }
    Contents files = workspace_contents(workspace);
    Furnishing done;
    make_folder(workspace.root());
    update_progress(workspace.progress_file(), [&](Progress& progress) {
        progress.program = program.value_or(progress.program);
        for (const Exercise* exercise : workspace.kit().exercises()) {
            add_beginning(workspace, *exercise, progress, files, done);
        }
        for (const auto& [name, contents] : files) {
            const fs::path path = workspace.root() / name;
            const fs::file_status status = fs::symlink_status(path);
            const std::string found = fs::is_regular_file(status) ? digest({read_file(path)}) : "";
            const std::string wanted = digest({contents});
            if (found != wanted) {
                const bool exists = fs::exists(status);
                if (exists && (found.empty() || found != progress.originals[name])) {
                    done.kept.push_back(name);
                    continue;
                }
                write_file(path, contents);
                (exists ? done.renewed : done.added).push_back(name);
            }
            progress.originals[name] = wanted;
        }
    });
    return done;
}

std::string link_launcher(const Workspace& workspace) {
    const std::string command = environment("STRINGLAB_COMMAND").value_or("");
    std::error_code error;
    const fs::path launcher = fs::canonical(command, error);
    if (!contains(command, "/") || error) return program_name();
    const fs::path link = workspace.root() / "stringlab";
    if (fs::is_symlink(link)) fs::remove(link, error);
    fs::create_symlink(launcher, link, error);
    return error ? printable_line(shell_word(launcher.string())) : "./stringlab";
}

}  // namespace stringlab
