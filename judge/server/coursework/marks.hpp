// The stored attempts and set marks of a student, and what course/terms/marking.hpp makes of them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "server/coursework/course.hpp"

namespace stringlab::server {

/// One student on one exercise.
struct Standing {
    /// The oldest first.
    std::vector<Attempt> attempts{};
    bool is_solved = false;
    /// The latest with a verdict.
    std::optional<Attempt> latest{};
    std::optional<SetMark> set_mark{};
    Marking marking{};
};

/// By exercise id.
using Standings = std::map<std::string, Standing>;

Standings standings_of(Course& course, const Homework& homework, const User& user);
/// The same as if `revise` had been done to each attempt.
Standings standings_of(Course& course, const Homework& homework, const User& user,
                       const std::function<void(Attempt&)>& revise);
double total_of(const Standings& standings);

/// Sets a mark by hand, or gives it back to the judge. Throws UsageError.
void adjust(Course& course, const Homework& homework, const User& user, const std::string& exercise,
            const std::optional<SetMark>& mark);

}  // namespace stringlab::server
