// Progress, hints and next steps, as the terminal shows them.
#pragma once

#include <string>

#include "base/terminal.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {

/// A bar, and the exercises and points that it stands for.
std::string progress_line(const Standings& standings, const Style& style);

/// A line for each exercise, with an arrow at the current one.
std::string standings_table(const Standings& standings, const Exercise& current,
                            const Style& style);

/// What bare `stringlab` says in a workspace.
std::string whereabouts(const Workspace& workspace, const Style& style);
/// And outside one.
std::string welcome(const Style& style);

/// What follows a check that passed: the progress, and the next exercise.
std::string onward_text(const Workspace& workspace, const Style& style);

/// The name of the stage that fails, or "" if there is none to help with.
std::string stage_to_hint(const std::optional<CheckResult>& result);
/// Each of the hints that were `taken` about that stage, under its heading.
Lines hint_texts(const Exercise& exercise, const std::string& stage,
                 const std::vector<std::size_t>& taken, const Style& style);

/// What is in the archive, and what is missing from it.
std::string packed_text(const Standings& standings, const Lines& headers, const fs::path& archive,
                        const Style& style);

/// Tells which of ID.cpp and ID.c is taken, if the other one has work in it too.
void notify_of_other_file(const Workspace& workspace, const Exercise& exercise);

struct Advice {
    std::string command;
    std::string purpose{};
};
/// Commands to type, one to a line.
std::string advice_text(const std::vector<Advice>& advice, const Style& style);

}  // namespace stringlab
