// An exercise's page, and all that its forms send.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/kinds/kind.hpp"
#include "server/judging/studies.hpp"
#include "server/web/editor_view.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

/// The exercise of the path, in the assignment of the form.
struct Workplace {
    explicit Workplace(const Visit& visit)
        : homework(visit.homework_for(visit.arguments.at(0), visit.form.text("assignment"))),
          exercise(visit.course.kit.exercise(visit.arguments.at(0))),
          desk(visit.course, visit.user, exercise) {}

    std::string path() const {
        return fmt::format("/exercises/{}?assignment={}", exercise.id, homework->id);
    }

    const Admission& admission() const { return homework->assignment.terms(exercise.id).admission; }

    SharedHomework homework;
    const Exercise& exercise;
    Desk desk;
};

Source shown_source(const Visit& visit, const Workplace& place) {
    return editor_source(visit.course.kit, place.exercise, place.admission(), place.desk.draft());
}

Source sent_source(const Visit& visit, const Workplace& place) {
    const std::string written_in =
        visit.form.has("language") ? visit.form.text("language") : cpp_language;
    return source_for(place.exercise.id, written_in, visit.form.text("source"));
}

Standing standing_at(const Visit& visit, const Workplace& place) {
    return standings_of(visit.course, *place.homework, visit.user)[place.exercise.id];
}

std::string failing_stage(const Standing& standing) {
    return standing.latest ? standing.latest->stage : "";
}

void add_study_forms(Json& data, const Kit& kit, const Exercise& exercise) {
    auto example = statement_example(exercise);
    const InputKind& kind = exercise.input_kind();
    for (const std::string& field : kind.fields(exercise)) {
        data["trace"].push_back(
            {{"field", field}, {"is-" + field, true}, {"value", example[field]}});
        for (const auto& [name, help] : kind.traits.own_options) {
            if (name == field) data["trace"].back()["own-label"] = looked_up(help);
        }
    }
    if (!exercise.is_matcher()) return;
    data["race"] = {{"pattern", example["pattern"]}, {"text", example["text"]}};
    for (const Exercise* rival : kit.exercises()) {
        if (!rival->is_matcher() || rival == &exercise) continue;
        data["race"]["rivals"].push_back({{"id", rival->id}, {"name", looked_up(rival->title)}});
    }
}

void add_history(Json& data, const Visit& visit, const Workplace& place, const Standing& standing) {
    constexpr std::size_t shown_at_first = 5;
    data["history"] = history_view(*place.homework, visit.user, standing,
                                   visit.form.has("all") ? most_attempts_shown : shown_at_first);
    data["has_more_attempts"] = data["history"].size() < standing.attempts.size();
}

HttpResponse show_exercise(const Visit& visit) {
    const Workplace place(visit);
    const Standing standing = standing_at(visit, place);
    const Source draft = shown_source(visit, place);
    const auto name = [](const Source& header) { return header.name; };
    Lines hints = place.desk.hints();
    for (std::string& hint : hints) hint = looked_up(hint);
    Json data{{"path", place.path()},
              {"exercise", place.exercise.id},
              {"homework", homework_view(*place.homework, visit.user, visit.now)},
              {"standing", standing_view(*place.homework, place.exercise, standing)},
              {"statement", statement_view(place.exercise, place.admission())},
              {"editor", editor_view(visit.course.kit, place.exercise, place.admission(), draft)},
              {"own_headers", join(mapped<std::string>(place.desk.own_headers(), name), ", ")},
              {"header", commented_source(place.exercise.header())},
              {"hints", hints},
              {"has_more_hints", place.desk.next_hint(failing_stage(standing)).has_value()},
              {"shows_all", visit.form.has("all")}};
    add_history(data, visit, place, standing);
    add_study_forms(data, visit.course.kit, place.exercise);
    if (data["history"].empty()) return visit.page("exercise", data);
    if (const auto last = visit.course.submissions.find(data["history"][0]["id"].get<Id>())) {
        data["result"] = result_view(visit, *last);
        data["result"]["animates_unasked"] = false;
        if (visit.course.submissions.source(last->id).text() != draft.bytes) {
            data["result"].erase("lines");
        }
    }
    return visit.page("exercise", data);
}

HttpResponse save_draft(const Visit& visit) {
    if (!visit.form.has("source")) throw UsageError(tr("The form has no code in it."));
    const Workplace place(visit);
    place.desk.save_draft(sent_source(visit, place));
    return {};
}

HttpResponse submit_attempt(const Visit& visit) {
    const Workplace place(visit);
    const Source source = with_headers_among(sent_source(visit, place), place.desk.own_headers());
    require_fit_source(source.bytes);
    place.desk.save_draft(source);
    const auto ids = visit.course.submissions.accept(
        visit.user, {{place.homework, place.exercise.id, source}}, visit.now);
    return redirect(fmt::format("/attempts/{}", ids.front()));
}

HttpResponse give_hint(const Visit& visit) {
    const Workplace place(visit);
    place.desk.take_hint(failing_stage(standing_at(visit, place)));
    return redirect(place.path());
}

Lines fields_of(JobKind kind, const Exercise& exercise) {
    if (kind == JobKind::run) return {"input"};
    return kind == JobKind::race ? Lines{"pattern", "text", "rival"}
                                 : exercise.input_kind().fields(exercise);
}

HttpResponse order_study(const Visit& visit, JobKind kind) {
    const Workplace place(visit);
    Json fields = Json::object();
    for (const std::string& name : fields_of(kind, place.exercise)) {
        fields[name] = replace_all(visit.form.text(name), "\r\n", "\n");
    }
    check_study(visit.course.kit, kind, place.exercise, fields);
    const Source source = with_headers_among(
        visit.form.has("source") ? sent_source(visit, place) : shown_source(visit, place),
        place.desk.own_headers());
    return redirect(fmt::format("/studies/{}", place.desk.order_study(kind, fields, source)));
}

HttpResponse show_lab_header(const Visit& visit) {
    return {.body = commented_source(visit.course.kit.exercises_folder() / "lab.hpp")};
}

}  // namespace

Routes exercise_routes() {
    return {{"GET", "/exercises/*", Audience::members, show_exercise},
            {"GET", "/include/lab.hpp", Audience::members, show_lab_header},
            {"POST", "/exercises/*/draft", Audience::members, save_draft},
            {"POST", "/exercises/*/attempts", Audience::members, submit_attempt},
            {"POST", "/exercises/*/hints", Audience::members, give_hint},
            {"POST", "/exercises/*/run", Audience::members,
             [](const Visit& visit) { return order_study(visit, JobKind::run); }},
            {"POST", "/exercises/*/trace", Audience::members,
             [](const Visit& visit) { return order_study(visit, JobKind::trace); }},
            {"POST", "/exercises/*/race", Audience::members,
             [](const Visit& visit) { return order_study(visit, JobKind::race); }}};
}

}  // namespace stringlab::server
