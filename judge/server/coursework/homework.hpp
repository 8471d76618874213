// The assignments of a course, stored as the TOML that `grade` reads.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "course/terms/deadlines.hpp"
#include "course/terms/marking.hpp"
#include "server/accounts/accounts.hpp"

namespace stringlab::server {

inline Instant instant_of(Time time) {
    return Instant(std::chrono::seconds(time));
}

/// An assignment that is set, or practice.
struct Homework {
    static constexpr Id practice = 0;

    Id id = practice;
    Assignment assignment;
    Deadlines deadlines{assignment.schedule};
    /// Its judging_terms() have changed since some of its submissions were judged.
    bool needs_rejudge = false;

    bool sets(const std::string& exercise) const;
    bool has_opened(Time now) const;
    /// In percent.
    double penalty(const User& user, Time received) const;
    /// All that a verdict depends on and no more, as an assignment file.
    std::string judging_terms(const std::string& exercise, const Kit& kit) const;
};
using SharedHomework = std::shared_ptr<const Homework>;

/// Safe among threads. It keeps the assignments in memory, so a course has one server at a time.
class HomeworkList {
public:
    HomeworkList(const Kit& kit, Store& store);

    /// The newest first, and without practice.
    std::vector<SharedHomework> all() const;
    /// Null if there is none.
    SharedHomework find(Id id) const;
    /// What this user may look at. Practice is open to students while nothing is set.
    std::vector<SharedHomework> visible_to(const User& user, Time now) const;
    /// Where work on this exercise goes unless the user says: the open assignment that is due
    /// next, or else the newest. Null if they can see none that sets it.
    SharedHomework usual_for(const User& user, const std::string& exercise, Time now) const;

    /// Calls `change` in a transaction, and reads the table of assignments again.
    void update(const std::function<void()>& change);

private:
    void load();

    const Kit& kit_;
    Store& store_;
    SharedHomework practice_;
    mutable std::mutex mutex_;
    std::vector<SharedHomework> all_;
};

}  // namespace stringlab::server
