// How the judge reads a student's own function or program: what it gives it, and what the numbers
// that come out mean. One reading holds for all cases.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/assignment/admission.hpp"
#include "runtime/protocol/printed_numbers.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// Some of the numbers that come out.
struct Field {
    static constexpr int printed = -1;
    /// Which of the output's values, or `printed`.
    int slot = printed;
    /// Of printed numbers: the last words of the prose before each, and the word after it.
    Lines words{};
    std::optional<std::string> after{};
    /// Whether a minus sign that touches the prose is a dash.
    bool has_dashes = false;

    bool operator==(const Field&) const = default;
};

/// What may stand before or after the answer in its field. The count and the border table are
/// judged. The others are passed over: a table of m or m + 1 entries, one number, or a trace, which
/// is all but the last number.
enum class Extra { nothing, count, borders, table, long_table, number, trace };

struct Answer {
    Reports reports = Reports::positions;
    Field field{};
    /// The position of the text's first character.
    int from = 0;
    Extra head = Extra::nothing;
    Extra tail = Extra::nothing;
    /// Whether a first match at n means that there is none.
    bool none_is_n = false;
    /// For an array: the slot of the number that tells how many entries count, and the first one.
    std::optional<int> length_slot{};
    int first_entry = 0;
};

struct OwnReading {
    /// The function, as the student names it and as it is shown.
    std::string name{};
    std::string title{};
    Feed feed{};
    Answer answer{};
    /// The call of the driver that it serves.
    std::string call{};
    /// The function whose result it prints, if it is no search.
    std::string table{};
    /// One line for the student, in English.
    std::string sentence{};
    /// Whether it gives right answers on the plain probes. If not, it is only the best guess.
    bool fits = false;

    bool is_program() const { return !feed.lines.empty(); }
    bool stops_at_first_match() const { return table.empty() && answer.reports == Reports::first; }
};

bool is_text_first(const Feed& feed);

/// The words of the last line of some prose that has any.
Lines last_words(std::string_view prose);

/// What came out of one case.
struct Outcome {
    explicit Outcome(const Output& from) : output(&from), numbers(printed_numbers(from.answer())) {}

    std::vector<int> numbers_in(const Field& field) const;

    const Output* output;
    std::vector<PrintedNumber> numbers;

private:
    std::vector<int> printed_in(const Field& field) const;

    /// Many answers in a row ask for the same field.
    mutable std::optional<std::pair<Field, std::vector<int>>> latest_;
};

/// What an outcome says, read as some answer.
struct Told {
    /// Counted from 0.
    std::vector<int> positions{};
    /// Of a search that reports nothing else.
    std::optional<int> count{};
    /// A sentence on anything else that is wrong in it.
    std::string problem{};
};

Told told_by(const Answer& answer, const Outcome& outcome, const Input& input);
bool is_right(const Told& told, Reports reports, const std::vector<int>& matches);

/// Fills in the recording's positions, so that it is judged as any other.
void interpret(const OwnReading& reading, const Input& input, Recording& recording);

/// The lines that a program with this answer should print, without its prose.
Lines expected_output(const Answer& answer, const Input& input);

/// "the positions, counted from 1".
std::string answer_in_words(const Answer& answer);

}  // namespace stringlab
