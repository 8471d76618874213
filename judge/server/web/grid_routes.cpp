// The class at a glance: who is stuck where, and on what.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/csv_file.hpp"
#include "base/language.hpp"
#include "course/reports/statistics.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

constexpr std::size_t rows_on_a_page = 300;
/// After so many attempts without an accepted one.
constexpr int stuck_after = 4;

struct GridRow {
    User student;
    Standings standings;
};

/// What is counted over the whole class, while only one page of it is kept.
class Tally {
public:
    void add(const Standings& standings) {
        for (const auto& [exercise, standing] : standings) {
            if (standing.attempts.empty()) continue;
            ++tried_[exercise];
            if (standing.is_solved) {
                ++solved_[exercise];
            } else if (const auto& latest = standing.latest; latest && latest->has_score()) {
                const std::string key =
                    join({exercise, latest->stage, gist_of(latest->mistake)}, "\n");
                ++mistakes_.try_emplace(key, Mistake{*latest}).first->second.students;
            }
        }
    }

    int tried(const std::string& exercise) { return tried_[exercise]; }
    int solved(const std::string& exercise) { return solved_[exercise]; }

    Json common_mistakes(const Kit& kit) const {
        constexpr std::size_t most_shown = 8;
        std::vector<Mistake> sorted;
        for (const auto& [key, mistake] : mistakes_) sorted.push_back(mistake);
        std::ranges::stable_sort(sorted, std::greater(), &Mistake::students);
        Json rows = Json::array();
        for (const auto& [example, students] : sorted) {
            if (rows.size() == most_shown) break;
            rows.push_back({{"students", students},
                            {"name", looked_up(kit.exercise(example.exercise).title)},
                            {"stage", example.stage},
                            {"sentence", translated(example.mistake)},
                            {"example", example.id}});
        }
        return rows;
    }

private:
    struct Mistake {
        Attempt example;
        int students = 0;
    };

    std::map<std::string, int> tried_;
    std::map<std::string, int> solved_;
    std::map<std::string, Mistake> mistakes_;
};

Json cell_view(const Homework& homework, const Exercise& exercise, const Standing& standing) {
    Json cell = standing_view(homework, exercise, standing);
    const bool fails = !standing.is_solved && standing.latest;
    cell["stage"] = fails ? standing.latest->stage : "";
    cell["is_stuck"] = fails && std::ssize(standing.attempts) >= stuck_after;
    return cell;
}

Json row_view(const Kit& kit, const Homework& homework, const Lines& columns, GridRow& row,
              bool hides_names) {
    Json view{{"total", mark_text(total_of(row.standings))}, {"student", nullptr}};
    if (!hides_names) {
        const User& student = row.student;
        view["student"] = {{"id", student.id}, {"name", student.name}, {"login", student.login}};
    }
    for (const std::string& id : columns) {
        view["cells"].push_back(cell_view(homework, kit.exercise(id), row.standings[id]));
    }
    return view;
}

HttpResponse show_grid(const Visit& visit) {
    const Kit& kit = visit.course.kit;
    const SharedHomework homework = visit.homework();
    const bool hides_names = visit.form.has("hide");
    const std::size_t page = parse_number<std::size_t>(visit.form.text("page")).value_or(1);
    const std::vector<User> students = visit.course.accounts.students();
    Tally tally;
    std::vector<GridRow> rows;
    for (std::size_t i = 0; i < students.size(); ++i) {
        Standings standings = standings_of(visit.course, *homework, students[i]);
        tally.add(standings);
        if (i / rows_on_a_page + 1 == page) rows.push_back({students[i], std::move(standings)});
    }
    // The order of the list would give the names away.
    if (hides_names) {
        std::ranges::stable_sort(rows, std::greater(),
                                 [](const GridRow& row) { return total_of(row.standings); });
    }
    Lines columns = homework->assignment.exercises;
    if (homework->id == Homework::practice) {
        std::erase_if(columns, [&tally](const std::string& id) { return tally.tried(id) == 0; });
    }

    Json data = tabs_view(visit, *homework);
    data.update({{"hides_names", hides_names},
                 {"page", page},
                 // In milliseconds. The whole class is counted each time.
                 {"pause", std::max<std::size_t>(4000, 10 * students.size())},
                 {"has_many_columns", columns.size() > 5},
                 {"count", students.size()},
                 {"queue", visit.course.queue.length()},
                 {"mistakes", tally.common_mistakes(kit)}});
    data["has_mistakes"] = !data["mistakes"].empty();
    for (const std::string& id : columns) {
        data["columns"].push_back({{"exercise", id},
                                   {"name", looked_up(kit.exercise(id).title)},
                                   {"solved", tally.solved(id)},
                                   {"tried", tally.tried(id)}});
    }
    for (GridRow& row : rows) {
        data["rows"].push_back(row_view(kit, *homework, columns, row, hides_names));
    }
    if (page > 1) data["previous"] = page - 1;
    if (page * rows_on_a_page < students.size()) data["next"] = page + 1;
    return visit.page("grid", data);
}

HttpResponse show_work(const Visit& visit) {
    const SharedHomework homework = visit.homework();
    const User student = visit.student(1);
    Standings standings = standings_of(visit.course, *homework, student);
    Json data{{"homework", homework_view(*homework, student, visit.now)},
              {"student", {{"id", student.id}, {"name", student.name}, {"login", student.login}}},
              {"total", mark_text(total_of(standings))}};
    for (const std::string& id : homework->assignment.exercises) {
        if (homework->id == Homework::practice && !standings.contains(id)) continue;
        Json view = standing_view(*homework, visit.course.kit.exercise(id), standings[id]);
        view["history"] = history_view(*homework, student, standings[id]);
        data["exercises"].push_back(view);
    }
    return visit.page("work", data);
}

HttpResponse set_mark(const Visit& visit) {
    const SharedHomework homework = visit.assignment();
    const User student = visit.student(1);
    std::optional<SetMark> mark;
    if (!visit.form.has("remove")) {
        mark = SetMark{visit.decimal("mark").value_or(-1), visit.form.trimmed("reason")};
    }
    adjust(visit.course, *homework, student, visit.form.text("exercise"), mark);
    return redirect(fmt::format("/assignments/{}/students/{}", homework->id, student.id));
}

}  // namespace

Routes grid_routes() {
    return {{"GET", "/assignments/*", Audience::instructors, show_grid},
            {"GET", "/assignments/*/students/*", Audience::instructors, show_work},
            {"POST", "/assignments/*/students/*/mark", Audience::instructors, set_mark}};
}

}  // namespace stringlab::server
