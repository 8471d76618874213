#include "core/forms/meaning.hpp"

#include <numeric>
#include <tuple>

#include "base/lists.hpp"
#include "core/source/outline.hpp"

namespace stringlab {
namespace {

struct Seen {
    const Probe* probe;
    Outcome outcome;

    bool is_plain() const { return probe->kind == Probe::Kind::plain; }
};

/// The narrower a field is, the earlier it comes: other numbers may turn up on other cases.
std::vector<Field> printed_fields(const std::vector<Seen>& seen) {
    constexpr std::size_t most_fields = 60;
    std::vector<Field> fields{{}};
    const auto add = [&fields](const Field& field) {
        if (fields.size() < most_fields && !is_among(field, fields)) fields.push_back(field);
    };
    for (const auto& [probe, outcome] : seen) {
        if (probe->kind != Probe::Kind::plain) continue;
        // In a long trace, look only at the numbers that may be an answer.
        const auto is_telling = [&matches = probe->matches](int value) {
            return value == std::ssize(matches) || is_among(value, matches) ||
                   is_among(value - 1, matches);
        };
        for (const PrintedNumber& number : outcome.numbers) {
            if (outcome.numbers.size() > 20 && !is_telling(std::abs(number.value))) continue;
            for (Field field{.words = last_words(number.before), .has_dashes = number.has_dash};;
                 field.words.erase(field.words.begin())) {
                field.after.reset();
                add(field);
                field.after = number.after;
                add(field);
                if (field.words.empty()) break;
            }
        }
    }
    std::ranges::stable_sort(fields, {}, [](const Field& field) {
        return -2 * std::ssize(field.words) + (field.after ? 1 : 0);
    });
    return fields;
}

/// The fewer numbers an answer passes over, the earlier it comes.
void add_answers(std::vector<Answer>& answers, const Field& field) {
    using enum Extra;
    const std::vector<std::pair<Extra, Extra>> extras{
        {nothing, nothing},    {count, nothing}, {nothing, count}, {nothing, borders},
        {borders, nothing},    {nothing, table}, {table, nothing}, {nothing, long_table},
        {long_table, nothing}, {nothing, number}};
    for (const auto& [head, tail] : extras) {
        const bool has_count = head == count || tail == count;
        if (field.slot != Field::printed && (head != nothing || tail != nothing)) break;
        for (const int from : {0, 1}) {
            answers.push_back({Reports::positions, field, from, head, tail});
        }
        if (has_count || head == borders || tail == borders) continue;
        for (const int from : {0, 1}) answers.push_back({Reports::first, field, from, head, tail});
        answers.push_back({Reports::first, field, 0, head, tail, true});
        answers.push_back({Reports::count, field, 0, head, tail});
    }
}

/// An array with its length, or one position with a flag that there is one.
void add_arrays(std::vector<Answer>& answers, int slot, int length_slot) {
    for (const int from : {0, 1}) {
        Answer answer{.field = {slot}, .from = from, .length_slot = length_slot};
        answers.push_back(answer);
        answer.first_entry = 1;
        answers.push_back(answer);
        answers.push_back(
            {.reports = Reports::first, .field = {slot}, .from = from, .length_slot = length_slot});
    }
}

std::vector<Answer> possible_answers(const std::vector<Seen>& seen) {
    int slots = 0;
    for (const Seen& each : seen) {
        slots = std::max(
            slots, static_cast<int>(std::min<std::size_t>(each.outcome.output->values.size(), 8)));
    }
    std::vector<Answer> answers;
    for (int slot = 0; slot < slots; ++slot) {
        add_answers(answers, {slot});
        for (int length = 0; length < slots; ++length) {
            if (length != slot) add_arrays(answers, slot, length);
        }
    }
    for (const Field& field : printed_fields(seen)) {
        // No answer to a probe is so long, and trying each meaning on a trace would be slow.
        constexpr std::size_t longest_answer = 40;
        const auto is_a_trace = [&](const Seen& each) {
            return each.is_plain() && each.outcome.numbers_in(field).size() > longest_answer;
        };
        if (field == Field() || std::ranges::none_of(seen, is_a_trace)) add_answers(answers, field);
        answers.push_back({Reports::count, field, 0, Extra::trace});
    }
    return answers;
}

bool is_wanted(const Answer& answer, const Wishes& wishes, const Lines& output) {
    const bool has_base = answer.reports != Reports::count;
    if (wishes.reports.value_or(answer.reports) != answer.reports) return false;
    if (has_base && wishes.from.value_or(answer.from) != answer.from) return false;
    if (output.empty()) return true;
    Lines parts{name_of(answer.reports) + (has_base ? "-from-" + std::to_string(answer.from) : "")};
    const auto name = [](Extra extra) {
        return extra == Extra::count ? "count" : extra == Extra::borders ? "border-table" : "other";
    };
    if (answer.head != Extra::nothing) parts.insert(parts.begin(), name(answer.head));
    if (answer.tail != Extra::nothing) parts.emplace_back(name(answer.tail));
    return parts == output;
}

/// Whether a list goes with the matches, even if its numbers are wrong. An array is as long as its
/// count says, so only the distances in it tell.
bool shows_positions(const Answer& answer, const Told& told, const std::vector<int>& matches) {
    const std::vector<int>& given = told.positions;
    if (matches.size() < 2 || given.size() < 2) return false;
    if (given[1] - std::int64_t{given[0]} == matches[1] - matches[0]) return true;
    const bool only_counts_up = given[1] - std::int64_t{given[0]} == 1;
    return answer.field.slot == Field::printed && !only_counts_up && given.size() == matches.size();
}

int probes_of(Probe::Kind kind) {
    return static_cast<int>(std::ranges::count(probes(), kind, &Probe::kind));
}

struct Score {
    int plain = 0;
    int tricky = 0;
    int blanks = 0;
    /// Of the plain probes: those with a match that it is right on, and those that show positions.
    int found = 0;
    int lists = 0;
    /// Those on which it has too many numbers for one answer, or too few for its extras.
    int misfits = 0;
    /// On all probes: the positions that are matches, less those that are not.
    int hits = 0;

    bool fits() const { return plain == probes_of(Probe::Kind::plain); }
    /// One right answer may be chance.
    bool finds() const { return found > 1; }
};

Score score_of(const Answer& answer, const std::vector<Seen>& seen) {
    Score score;
    for (const auto& [probe, outcome] : seen) {
        const Told told = told_by(answer, outcome, probe->input);
        const int right = is_right(told, answer.reports, probe->matches) ? 1 : 0;
        for (const int position : told.positions) {
            score.hits += is_among(position, probe->matches) ? 1 : -1;
        }
        if (probe->kind == Probe::Kind::tricky) score.tricky += right;
        if (probe->kind == Probe::Kind::blanks) score.blanks += right;
        if (probe->kind != Probe::Kind::plain) continue;
        score.plain += right;
        score.found += probe->matches.empty() ? 0 : right;
        score.lists += shows_positions(answer, told, probe->matches) ? 1 : 0;
        const auto given = told.count ? *told.count : std::ssize(told.positions);
        const auto wanted = answer.reports == Reports::first
                                ? std::min<std::ptrdiff_t>(std::ssize(probe->matches), 1)
                                : std::ssize(probe->matches);
        score.misfits += given != wanted || !told.problem.empty() ? 1 : 0;
    }
    return score;
}

struct Rival {
    Answer answer;
    Score score;

    bool lists_positions() const {
        const auto has_several = [](const Probe& probe) {
            return probe.kind == Probe::Kind::plain && probe.matches.size() > 1;
        };
        return answer.reports == Reports::positions &&
               score.lists == std::ranges::count_if(probes(), has_several);
    }
    auto rank() const {
        return std::tuple(lists_positions(), score.fits(), score.finds() ? score.found : 0,
                          -score.misfits, score.plain, score.fits() ? 0 : score.hits,
                          answer.reports);
    }
    /// The tricky probes may choose between fields, but never what a field's numbers mean.
    bool beats(const Rival& other) const {
        if (rank() != other.rank()) return rank() > other.rank();
        return std::tie(answer.head, answer.tail, answer.from) ==
                   std::tie(other.answer.head, other.answer.tail, other.answer.from) &&
               score.tricky > other.score.tricky;
    }
};

/// The numbers are the same for every match, and the words are others than without one.
bool is_yes_or_no(const std::vector<Seen>& seen) {
    const auto numbers = [](const Seen& each) {
        return std::pair(each.outcome.numbers_in({}), each.outcome.numbers_in({0}));
    };
    const auto prose = [](const Seen& each) {
        Lines words = code_words(each.outcome.output->answer());
        std::erase_if(words, [](const std::string& word) {
            return word.find_first_not_of(probe_letters) == word.npos;
        });
        return words;
    };
    const Seen* yes = nullptr;
    const Seen* no = nullptr;
    for (const Seen& each : seen) {
        if (!each.is_plain()) continue;
        const Seen*& like = each.probe->matches.empty() ? no : yes;
        if (like != nullptr && numbers(*like) != numbers(each)) return false;
        like = &each;
    }
    return yes != nullptr && no != nullptr &&
           (numbers(*yes) != numbers(*no) || prose(*yes) != prose(*no));
}

}  // namespace

Meaning meaning_of(const Trial& trial, const Wishes& wishes, const Lines& output) {
    // A program that prints a long trace has its answer at the end, if anywhere.
    constexpr std::size_t longest_output = 20'000;
    std::vector<Seen> seen;
    for (std::size_t i = 0; i < probes().size(); ++i) {
        const auto& recording = trial.recordings[i];
        if (!recording || recording->output.printed.size() > longest_output) continue;
        seen.push_back({&probes()[i], Outcome(recording->output)});
    }
    std::optional<Rival> best;
    for (const Answer& answer : possible_answers(seen)) {
        if (!is_wanted(answer, wishes, output)) continue;
        Rival rival{answer, score_of(answer, seen)};
        if (!best || rival.beats(*best)) best = std::move(rival);
    }
    if (!best) return {};
    const Score& score = best->score;
    return {
        .answer = best->answer,
        .fits = score.fits(),
        .holds_blanks = score.blanks == probes_of(Probe::Kind::blanks),
        .right = score.plain + score.tricky,
        .misfits = score.misfits,
        .finds = best->lists_positions() || score.finds(),
        .is_yes_or_no = !score.fits() && output.empty() && !wishes.reports && is_yes_or_no(seen)};
}

bool echoes_input(const Trial& trial) {
    for (std::size_t i = 0; probes()[i].kind == Probe::Kind::plain; ++i) {
        if (!trial.recordings[i]) continue;
        // Letter by letter too, as a table or a picture has them.
        std::string printed(trial.recordings[i]->output.answer());
        std::erase_if(printed, [](char byte) { return !printed::is_letter(byte); });
        if (contains(printed, probes()[i].input.pattern)) return true;
    }
    return false;
}

}  // namespace stringlab
