// Filling a workspace with skeletons, statements, headers and the editors' settings.
#pragma once

#include <string>
#include <vector>

#include "student/workspace/workspace.hpp"

namespace stringlab {

/// The names of the files, from the workspace's root.
struct Furnishing {
    std::vector<std::string> added;
    /// They were never edited, and the kit has newer ones.
    std::vector<std::string> renewed;
    /// They differ from the kit's, and are the student's own.
    std::vector<std::string> kept;
};

Furnishing furnish(const Workspace& workspace);

/// For a judge that is not on the PATH, makes ./stringlab work in the workspace too. Returns what
/// the student types there to run the judge.
std::string link_launcher(const Workspace& workspace);

}  // namespace stringlab
