// One submission, and what workers make: traces, races, runs and animations.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/archive_writer.hpp"
#include "base/error.hpp"
#include "base/json.hpp"
#include "base/language.hpp"
#include "core/verdict/result_json.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

HttpResponse show_attempt(const Visit& visit) {
    const Attempt attempt = visit.attempt();
    Course& course = visit.course;
    const User author = course.accounts.find(attempt.user).value_or(User{});
    const Source source = course.submissions.source(attempt.id);
    Json data{
        {"exercise", attempt.exercise},
        {"name", looked_up(course.kit.exercise(attempt.exercise).title)},
        {"homework", homework_view(*course.homework.find(attempt.homework), author, visit.now)},
        {"result", result_view(visit, attempt)},
        {"file", source.name},
        {"source", source.text()},
        {"has_headers", !source.headers.empty()}};
    for (const Source& header : source.headers) {
        data["headers"].push_back({{"file", header.name}, {"text", header.text()}});
    }
    if (author.id != visit.user.id) {
        data["author"] = {{"id", author.id}, {"name", author.name}, {"login", author.login}};
    }
    return visit.page("attempt", data);
}

HttpResponse download_source(const Visit& visit) {
    const Source source = visit.course.submissions.source(visit.attempt().id);
    return download(source.name, source.bytes);
}

HttpResponse download_with_headers(const Visit& visit) {
    const Attempt attempt = visit.attempt();
    const Source source = visit.course.submissions.source(attempt.id);
    std::vector<ArchiveEntry> entries{{source.name, source.bytes}};
    for (const Source& header : source.headers) entries.push_back({header.name, header.bytes});
    return download(attempt.exercise + ".zip", archive_bytes(ArchiveFormat::zip, entries));
}

HttpResponse order_replay(const Visit& visit) {
    const Attempt attempt = visit.attempt();
    const auto result = visit.course.submissions.shown_result(attempt);
    if (!result || result->deciding_stage() == nullptr || !result->deciding_stage()->failure) {
        throw UsageError(tr("This attempt has no failing case to show."));
    }
    const Desk desk(visit.course, visit.user, visit.course.kit.exercise(attempt.exercise));
    const SharedHomework homework = visit.course.homework.find(attempt.homework);
    Json fields = result_to_json(*result);
    fields["admission"] = admission_text(homework->assignment.terms(attempt.exercise).admission);
    const Id study = desk.order_study(JobKind::replay, fields,
                                      visit.course.submissions.source(attempt.id), attempt.id);
    return redirect(fmt::format("/studies/{}", study));
}

Study own_study(const Visit& visit) {
    auto study = find_study(visit.course, visit.number(0));
    if (!study || study->user != visit.user.id) refuse_as_missing();
    return std::move(*study);
}

/// The id of the element in which the page that asked for it shows it.
std::string slot_of(const Study& study) {
    if (study.submission != 0) return "replay";
    return Json::parse(study.arguments).contains("input") ? "run" : "study";
}

HttpResponse show_study(const Visit& visit) {
    const Study study = own_study(visit);
    Json data{{"id", study.id}, {"slot", slot_of(study)}};
    if (study.outcome.empty()) {
        const std::int64_t place = place_of_study(visit.course, study.id);
        data["waiting"] = {{"place", place > 0 ? Json(place) : Json()}};
        return visit.page("study", data);
    }
    const Json outcome = Json::parse(study.outcome);
    data["is_ready"] = outcome.contains("page");
    data["shows_printed"] = outcome.contains("printed");
    data["printed"] = outcome.value("printed", "");
    data["is_clipped"] = outcome.value("is_clipped", false);
    data["trouble"] = outcome.value("problem", "");
    data["output"] = join(outcome.value("output", Lines{}), "\n");
    return visit.page("study", data);
}

/// The page has scripts of its own, so it runs apart: without the login, and without the network.
HttpResponse show_study_page(const Visit& visit) {
    const Json outcome = Json::parse(own_study(visit).outcome, nullptr, false);
    if (!outcome.contains("page")) refuse_as_missing();
    return {Status::ok,
            "text/html; charset=utf-8",
            outcome["page"].get<std::string>(),
            {{"Content-Security-Policy",
              "sandbox allow-scripts; default-src 'none'; script-src 'unsafe-inline'; "
              "style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"}}};
}

}  // namespace

Routes attempt_routes() {
    return {{"GET", "/attempts/*", Audience::members, show_attempt},
            {"GET", "/attempts/*/source", Audience::members, download_source},
            {"GET", "/attempts/*/zip", Audience::members, download_with_headers},
            {"POST", "/attempts/*/replay", Audience::members, order_replay},
            {"GET", "/studies/*", Audience::members, show_study},
            {"GET", "/studies/*/page", Audience::members, show_study_page}};
}

}  // namespace stringlab::server
