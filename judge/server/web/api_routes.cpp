// JSON for scripts. docs/server.md has the contract.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/json.hpp"
#include "base/unicode.hpp"
#include "core/source/own_headers.hpp"
#include "core/verdict/result_json.hpp"
#include "core/views/translated_result.hpp"
#include "server/web/routes.hpp"

namespace stringlab::server {
namespace {

/// Only a small flat object is built, whatever is sent.
Json body_of(const Visit& visit) {
    constexpr int most_parts = 200;
    int parts = 0;
    const auto count = [&parts](int /*depth*/, Json::parse_event_t /*event*/, Json& /*value*/) {
        if (++parts > most_parts) {
            throw Refusal(Status::bad_request, "The JSON has too many parts.");
        }
        return true;
    };
    Json body = Json::parse(visit.request.body, count, false);
    if (!body.is_object()) throw Refusal(Status::bad_request, "The body must be a JSON object.");
    return body;
}

std::string string_in(const Json& body, const std::string& key) {
    if (body.contains(key) && body[key].is_string()) return body[key].get<std::string>();
    throw Refusal(Status::bad_request, fmt::format("The JSON needs the string \"{}\".", key));
}

/// The exports keep a header in a file of its name.
bool is_fit_header_name(const std::string& name) {
    constexpr std::size_t longest = 100;
    return is_header_name(name) && name.size() <= longest && printable_line(name) == name;
}

std::vector<Source> headers_in(const Json& body) {
    constexpr std::size_t most_headers = 32;
    const Json given = body.value("headers", Json::object());
    std::vector<Source> headers;
    std::size_t size = 0;
    for (const auto& header : given.items()) {
        if (!is_fit_header_name(header.key()) || !header.value().is_string()) {
            throw Refusal(Status::bad_request,
                          R"("headers" must be an object such as {"kmp.h": "its text"}. )"
                          "A name may have at most 100 bytes.");
        }
        headers.push_back({header_file_name(header.key()), header.value().get<std::string>()});
        size += headers.back().bytes.size();
    }
    if (headers.size() <= most_headers && size <= Source::limit) return headers;
    throw Refusal(Status::too_large, "A source may have 32 headers, of at most 1 MiB together.");
}

Source source_in(const Json& body, const std::string& exercise) {
    const std::string written_in =
        body.contains("language") ? string_in(body, "language") : cpp_language;
    return with_headers_among(source_for(exercise, written_in, string_in(body, "source")),
                              headers_in(body));
}

HttpResponse report_health(const Visit& visit) {
    return json_response(Status::ok, {{"status", "ok"}, {"queue", visit.course.queue.length()}});
}

HttpResponse give_token(const Visit& visit) {
    const Json body = body_of(visit);
    Accounts& accounts = visit.course.accounts;
    const User user = accounts.verify(string_in(body, "id"), string_in(body, "password"),
                                      visit.request.address, visit.now);
    return json_response(Status::ok, {{"token", accounts.log_in(user, visit.now)}});
}

HttpResponse take_submission(const Visit& visit) {
    const Json body = body_of(visit);
    const std::string exercise = string_in(body, "exercise");
    const std::string chosen = body.contains("assignment") ? body["assignment"].dump() : "";
    const SharedHomework homework = visit.homework_for(exercise, replace_all(chosen, "\"", ""));
    const auto ids = visit.course.submissions.accept(
        visit.user, {{homework, exercise, source_in(body, exercise)}}, visit.now);
    return json_response(Status::accepted, {{"id", ids.front()}});
}

HttpResponse describe_submission(const Visit& visit) {
    const Attempt attempt = visit.attempt();
    // In this order, one that is finished meanwhile is seen as done.
    const auto place = visit.course.queue.place(JobKind::verdict, attempt.id).value_or(0);
    Json json{
        {"id", attempt.id}, {"state", place == 0 ? "judging" : "queued"}, {"result", nullptr}};
    if (const auto result = visit.course.submissions.shown_result(attempt)) {
        json["state"] = "done";
        json["result"] = result_to_json(in_readers_language(*result));
    } else if (place > 0) {
        json["place"] = place;
    }
    return json_response(Status::ok, json);
}

}  // namespace

Routes api_routes() {
    return {{"GET", "/healthz", Audience::anyone, report_health},
            {"POST", "/api/login", Audience::anyone, give_token},
            {"POST", "/api/submissions", Audience::members, take_submission},
            {"GET", "/api/submissions/*", Audience::members, describe_submission}};
}

}  // namespace stringlab::server
