// Filling a workspace with skeletons or starters, statements, headers and the editors' settings.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workspace/folder/workspace.hpp"

namespace stringlab {

/// The names of the files, from the workspace's root.
struct Furnishing {
    std::vector<std::string> added;
    /// They were never edited, and the kit has newer ones.
    std::vector<std::string> renewed;
    /// They differ from the kit's, and are the student's own.
    std::vector<std::string> kept;
    /// They were never edited, and their exercises now begin in the other language.
    std::vector<std::string> removed;
};

/// `program` is as in Progress, which keeps it. Without one, the last choice holds.
Furnishing furnish(const Workspace& workspace, const std::optional<std::string>& program);

/// For a judge that is not on the PATH, makes ./stringlab work in the workspace too. Returns what
/// the student types there to run the judge.
std::string link_launcher(const Workspace& workspace);

}  // namespace stringlab
