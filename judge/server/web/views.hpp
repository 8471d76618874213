// The data that several templates share.
#pragma once

#include "server/coursework/desk.hpp"
#include "server/coursework/marks.hpp"
#include "server/web/visit.hpp"

namespace stringlab::server {

inline constexpr std::size_t most_attempts_shown = 1000;

/// For verdict.html. Nothing stands for "waiting".
Json verdict_view(std::optional<Verdict> verdict);
/// For terms.html: the title, and this user's dates.
Json homework_view(const Homework& homework, const User& user, Time now);
/// For tabs.html: what each of an instructor's pages of an assignment starts with.
Json tabs_view(const Visit& visit, const Homework& homework);
/// The mark, and the verdict that goes with it.
Json standing_view(const Homework& homework, const Exercise& exercise, const Standing& standing);
/// For attempts.html, the newest first. The best is there even if it is not among those shown.
Json history_view(const Homework& homework, const User& user, const Standing& standing,
                  std::size_t most_shown = most_attempts_shown);
/// For result.html.
Json result_view(const Visit& visit, const Attempt& attempt);

/// The lines of the source that a failed result blames.
std::vector<int> blamed_lines(const CheckResult& result);

/// The HTML before and after its `trace` command, which a browser cannot run.
Json statement_view(const Exercise& exercise, const Admission& admission);
/// The options of the `trace` command that the statement shows, by their long names.
std::map<std::string, std::string> statement_example(const Exercise& exercise);

}  // namespace stringlab::server
