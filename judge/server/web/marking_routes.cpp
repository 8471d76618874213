// Rejudging an assignment, and taking its marks away.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/csv_file.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "server/coursework/exports.hpp"
#include "server/coursework/rejudge.hpp"
#include "server/web/list_fields.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

Json preview_view(const RejudgePreview& preview) {
    Json view{{"changed_verdicts", preview.changed_verdicts},
              {"changed_marks", preview.marks.size()},
              {"has_changes", !preview.marks.empty()},
              {"faults", preview.faults > 0 ? Json(preview.faults) : Json()}};
    for (const MarkChange& change : preview.marks) {
        view["changes"].push_back({{"id", change.student.id},
                                   {"name", change.student.name},
                                   {"exercise", change.exercise},
                                   {"before", mark_text(change.before)},
                                   {"after", mark_text(change.after)}});
    }
    return view;
}

/// The latest of the attempts that another setting would have judged.
Json left_out_view(Course& course, Id homework) {
    const auto read = [](const Row& row) {
        return Json{{"id", row.integer(0)}, {"exercise", row.text(1)}, {"name", row.text(2)}};
    };
    std::vector<Json> rows = course.store.all(
        "SELECT submissions.id, exercise, name FROM submissions JOIN users ON users.id = user "
        "WHERE assignment = ? AND is_not_admitted ORDER BY submissions.id DESC LIMIT 200",
        {homework}, read);
    for (Json& row : rows) {
        const auto result = course.submissions.result(row["id"].get<Id>());
        if (result && result->not_admitted) row["manner"] = manner_in_words(*result->not_admitted);
    }
    return rows;
}

HttpResponse show_rejudge(const Visit& visit) {
    const SharedHomework homework = visit.assignment();
    const auto [done, total] = rejudge_progress(visit.course, homework->id);
    Json data = tabs_view(visit, *homework);
    data.update(
        {{"is_idle", total == 0}, {"is_running", done < total}, {"done", done}, {"total", total}});
    data["left_out"] = left_out_view(visit.course, homework->id);
    if (total > 0 && done == total) {
        data["preview"] = preview_view(preview_rejudge(visit.course, *homework));
    }
    return visit.page("rejudge", data);
}

HttpResponse steer_rejudge(const Visit& visit) {
    const Id id = visit.assignment()->id;
    const std::string step = visit.form.text("step");
    if (step == "apply") {
        apply_rejudge(visit.course, id);
        return redirect(fmt::format("/assignments/{}", id));
    }
    if (step != "start" && step != "cancel") throw UsageError(tr("Choose start, apply or cancel."));
    (step == "start" ? start_rejudge : cancel_rejudge)(visit.course, id);
    return redirect(fmt::format("/assignments/{}/rejudge", id));
}

Json marks_view(const Visit& visit, const Homework& homework) {
    const auto undecided = visit.course.store.integer(
        "SELECT count(*) FROM submissions WHERE verdict IN ('', 'judge-error') AND assignment = ?",
        {homework.id});
    Json view = tabs_view(visit, homework);
    view["undecided"] = undecided > 0 ? Json(undecided) : Json();
    return view;
}

HttpResponse show_marks(const Visit& visit) {
    return visit.page("marks", marks_view(visit, *visit.assignment()));
}

HttpResponse prepare_marks(const Visit& visit) {
    const SharedHomework homework = visit.assignment();
    PublishOptions options{.columns = list_options(visit),
                           .decimal_comma = visit.form.has("decimal_comma"),
                           .keep_existing = visit.form.has("keep_existing")};
    const auto gradebook = visit.form.file("gradebook");
    Json data = marks_view(visit, *homework);
    const auto prepare = [&](const std::optional<fs::path>& file) {
        options.gradebook = file;
        data["files"] = {{"notes", export_marks(visit.course, *homework, options)},
                         {"has_gradebook", file.has_value()}};
    };
    if (gradebook) {
        with_upload_on_disk(*gradebook, prepare);
    } else {
        prepare(std::nullopt);
    }
    return visit.page("marks", data);
}

HttpResponse download_marks(const Visit& visit) {
    const auto what = from_name<Export>(visit.arguments.at(1));
    auto file = what ? exported_file(visit.course, *visit.assignment(), *what) : std::nullopt;
    if (!file) refuse_as_missing();
    return download(file->name, std::move(file->bytes));
}

}  // namespace

Routes marking_routes() {
    return {{"GET", "/assignments/*/rejudge", Audience::instructors, show_rejudge},
            {"POST", "/assignments/*/rejudge", Audience::instructors, steer_rejudge},
            {"GET", "/assignments/*/marks", Audience::instructors, show_marks},
            {"POST", "/assignments/*/marks", Audience::instructors, prepare_marks},
            {"GET", "/assignments/*/marks/*", Audience::instructors, download_marks}};
}

}  // namespace stringlab::server
