#include "core/forms/reading.hpp"

#include <fmt/format.h>

#include <span>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/cases/cases.hpp"

namespace stringlab {
namespace {

using Numbers = std::vector<int>;

Numbers border_lengths(std::string_view pattern) {
    Numbers borders;
    for (std::size_t end = 1; end <= pattern.size(); ++end) {
        std::size_t length = borders.empty() ? 0 : borders.back() + 1;
        while (!pattern.substr(0, end).ends_with(pattern.substr(0, length))) --length;
        borders.push_back(static_cast<int>(length));
    }
    return borders;
}

std::size_t size_of(Extra extra, const Input& input, std::size_t all) {
    if (extra == Extra::trace) return std::max<std::size_t>(all, 1) - 1;
    if (extra == Extra::nothing) return 0;
    if (extra == Extra::count || extra == Extra::number) return 1;
    return input.pattern.size() + (extra == Extra::long_table ? 1 : 0);
}

std::string spaced(std::span<const int> numbers) {
    return join(mapped<std::string>(numbers, [](int number) { return std::to_string(number); }),
                " ");
}

std::string problem_in(Extra extra, std::span<const int> numbers, const Input& input,
                       std::size_t matches) {
    if (extra == Extra::count && !numbers.empty() && numbers[0] != static_cast<int>(matches)) {
        return tr("your positions are right, but you give the count as {}, and it is {}",
                  numbers[0], matches);
    }
    if (extra != Extra::borders) return "";
    const std::string right = spaced(border_lengths(input.pattern));
    if (spaced(numbers) == right) return "";
    return tr("your positions are right, but you print the border table [{}], and it is [{}]",
              clipped(spaced(numbers), 80), clipped(right, 80));
}

/// An array comes without the zeros at its end.
Numbers entries_of(const Answer& answer, const Outcome& outcome, const Input& input) {
    Numbers numbers = outcome.numbers_in(answer.field);
    if (!answer.length_slot) return numbers;
    const Numbers length = outcome.numbers_in({*answer.length_slot});
    const int most = static_cast<int>(input.text.size()) + 1;
    numbers.resize(answer.first_entry + (length.empty() ? 0 : std::clamp(length[0], 0, most)));
    return {numbers.begin() + answer.first_entry, numbers.end()};
}

bool says_none(const Answer& answer, const Numbers& numbers, const Input& input) {
    if (numbers.size() != 1) return false;
    return numbers[0] == -1 || numbers[0] == answer.from - 1 ||
           (answer.none_is_n && numbers[0] == std::ssize(input.text));
}

}  // namespace

bool is_text_first(const Feed& feed) {
    // The last two are those of the search, if a table is built before it.
    std::vector<Feed::Item> strings = feed.lines.empty() ? feed.items : feed.lines;
    std::erase_if(strings, [](Feed::Item item) { return !Feed::is_string(item); });
    return strings.back() == Feed::Item::pattern;
}

Lines last_words(std::string_view prose) {
    constexpr std::size_t most_words = 3;
    Lines words;
    for (std::size_t end = prose.size(); end > 0 && words.size() < most_words;) {
        std::size_t start = end;
        while (start > 0 && printed::is_letter(prose[start - 1])) --start;
        if (start < end) words.emplace(words.begin(), prose.substr(start, end - start));
        if (start == 0 || (prose[start - 1] == '\n' && !words.empty())) break;
        end = start - 1;
    }
    return words;
}

std::vector<int> Outcome::numbers_in(const Field& field) const {
    if (field.slot != Field::printed) {
        return field.slot < std::ssize(output->values) ? output->values[field.slot] : Numbers{};
    }
    if (!latest_ || latest_->first != field) latest_.emplace(field, printed_in(field));
    return latest_->second;
}

std::vector<int> Outcome::printed_in(const Field& field) const {
    Numbers found;
    std::optional<std::string_view> prose;
    bool has_the_words = true;
    for (const PrintedNumber& number : numbers) {
        if (!field.words.empty() && std::exchange(prose, number.before) != number.before) {
            const Lines words = last_words(number.before);
            has_the_words = words.size() >= field.words.size() &&
                            std::equal(field.words.rbegin(), field.words.rend(), words.rbegin());
        }
        if (!has_the_words || (field.after && number.after != *field.after)) continue;
        found.push_back(field.has_dashes && number.has_dash ? -number.value : number.value);
    }
    return found;
}

Told told_by(const Answer& answer, const Outcome& outcome, const Input& input) {
    const Numbers all = entries_of(answer, outcome, input);
    const std::size_t head = std::min(size_of(answer.head, input, all.size()), all.size());
    const std::size_t tail = std::min(size_of(answer.tail, input, all.size()), all.size() - head);
    const std::span<const int> middle = std::span(all).subspan(head, all.size() - head - tail);
    Numbers numbers(middle.begin(), middle.end());
    Told told;
    if (answer.reports != Reports::positions && numbers.size() > 1) {
        told.problem =
            tr("you give the numbers [{}], and only one is wanted", clipped(spaced(numbers), 80));
        numbers.resize(1);
    }
    if (answer.reports == Reports::count) {
        told.count = numbers.empty() ? 0 : numbers[0];
        return told;
    }
    if (says_none(answer, numbers, input)) numbers.clear();
    for (const int number : numbers) {
        told.positions.push_back(std::max(number, -INT_MAX) - answer.from);
    }
    if (!told.problem.empty()) return told;
    told.problem = problem_in(answer.head, std::span(all).first(head), input, numbers.size()) +
                   problem_in(answer.tail, std::span(all).last(tail), input, numbers.size());
    return told;
}

bool is_right(const Told& told, Reports reports, const std::vector<int>& matches) {
    if (!told.problem.empty()) return false;
    if (told.count) return told.count == std::ssize(matches);
    if (reports == Reports::positions || matches.empty()) return told.positions == matches;
    return told.positions == Numbers{matches.front()};
}

void interpret(const OwnReading& reading, const Input& input, Recording& recording) {
    if (!reading.table.empty() || recording.left_out != LeftOut::no) return;
    Told told = told_by(reading.answer, Outcome(recording.output), input);
    recording.count = told.count;
    recording.positions = std::move(told.positions);
    if (told.count || !told.problem.empty()) {
        Numbers matches = naive_search(input.pattern, input.text);
        // Wrong positions teach more than what stands beside them.
        const bool is_listed = reading.answer.reports == Reports::positions;
        if (!is_listed || recording.positions == matches) recording.broken = told.problem;
        if (told.count == std::ssize(matches)) recording.positions = std::move(matches);
    }
    recording.tally = Tally::of(recording.positions);
}

Lines expected_output(const Answer& answer, const Input& input) {
    Numbers matches = naive_search(input.pattern, input.text);
    const std::string count = std::to_string(matches.size());
    if (answer.reports == Reports::count) return {count};
    if (answer.reports == Reports::first && !matches.empty()) matches.resize(1);
    for (int& match : matches) match += answer.from;
    Lines lines;
    const auto add = [&](Extra extra) {
        if (extra == Extra::count) lines.push_back(count);
        if (extra == Extra::borders) lines.push_back(spaced(border_lengths(input.pattern)));
    };
    add(answer.head);
    if (!matches.empty()) lines.push_back(spaced(matches));
    add(answer.tail);
    return lines;
}

std::string answer_in_words(const Answer& answer) {
    if (answer.reports == Reports::count) return tr("the count of the matches");
    if (answer.reports == Reports::first) return tr("the first match (from {})", answer.from);
    if (answer.head == Extra::count || answer.tail == Extra::count) {
        return tr("all positions (from {}) with their count", answer.from);
    }
    if (answer.head == Extra::borders || answer.tail == Extra::borders) {
        return tr("all positions (from {}) with the border table", answer.from);
    }
    return tr("all positions (from {})", answer.from);
}

}  // namespace stringlab
