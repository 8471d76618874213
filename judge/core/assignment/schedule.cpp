#include "core/assignment/schedule.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "base/text.hpp"

namespace stringlab {
namespace {

/// A 0 in the shape stands for any digit.
bool has_shape(std::string_view text, std::string_view shape) {
    return std::ranges::equal(text, shape, [](char found, char wanted) {
        return wanted == '0' ? found >= '0' && found <= '9' : found == wanted;
    });
}

int digits_at(std::string_view text, std::size_t start, std::size_t count) {
    return parse_number<int>(text.substr(start, count)).value_or(0);
}

std::optional<std::chrono::seconds> parse_time_of_day(std::string_view text) {
    if (!has_shape(text, "00:00") && !has_shape(text, "00:00:00")) return std::nullopt;
    const int hour = digits_at(text, 0, 2);
    const int minute = digits_at(text, 3, 2);
    const int second = has_shape(text, "00:00") ? 0 : digits_at(text, 6, 2);
    if (hour > 23 || minute > 59 || second > 59) return std::nullopt;
    return std::chrono::seconds((hour * 60 + minute) * 60 + second);
}

double read_percent(const TomlTable& file, std::string_view key, double usual) {
    const double percent = file.number(key).value_or(usual);
    if (percent < 0 || percent > 100) file.refuse(key, "is in percent, and must be from 0 to 100");
    return percent;
}

void expect_in_order(const TomlTable& table, std::string_view key, const char* earlier_key,
                     const std::optional<Moment>& earlier, const std::optional<Moment>& later) {
    if (earlier && later && earlier->offset == later->offset && later->wall < earlier->wall) {
        table.refuse(key, fmt::format("must not be before '{}'", earlier_key));
    }
}

}  // namespace

std::optional<std::chrono::minutes> parse_utc_offset(std::string_view text) {
    if (text == "Z") return std::chrono::minutes(0);
    if (!has_shape(text, "+00:00") && !has_shape(text, "-00:00")) return std::nullopt;
    const auto size = parse_time_of_day(text.substr(1));
    if (!size) return std::nullopt;
    return std::chrono::floor<std::chrono::minutes>(text[0] == '-' ? -*size : *size);
}

std::optional<Moment> Moment::parse(std::string_view text, DayEnd end) {
    using namespace std::chrono;
    constexpr std::string_view date_shape = "0000-00-00";
    text = trim(text);
    if (!has_shape(text.substr(0, date_shape.size()), date_shape)) return std::nullopt;
    const year_month_day date = year(digits_at(text, 0, 4)) / digits_at(text, 5, 2) /  //
                                digits_at(text, 8, 2);
    if (!date.ok()) return std::nullopt;
    const local_seconds midnight = local_days(date);
    text.remove_prefix(date_shape.size());
    if (text.empty()) return {{end == DayEnd::first ? midnight : midnight + days(1) - seconds(1)}};

    if (text[0] != ' ' && text[0] != 'T') return std::nullopt;
    const std::size_t zone = std::min(text.find_first_of("Z+-"), text.size());
    const auto time = parse_time_of_day(trim(text.substr(1, zone - 1)));
    const auto offset = parse_utc_offset(text.substr(zone));
    if (!time || (zone < text.size() && !offset)) return std::nullopt;
    return Moment{midnight + *time, offset};
}

std::string Moment::text() const {
    using namespace std::chrono;
    const local_days midnight = floor<days>(wall);
    const year_month_day date(midnight);
    const hh_mm_ss time(wall - midnight);
    std::string text =
        fmt::format("{:04}-{:02}-{:02} {:02}:{:02}", static_cast<int>(date.year()),
                    static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                    time.hours().count(), time.minutes().count());
    if (time.seconds().count() != 0) text += fmt::format(":{:02}", time.seconds().count());
    if (!offset) return text;
    const auto size = std::abs(offset->count());
    return fmt::format("{} {}{:02}:{:02}", text, offset->count() < 0 ? '-' : '+', size / 60,
                       size % 60);
}

std::optional<Moment> read_moment(const TomlTable& table, std::string_view key,
                                  Moment::DayEnd end) {
    if (!table.has(key)) return std::nullopt;
    if (const auto moment = Moment::parse(table.date_text(key), end)) return moment;
    table.refuse(key, "must be a date with the year first, such as \"2026-03-08 23:59\"");
}

std::vector<std::string> schedule_keys() {
    return {"time_zone",          "opens",     "deadline", "closes", "late_penalty",
            "late_penalty_limit", "extensions"};
}

Schedule read_schedule(const TomlTable& file) {
    Schedule schedule{
        file.string("time_zone").value_or(""), read_moment(file, "opens", Moment::DayEnd::first),
        read_moment(file, "deadline"),         read_moment(file, "closes"),
        read_percent(file, "late_penalty", 0), read_percent(file, "late_penalty_limit", 100)};
    expect_in_order(file, "deadline", "opens", schedule.opens, schedule.deadline);
    expect_in_order(file, "closes", "opens", schedule.opens, schedule.closes);
    expect_in_order(file, "closes", "deadline", schedule.deadline, schedule.closes);
    const TomlTable extensions = file.table("extensions");
    for (const std::string& id : extensions.keys()) {
        if (!schedule.deadline) file.refuse("extensions", "needs a 'deadline'");
        const auto until = read_moment(extensions, id);
        expect_in_order(extensions, id, "deadline", schedule.deadline, until);
        if (until) schedule.extensions.emplace(id, *until);
    }
    return schedule;
}

std::string schedule_text(const Schedule& schedule) {
    std::string text;
    const auto add_moment = [&text](const std::string& key, const std::optional<Moment>& moment) {
        if (moment) text += fmt::format("{} = \"{}\"\n", key, moment->text());
    };
    if (!schedule.time_zone.empty()) text = "time_zone = " + toml_string(schedule.time_zone) + '\n';
    add_moment("opens", schedule.opens);
    add_moment("deadline", schedule.deadline);
    add_moment("closes", schedule.closes);
    if (schedule.late_penalty > 0) {
        text += fmt::format("late_penalty = {}\nlate_penalty_limit = {}\n", schedule.late_penalty,
                            schedule.late_penalty_limit);
    }
    for (const auto& [id, until] : schedule.extensions) {
        add_moment("extensions." + toml_string(id), until);
    }
    return text;
}

}  // namespace stringlab
