#include <fmt/format.h>

#include <memory>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "tutor/commands/commands.hpp"
#include "tutor/commands/program_option.hpp"
#include "tutor/files/furnish.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

Workspace workspace_to_furnish(const Kit& kit, const std::optional<std::string>& folder) {
    if (folder && !folder->empty()) return {kit, *folder};
    if (auto workspace = Workspace::around(kit)) return *workspace;
    throw UsageError(tr("name a folder for the workspace: `{} init lab`", program_name()));
}

std::string furnishing_text(const Furnishing& done) {
    Lines sentences{done.added.empty() && done.renewed.empty()
                        ? tr("There was nothing new.")
                        : trn("Added {} file, and renewed {} that you had not edited.",
                              "Added {} files, and renewed {} that you had not edited.",
                              done.added.size(), done.renewed.size())};
    if (!done.removed.empty()) {
        sentences.push_back(trn("Removed {} file that you had not edited.",
                                "Removed {} files that you had not edited.", done.removed.size()));
    }
    if (!done.kept.empty()) {
        sentences.push_back(
            trn("Kept {} file of yours.", "Kept {} files of yours.", done.kept.size()));
    }
    return join(sentences, " ");
}

struct InitArguments {
    std::optional<std::string> folder;
    std::optional<std::string> language;
    std::optional<std::string> program;
};

Exit run_init(const InitArguments& arguments) {
    const Kit kit(Kit::locate());
    const Workspace workspace = workspace_to_furnish(kit, arguments.folder);
    prefer_language(workspace.language());
    const InLanguage chosen(arguments.language ? require_language(*arguments.language)
                                               : language());
    const bool is_new = !fs::exists(workspace.own_folder());
    if (arguments.program && !arguments.program->empty()) {
        workspace.require_starters(kit.exercises(), *arguments.program);
    }
    const Furnishing done = furnish(workspace, arguments.program);
    if (arguments.language) workspace.set_language(language());
    const std::string program = link_launcher(workspace);
    const std::string place = short_path(workspace.root());
    const std::string shown = printable_line(place == "." ? workspace.root().string() : place);
    if (!is_new) {
        print(tr("{} is up to date.", shown) + ' ' + furnishing_text(done) + '\n');
        return Exit::done;
    }
    std::vector<Advice> advice{{program + " watch"}};
    if (place != ".") {
        const std::string operand = place.starts_with('-') ? "./" + place : place;
        advice.insert(advice.begin(), {"cd " + printable_line(shell_word(operand))});
    }
    print(
        fmt::format("{}{} {}\n\n{}",
                    trn("Made a workspace with {} exercise in {}.",
                        "Made a workspace with {} exercises in {}.", kit.exercises().size(), shown),
                    done.kept.empty() ? "" : ' ' + tr("The files that were there are untouched."),
                    tr("To begin:"), advice_text(advice, Style::of(stdout))));
    return Exit::done;
}

}  // namespace

Command init_command() {
    const auto arguments = std::make_shared<InitArguments>();
    return {
        "init",
        "Make a workspace, or add what is new to one",
        {parameter("DIR", tr("Its folder; no file that you have edited is touched"),
                   arguments->folder),
         parameter("--lang LANGUAGE", tr("The workspace's language: {}", join(languages(), ", ")),
                   arguments->language),
         program_option(arguments->program)},
        {"init lab", "init lab --lang vi", "init lab --program c"},
        [arguments] { return run_init(*arguments); }};
}

}  // namespace stringlab
