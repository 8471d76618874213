// A piece of work for a worker, here or on another machine. It holds all that the worker needs.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "server/coursework/course.hpp"

namespace stringlab::server {

struct Job {
    Id id = 0;
    JobKind kind = JobKind::verdict;
    Id subject = 0;
    std::string exercise{};
    Source source{};
    /// For a verdict, Homework::judging_terms(). For a replay, the result and the "admission". For
    /// a trace, a race or a run, the form's fields. These four also have the reader's "language".
    std::string arguments{};

    bool is_judged() const { return kind == JobKind::verdict || kind == JobKind::rejudge; }
};

/// The one whose turn it is. The caller must finish it, or release it in the queue.
std::optional<Job> take_job(Course& course, std::chrono::milliseconds patience);
/// Stores what Performer::perform() gave. If that throws, the job is still the caller's.
void finish_job(Course& course, const Job& job, const std::string& outcome);

}  // namespace stringlab::server
