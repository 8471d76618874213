// What a student keeps beside an exercise: a draft, the hints so far, and the latest studies.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/json.hpp"
#include "server/coursework/course.hpp"

namespace stringlab::server {

/// A trace, a race, a run on the student's input, or the animation of a submission's failing case.
struct Study {
    Id id = 0;
    Id user = 0;
    std::string exercise{};
    /// As in Job.
    std::string arguments{};
    Source source{};
    /// Of an animation.
    Id submission = 0;
    /// Empty until a worker has made it.
    std::string outcome{};
};

std::optional<Study> find_study(Course& course, Id id);
/// From 1; 0 while a worker is at it.
std::int64_t place_of_study(Course& course, Id id);

class Desk {
public:
    Desk(Course& course, const User& user, const Exercise& exercise)
        : course_(course), user_(user.id), exercise_(exercise) {}

    /// Until one is saved, the latest upload. Nothing if there is none, or it is the skeleton
    /// still.
    std::optional<Source> draft() const;
    void save_draft(const Source& source) const;
    /// Those of the latest attempt that had any. Code in the editor may include them.
    std::vector<Source> own_headers() const;

    std::vector<std::string> hints() const;
    /// One that was not given yet, about the stage that fails if there is one left.
    std::optional<std::string> next_hint(const std::string& failing_stage) const;
    void take_hint(const std::string& failing_stage) const;

    /// Queues it, unless the same waits or has made its page. Older ones make room. Throws Refusal.
    Id order_study(JobKind kind, Json fields, const Source& source, Id submission = 0) const;

private:
    Course& course_;
    Id user_;
    const Exercise& exercise_;
};

}  // namespace stringlab::server
