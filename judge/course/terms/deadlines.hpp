// An assignment's schedule on the clock: when it is open, who is late, and what that costs.
#pragma once

#include <cctz/time_zone.h>

#include <chrono>
#include <map>
#include <optional>
#include <string>

#include "core/assignment/schedule.hpp"

namespace stringlab {

using Instant = std::chrono::sys_seconds;

/// Safe to share between threads.
class Deadlines {
public:
    /// Throws UsageError if the time zone is not known.
    explicit Deadlines(Schedule schedule);

    Instant instant(const Moment& moment) const;
    /// "2026-03-08 23:59 +07:00", in the assignment's time zone.
    std::string text(Instant instant) const;

    std::optional<Instant> opens() const;
    /// With the student's extension, if they have one.
    std::optional<Instant> deadline(const std::string& student = "") const;
    /// Never before the student's deadline.
    std::optional<Instant> closes(const std::string& student = "") const;
    bool is_open(const std::string& student, Instant now) const;

    /// How much time an extension until then adds. Zero if there is no deadline to extend.
    std::chrono::seconds extension(const Moment& until) const;
    /// Zero for work that is in time.
    std::chrono::seconds late_by(const std::string& student, Instant received) const;
    /// In percent.
    double penalty(std::chrono::seconds late_by) const;

private:
    Schedule schedule_;
    cctz::time_zone zone_;
    /// By id_key().
    std::map<std::string, std::chrono::seconds> extensions_;
};

}  // namespace stringlab
