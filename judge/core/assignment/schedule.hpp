// An assignment's dates and late penalty, as they are written. course/terms/deadlines.hpp puts
// them on the clock.
#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/toml_table.hpp"

namespace stringlab {

/// A date and a time of day. Without an offset of its own, it is in the assignment's time zone.
struct Moment {
    std::chrono::local_seconds wall;
    std::optional<std::chrono::minutes> offset{};

    /// Which second of its day a date alone stands for.
    enum class DayEnd { first, last };
    /// "2026-03-08", "2026-03-08 23:59", "2026-03-08T23:59:00+07:00".
    static std::optional<Moment> parse(std::string_view text, DayEnd end);
    std::string text() const;

    bool operator==(const Moment&) const = default;
};

/// "+07:00" or "Z".
std::optional<std::chrono::minutes> parse_utc_offset(std::string_view text);
/// Nothing if the key is missing.
std::optional<Moment> read_moment(const TomlTable& table, std::string_view key,
                                  Moment::DayEnd end = Moment::DayEnd::last);

struct Schedule {
    /// "Asia/Ho_Chi_Minh" or "+07:00". Empty for that of the machine.
    std::string time_zone{};
    std::optional<Moment> opens{};
    std::optional<Moment> deadline{};
    std::optional<Moment> closes{};
    /// Percent of the earned mark for each day that is begun, and the most that can be lost.
    double late_penalty = 0;
    double late_penalty_limit = 100;
    /// Later deadlines, by student id.
    std::map<std::string, Moment> extensions{};

    bool operator==(const Schedule&) const = default;
};

std::vector<std::string> schedule_keys();
Schedule read_schedule(const TomlTable& file);
/// Lines for the top of an assignment file. Empty if nothing is set.
std::string schedule_text(const Schedule& schedule);

}  // namespace stringlab
