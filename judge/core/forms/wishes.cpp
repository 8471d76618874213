#include "core/forms/wishes.hpp"

#include <fmt/format.h>

#include "base/language.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr std::string_view wishes_lead = "stringlab:";

bool take_wish(Wishes& wishes, std::string_view key, const std::string& value) {
    if (key == "reports") return (wishes.reports = from_name<Reports>(value)).has_value();
    if (key == "search" && !value.empty()) {
        wishes.search = value;
    } else if (key == "first" && (value == "text" || value == "pattern")) {
        wishes.is_text_first = value == "text";
    } else if (key == "from" && (value == "0" || value == "1")) {
        wishes.from = value == "1" ? 1 : 0;
    } else {
        return false;
    }
    return true;
}

}  // namespace

Wishes wishes_in(const std::string& text) {
    Wishes wishes;
    for (const std::string& whole_line : split(text, '\n')) {
        std::string_view line = trim(whole_line);
        if (!line.starts_with("//") && !line.starts_with("/*")) continue;
        line = trim(line.substr(2, line.find("*/", 2) - 2));
        // Prose may begin with the name too.
        if (!line.starts_with(wishes_lead) || !contains(line, "=")) continue;
        for (const std::string& word : split(line.substr(wishes_lead.size()), ' ')) {
            const std::size_t sign = std::min(word.find('='), word.size());
            const std::string value = sign < word.size() ? word.substr(sign + 1) : "";
            if (word.empty() || take_wish(wishes, word.substr(0, sign), value)) continue;
            wishes.problem =
                tr("the judge cannot read `{}` in your `stringlab:` comment. You can write {}.",
                   clipped(printable_line(word), 60),
                   "search=NAME, first=text|pattern, reports=positions|count|first, from=0|1");
            return wishes;
        }
    }
    return wishes;
}

std::string wishes_comment(const OwnReading& reading) {
    const Answer& answer = reading.answer;
    return fmt::format(
        "// {} search={} first={} reports={}{}", wishes_lead, reading.name,
        is_text_first(reading.feed) ? "text" : "pattern", name_of(answer.reports),
        answer.reports == Reports::count ? "" : fmt::format(" from={}", answer.from));
}

}  // namespace stringlab
