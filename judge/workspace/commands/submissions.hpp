// Which files a call of `check` means.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workspace/folder/workspace.hpp"

namespace stringlab {

struct Submission {
    const Exercise* exercise;
    Source source;
    /// The one that has this file as its own.
    std::optional<Workspace> workspace{};
    /// It is not started, and was not asked for by name.
    bool is_passed_over = false;
};

/// `id` may also be the path of ID.cpp or ID.c.
Submission one_submission(const Kit& kit, const std::optional<std::string>& id,
                          std::optional<std::string> file);
std::vector<Submission> all_submissions(const Kit& kit);

/// The result of one that is passed over.
CheckResult not_started(const Submission& submission);

}  // namespace stringlab
