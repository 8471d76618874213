#include "course/terms/deadlines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "course/roster/ids.hpp"

namespace stringlab {
namespace {

cctz::time_zone zone_named(const std::string& name) {
    if (name.empty()) return cctz::local_time_zone();
    if (const auto offset = parse_utc_offset(name)) return cctz::fixed_time_zone(*offset);
    // cctz would take any other text for a path.
    const auto is_plain = [](unsigned char byte) {
        return std::isalnum(byte) != 0 || byte == '/' || byte == '_' || byte == '-' || byte == '+';
    };
    cctz::time_zone zone;
    if (name[0] != '/' && std::ranges::all_of(name, is_plain) &&
        cctz::load_time_zone(name, &zone)) {
        return zone;
    }
    throw UsageError(fmt::format(
        "the time zone '{}' is not known. Write a name such as \"Asia/Ho_Chi_Minh\", or an offset "
        "such as \"+07:00\".",
        printable_line(name)));
}

}  // namespace

Deadlines::Deadlines(Schedule schedule)
    : schedule_(std::move(schedule)), zone_(zone_named(schedule_.time_zone)) {
    for (const auto& [id, until] : schedule_.extensions) {
        std::chrono::seconds& longest = extensions_[id_key(id)];
        longest = std::max(longest, extension(until));
    }
}

Instant Deadlines::instant(const Moment& moment) const {
    const std::chrono::seconds wall = moment.wall.time_since_epoch();
    if (moment.offset) return Instant(wall - *moment.offset);
    return cctz::convert(cctz::civil_second() + wall.count(), zone_);
}

std::string Deadlines::text(Instant instant) const {
    return cctz::format("%Y-%m-%d %H:%M %Ez", instant, zone_);
}

std::optional<Instant> Deadlines::opens() const {
    return schedule_.opens ? std::optional(instant(*schedule_.opens)) : std::nullopt;
}

std::optional<Instant> Deadlines::deadline(const std::string& student) const {
    if (!schedule_.deadline) return std::nullopt;
    const Instant common = instant(*schedule_.deadline);
    if (extensions_.empty()) return common;
    const auto own = extensions_.find(id_key(student));
    return own == extensions_.end() ? common : common + own->second;
}

std::optional<Instant> Deadlines::closes(const std::string& student) const {
    if (!schedule_.closes) return std::nullopt;
    const Instant common = instant(*schedule_.closes);
    return std::max(common, deadline(student).value_or(common));
}

bool Deadlines::is_open(const std::string& student, Instant now) const {
    return opens().value_or(now) <= now && now <= closes(student).value_or(now);
}

std::chrono::seconds Deadlines::extension(const Moment& until) const {
    return instant(until) - instant(schedule_.deadline.value_or(until));
}

std::chrono::seconds Deadlines::late_by(const std::string& student, Instant received) const {
    return std::max(received - deadline(student).value_or(received), std::chrono::seconds(0));
}

double Deadlines::penalty(std::chrono::seconds late_by) const {
    const auto days = static_cast<double>(std::chrono::ceil<std::chrono::days>(late_by).count());
    return std::clamp(days * schedule_.late_penalty, 0.0, schedule_.late_penalty_limit);
}

}  // namespace stringlab
