#include <memory>

#include "base/language.hpp"
#include "tutor/commands/commands.hpp"
#include "tutor/files/pack.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

Exit run_pack(const std::optional<std::string>& out) {
    const Kit kit(Kit::locate());
    const Workspace workspace = Workspace::required(kit);
    const fs::path archive = out ? fs::absolute(*out) : workspace.root() / "submission.zip";
    const Standings standings = workspace.standings();
    for (const Exercise* exercise : kit.exercises()) notify_of_other_file(workspace, *exercise);
    const Lines headers = pack(workspace, standings, archive);
    print(packed_text(standings, headers, archive, Style::of(stdout)));
    return Exit::done;
}

}  // namespace

Command pack_command() {
    const auto out = std::make_shared<std::optional<std::string>>();
    return {"pack",
            "Make the archive to hand in, and say what is missing",
            {parameter("-o,--out FILE",
                       tr("A .zip or .tar.gz; submission.zip in the workspace by default"), *out)},
            {"pack", "pack --out lab3.zip"},
            [out] { return run_pack(*out); }};
}

}  // namespace stringlab
