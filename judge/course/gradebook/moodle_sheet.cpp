#include "course/gradebook/moodle_sheet.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "base/lists.hpp"
#include "course/roster/ids.hpp"

namespace stringlab {
namespace {

const Lines status_headings{"Status", "Trạng thái", "Tình trạng", "Estado", "Estatus",
                            "Estat",  "Statut",     "Stato",      "Статус", "状态"};

// All in the form of heading_key().
const Lines yes_words{"yes", "co", "si",  "sim", "ja",   "oui", "tak", "ano",  "evet",
                      "ya",  "да", "так", "是",  "はい", "예",  "bai", "kylla"};
const Lines no_words{"no",  "khong", "nao",    "nein",   "non",   "nee",   "nej",
                     "nei", "nie",   "ne",     "hayir",  "hayır", "tidak", "нет",
                     "ні",  "否",    "いいえ", "아니오", "ez",    "ei"};
const Lines draft_words{"draft",   "nhap",  "borrador",  "rascunho", "entwurf",  "brouillon",
                        "concept", "bozza", "esborrany", "taslak",   "черновик", "草稿"};

struct TimeUnit {
    std::chrono::seconds length;
    Lines words;
};
const std::vector<TimeUnit> time_units{
    {std::chrono::days(365), {"year", "years", "nam", "ano", "anos", "jahr", "jahre", "an", "ans"}},
    {std::chrono::days(1),
     {"day", "days", "ngay", "dia", "dias", "dies", "tag", "tage", "jour", "jours", "dag", "dagen",
      "giorno", "giorni", "gun", "дн", "день"}},
    {std::chrono::hours(1),
     {"hour", "hours", "gio", "hora", "horas", "hores", "stunde", "stunden", "heure", "heures",
      "uur", "uren", "ora", "ore", "saat", "ч", "час"}},
    {std::chrono::minutes(1),
     {"min", "mins", "phut", "minuto", "minutos", "minute", "minuten", "minutes", "minuut",
      "minuti", "minut", "minuts", "dk", "мин"}},
    {std::chrono::seconds(1),
     {"sec", "secs", "s", "giay", "segundo", "segundos", "sekunde", "sekunden", "seconde",
      "seconden", "secondo", "secondi", "segon", "segons", "sn", "сек"}}};

bool is_decimal_cell(const std::string& cell) {
    return !cell.empty() && cell.find_first_not_of("0123456789.,") == std::string::npos;
}

bool is_year(const std::string& piece) {
    return is_digits(piece) && piece.size() >= 4;
}

/// A status may hold a date too, but only after a dash.
bool is_time_cell(const std::string& cell) {
    return cell.empty() || cell == "-" ||
           (contains(cell, ":") && !contains(cell, " - ") &&
            std::ranges::any_of(pieces_of(cell), is_year));
}

/// "Draft (not submitted)" is the only status with brackets.
bool is_draft_status(const std::string& status) {
    const auto is_draft = [](const auto& word) { return is_among(heading_key(word), draft_words); };
    return contains(status, "(") || contains(status, "（") ||
           std::ranges::any_of(words_of(status), is_draft);
}

class ColumnShapes {
public:
    ColumnShapes(const Spreadsheet& sheet, std::size_t id_column)
        : sheet_(sheet), rows_(sheet.rows_with(id_column)) {
        std::erase_if(rows_,
                      [&](auto row) { return !participant_number(sheet.cell(row, id_column)); });
    }

    std::set<std::string> values(std::size_t column) const {
        std::set<std::string> found;
        for (const std::size_t row : rows_) found.insert(sheet_.cell(row, column));
        return found;
    }
    bool all(std::size_t column, const std::function<bool(const std::string&)>& fits) const {
        return column < sheet_.width() && std::ranges::all_of(values(column), fits);
    }
    bool is_words(std::size_t column) const {
        return all(column, [](const std::string& cell) {
            return !cell.empty() && !is_decimal_cell(cell) && !contains(cell, "@") &&
                   !is_student_number(cell);
        });
    }
    bool is_scale(std::size_t column) const {
        return values(column).size() == 1 &&
               all(column, [](const std::string& cell) { return contains(cell, "\n"); });
    }
    /// The same number throughout, after a column of grades.
    bool is_maximum(std::size_t column) const {
        const auto is_grade = [](const auto& cell) {
            return cell.empty() || is_decimal_cell(cell);
        };
        return values(column).size() == 1 && all(column, is_decimal_cell) &&
               all(column - 1, is_grade);
    }

private:
    const Spreadsheet& sheet_;
    std::vector<std::size_t> rows_;
};

/// The last that fits, since all grades may be the same too. Long online texts come after the
/// column of yes and no, and are not looked at.
void find_grade_columns(const ColumnShapes& shapes, std::size_t id_column, std::size_t width,
                        MoodleColumns& columns) {
    const auto is_answer = [](const std::string& cell) { return yes_or_no(cell).has_value(); };
    for (std::size_t column = id_column + 2; column < width; ++column) {
        if (columns.grade && shapes.all(column, is_answer)) {
            columns.changeable = column;
            return;
        }
        if (shapes.is_scale(column) && !columns.grade) {
            columns.scale = column;
        } else if (shapes.is_maximum(column) &&
                   columns.maximum.value_or(column - 1) == column - 1) {
            columns.maximum = column;
        } else {
            continue;
        }
        columns.grade = column - 1;
    }
    if (columns.grade && shapes.is_words(*columns.grade + 2) &&
        shapes.values(*columns.grade + 2).size() <= 2) {
        columns.changeable = *columns.grade + 2;
    }
}

/// Between the identifier and the grade. A site may add fields of its own after the name, and
/// dates, a group and a marker may follow the status.
void find_person_columns(const ColumnShapes& shapes, std::size_t id_column, std::size_t grade,
                         MoodleColumns& columns) {
    const auto is_address = [](const auto& cell) { return cell.empty() || contains(cell, "@"); };
    // With blind marking there is no name, and the status comes first.
    const std::size_t first = id_column + 1;
    if (first + 1 < grade && columns.status != first && !shapes.all(first, is_address)) {
        columns.name = first;
    }
    std::vector<std::size_t> others;
    for (std::size_t column = columns.name.value_or(id_column) + 1; column < grade; ++column) {
        if (!columns.email && shapes.all(column, is_address)) columns.email = column;
        if (!shapes.all(column, is_time_cell)) others.push_back(column);
    }
    if (!columns.status) {
        const auto last_two = std::span(others).last(std::min<std::size_t>(others.size(), 2));
        const auto worded =
            std::ranges::find_if(last_two, [&](auto column) { return shapes.is_words(column); });
        if (worded == last_two.end()) return;
        columns.status = *worded;
    }
    const auto next = std::ranges::upper_bound(others, *columns.status);
    if (next != others.end()) columns.group = *next;
}

/// Each number has its unit among the words that follow it: "2 Các ngày 3 giờ".
std::optional<std::chrono::seconds> length_of(const Lines& pieces) {
    std::chrono::seconds length(0);
    std::optional<int> number;
    for (const std::string& piece : pieces) {
        if (is_digits(piece)) {
            if (number) return std::nullopt;
            number = parse_number<int>(piece).value_or(0);
            continue;
        }
        const auto unit = std::ranges::find_if(time_units, [&piece](const TimeUnit& one) {
            return is_among(heading_key(piece), one.words);
        });
        if (unit == time_units.end()) continue;
        length += unit->length * number.value_or(0);
        number.reset();
    }
    return number ? std::nullopt : std::optional(length);
}

}  // namespace

std::optional<std::string> participant_number(const std::string& cell) {
    const std::size_t start = cell.find_first_of("0123456789");
    constexpr std::size_t shortest_word = 5;
    if (start < shortest_word || start == std::string::npos || !is_digits(cell.substr(start))) {
        return std::nullopt;
    }
    return cell.substr(start);
}

bool lists_participants(const Spreadsheet& sheet, std::size_t column) {
    const std::vector<std::size_t> rows = sheet.rows_with(column);
    std::map<std::string, std::size_t> words;
    for (const std::size_t row : rows) {
        const std::string cell = sheet.cell(row, column);
        if (const auto id = participant_number(cell)) {
            ++words[cell.substr(0, cell.size() - id->size())];
        }
    }
    const auto common = std::ranges::find_if(
        words, [&rows](const auto& word) { return 2 * word.second > rows.size(); });
    if (common == words.end() || participant_number(sheet.heading(column))) return false;
    if (heading_key(common->first) == "participant") return true;
    // Logins such as "student12" are numbered too, and any column may hold one number throughout.
    const MoodleColumns columns = moodle_columns(sheet, column);
    return columns.grade && columns.status && (columns.changeable || sheet.find(status_headings));
}

MoodleColumns moodle_columns(const Spreadsheet& sheet, std::size_t id_column) {
    const ColumnShapes shapes(sheet, id_column);
    MoodleColumns columns{.status = sheet.find(status_headings)};
    find_grade_columns(shapes, id_column, sheet.width(), columns);
    if (columns.grade) find_person_columns(shapes, id_column, *columns.grade, columns);
    // The time of the last grade is a date or "-", and is last if there are no comments.
    const std::size_t last = sheet.width() - 1;
    const auto is_time = [](const std::string& cell) { return cell == "-" || contains(cell, ":"); };
    if (columns.changeable && last > *columns.changeable + 1 && shapes.all(last - 1, is_time) &&
        !shapes.values(last).contains("-")) {
        columns.comments = last;
    }

    // Where the headings are known, they are surer than the shape.
    const auto take = [&sheet](Column& column, const Lines& headings) {
        if (const Column found = sheet.find(headings)) column = found;
    };
    take(columns.maximum, {"Maximum Grade"});
    take(columns.scale, {"Scale"});
    take(columns.grade, {"Grade"});
    take(columns.group, {"Group"});
    take(columns.changeable, {"Grade can be changed"});
    take(columns.comments, {"Feedback comments"});
    take(columns.name, {"Full name"});
    return columns;
}

std::optional<bool> yes_or_no(const std::string& cell) {
    const std::string word = heading_key(cell);
    if (is_among(word, yes_words)) return true;
    return is_among(word, no_words) ? std::optional(false) : std::nullopt;
}

HandIn read_status(const std::string& cell) {
    std::string lines = cell;
    for (const char* dash : {" - ", " – ", " — "}) lines = replace_all(lines, dash, "\n");
    const Lines parts = split(lines, '\n');
    if (parts.empty()) return {};
    const bool is_draft = is_draft_status(parts[0]);
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const Lines pieces = pieces_of(parts[i]);
        // The date of an extension has a year.
        if (std::ranges::any_of(pieces, is_digits) && std::ranges::none_of(pieces, is_year)) {
            return {is_draft, true, length_of(pieces)};
        }
    }
    return {is_draft};
}

}  // namespace stringlab
