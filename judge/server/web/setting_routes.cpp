// Setting an assignment in a form or as TOML, and giving extensions.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/csv_file.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "server/coursework/setting.hpp"
#include "server/web/admission_fields.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

/// For <input type="datetime-local">, on the assignment's clock.
std::string field_text(const Deadlines& deadlines, const std::optional<Moment>& moment) {
    if (!moment) return "";
    return replace_all(deadlines.text(deadlines.instant(*moment)).substr(0, 16), " ", "T");
}

std::optional<Moment> moment_in(const Visit& visit, std::string_view field, Moment::DayEnd end) {
    const std::string text = visit.form.trimmed(field);
    if (text.empty()) return std::nullopt;
    if (const auto moment = Moment::parse(text, end)) return moment;
    throw UsageError(
        tr("'{}' is not a time such as 2026-03-08 23:59.", clipped(printable_line(text), 40)));
}

bool gives_partial_credit(const Assignment& assignment) {
    return std::ranges::any_of(assignment.exercises, [&assignment](const std::string& id) {
        return assignment.terms(id).partial_credit;
    });
}

Json families_view(const Kit& kit, const Homework& homework) {
    Json families = Json::array();
    for (const Exercise* exercise : kit.exercises()) {
        const auto is_its = [&](const Json& family) {
            return family["family"] == looked_up(exercise->family);
        };
        auto family = std::find_if(families.begin(), families.end(), is_its);
        if (family == families.end()) {
            family = families.insert(families.end(), Json{{"family", looked_up(exercise->family)}});
        }
        (*family)["exercises"].push_back(
            {{"id", exercise->id},
             {"name", looked_up(exercise->title)},
             {"is_set", homework.sets(exercise->id)},
             {"points", mark_text(max_score(homework.assignment, *exercise))}});
    }
    return families;
}

HttpResponse form_page(const Visit& visit, const Homework& homework) {
    const bool is_new = homework.id == Homework::practice;
    const Assignment& assignment = homework.assignment;
    const Schedule& schedule = assignment.schedule;
    return visit.page(
        "setting",
        {{"number", is_new ? Json() : Json(homework.id)},
         {"action", is_new ? "/assignments/new" : fmt::format("/assignments/{}/edit", homework.id)},
         {"title", assignment.title},
         {"time_zone", schedule.time_zone},
         {"opens", field_text(homework.deadlines, schedule.opens)},
         {"deadline", field_text(homework.deadlines, schedule.deadline)},
         {"closes", field_text(homework.deadlines, schedule.closes)},
         {"late_penalty", json_number(schedule.late_penalty)},
         {"late_limit", json_number(schedule.late_penalty_limit)},
         {"partial_credit", is_new || gives_partial_credit(assignment)},
         {"admission", admission_view(visit.course.kit, assignment)},
         {"families", families_view(visit.course.kit, homework)},
         {"toml", is_new ? "" : assignment_text(assignment, visit.course.kit)}});
}

void read_dates(const Visit& visit, Schedule& schedule) {
    const Deadlines before(schedule);
    const auto read = [&](const char* field, std::optional<Moment>& moment, Moment::DayEnd end) {
        // The field cannot show seconds or an offset, so one that was not touched changes nothing.
        if (visit.form.trimmed(field) != field_text(before, moment)) {
            moment = moment_in(visit, field, end);
        }
    };
    read("opens", schedule.opens, Moment::DayEnd::first);
    read("deadline", schedule.deadline, Moment::DayEnd::last);
    read("closes", schedule.closes, Moment::DayEnd::last);
    schedule.time_zone = visit.form.trimmed("time_zone");
    schedule.late_penalty = visit.decimal("late_penalty").value_or(0);
    schedule.late_penalty_limit = visit.decimal("late_limit").value_or(100);
}

/// What the form does not show stays as it is.
void read_exercises(const Visit& visit, Assignment& assignment) {
    const Homework before{0, assignment};
    const bool partial = visit.form.has("partial_credit");
    const bool is_switched = partial != gives_partial_credit(assignment);
    const Admission shown = shown_admission(visit.course.kit, assignment);
    const auto changed = changed_admission(visit.form, shown);
    const Lines chosen = visit.form.all("exercise");
    std::erase_if(assignment.exercises, [&](const auto& id) { return !is_among(id, chosen); });
    for (const std::string& id : chosen) {
        const Exercise& exercise = visit.course.kit.exercise(id);
        Terms& terms = assignment.special.try_emplace(id, assignment.common).first->second;
        if (is_switched || !before.sets(id)) terms.partial_credit = partial;
        if (changed || !before.sets(id)) terms.admission = changed.value_or(shown);
        const auto points = visit.decimal("points-" + id);
        if (points && mark_text(*points) != mark_text(max_score(before.assignment, exercise))) {
            if (max_score(before.assignment, exercise) == 0) terms.stage_points.clear();
            terms.points = points;
        }
        if (!is_among(id, assignment.exercises)) assignment.exercises.push_back(id);
    }
}

void read_form(const Visit& visit, Assignment& assignment) {
    if (visit.form.has("toml")) {
        const auto file = visit.form.file("file");
        const std::string text =
            file ? without_wide_encoding(file->value) : visit.form.text("toml");
        assignment = read_assignment(TomlTable::parse(text, "assignment"), visit.course.kit);
        if (assignment.title.empty()) assignment.title = "Assignment";
        return;
    }
    assignment.title = printable_line(visit.form.trimmed("title"));
    read_exercises(visit, assignment);
    read_dates(visit, assignment.schedule);
}

HttpResponse show_new(const Visit& visit) {
    return form_page(visit, {});
}

HttpResponse show_edit(const Visit& visit) {
    return form_page(visit, *visit.assignment());
}

HttpResponse save_new(const Visit& visit) {
    Assignment assignment;
    read_form(visit, assignment);
    return redirect(fmt::format("/assignments/{}", add_homework(visit.course, assignment)));
}

HttpResponse save_edit(const Visit& visit) {
    const Id id = visit.assignment()->id;
    change_homework(visit.course, id,
                    [&](Assignment& assignment) { read_form(visit, assignment); });
    return redirect(fmt::format("/assignments/{}", id));
}

HttpResponse delete_assignment(const Visit& visit) {
    remove_homework(visit.course, visit.assignment()->id);
    return redirect("/");
}

HttpResponse show_extensions(const Visit& visit) {
    const SharedHomework homework = visit.assignment();
    const Deadlines& deadlines = homework->deadlines;
    Json data = tabs_view(visit, *homework);
    for (const auto& [login, moment] : homework->assignment.schedule.extensions) {
        data["extensions"].push_back(
            {{"login", login},
             {"name", visit.course.accounts.find(login).value_or(User{}).name},
             {"until", deadlines.text(deadlines.instant(moment))}});
    }
    data["has_extensions"] = data.contains("extensions");
    return visit.page("extensions", data);
}

HttpResponse save_extensions(const Visit& visit) {
    const Id id = visit.assignment()->id;
    std::string list = visit.form.text("students");
    for (const char* separator : {",", ";", "\t"}) list = replace_all(list, separator, "\n");
    Lines logins;
    for (const std::string& line : split(list, '\n')) {
        // Spaces part ids too, unless they are within one.
        const std::string whole(trim(line));
        for (const std::string& login :
             visit.course.accounts.find(whole) ? Lines{whole} : split(whole, ' ')) {
            if (!login.empty()) logins.push_back(login);
        }
    }
    extend(visit.course, id, logins, moment_in(visit, "until", Moment::DayEnd::last));
    return redirect(fmt::format("/assignments/{}/extensions", id));
}

}  // namespace

Routes setting_routes() {
    return {{"GET", "/assignments/new", Audience::instructors, show_new},
            {"POST", "/assignments/new", Audience::instructors, save_new},
            {"GET", "/assignments/*/edit", Audience::instructors, show_edit},
            {"POST", "/assignments/*/edit", Audience::instructors, save_edit},
            {"POST", "/assignments/*/delete", Audience::instructors, delete_assignment},
            {"GET", "/assignments/*/extensions", Audience::instructors, show_extensions},
            {"POST", "/assignments/*/extensions", Audience::instructors, save_extensions}};
}

}  // namespace stringlab::server
