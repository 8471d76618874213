#include "server/web/site.hpp"

#include <set>

#include "server/testing/classroom.hpp"
#include "server/web/routes.hpp"

namespace stringlab::server {
namespace {

/// What nobody, the student whose work it is, another student and the instructor get.
using Statuses = std::array<int, 4>;

constexpr Statuses for_all(int status) {
    return {status, status, status, status};
}
constexpr Statuses for_members(int status) {
    return {401, status, status, status};
}
constexpr Statuses for_owner_and_instructor(int status) {
    return {401, status, 404, status};
}
constexpr Statuses for_instructor(int status) {
    return {401, 403, 403, status};
}

struct Probe {
    std::string route;
    Statuses expected;
    Fields fields{};
    /// For the first *. Any other is 1.
    std::string subject = "1";

    std::string method() const { return route.substr(0, route.find(' ')); }
    std::string target() const {
        std::string path = replace_all(route.substr(route.find(' ') + 1), "marks/*", "marks/marks");
        if (contains(path, "*")) path.replace(path.find('*'), 1, subject);
        return replace_all(path, "*", "1");
    }
};

/// Those that end a login come last.
const std::vector<Probe> probes{
    {"GET /healthz", for_all(200)},
    {"GET /", {303, 200, 200, 200}},
    {"GET /login", for_all(200)},
    {"POST /login", for_all(401), {{"id", "no one"}}},
    {"POST /api/login", for_all(401), {{"id", "no one"}, {"password", ""}}},
    {"POST /language", for_all(303), {{"language", "en"}}},
    {"GET /setup", for_all(403)},
    {"POST /setup",
     for_all(403),
     {{"id", "me"}, {"password", "0123456789"}, {"again", "0123456789"}}},
    {"GET /account", for_members(200)},
    {"POST /account", for_members(400)},
    {"POST /api/submissions", for_members(202), {{"exercise", "horspool"}, {"source", "x"}}},
    {"GET /api/submissions/*", for_owner_and_instructor(200)},
    {"GET /attempts/*", for_owner_and_instructor(200)},
    {"GET /attempts/*/source", for_owner_and_instructor(200)},
    {"GET /attempts/*/zip", for_owner_and_instructor(200)},
    {"POST /attempts/*/replay", for_owner_and_instructor(400)},
    {"GET /studies/*", {401, 200, 404, 404}},
    {"GET /studies/*/page", {401, 200, 404, 404}},
    {"GET /exercises/*", for_members(200), {}, "horspool"},
    {"GET /include/lab.hpp", for_members(200)},
    {"POST /exercises/*/draft", for_members(200), {{"source", "x"}}, "horspool"},
    {"POST /exercises/*/attempts", for_members(303), {{"source", "x"}}, "horspool"},
    {"POST /exercises/*/hints", for_members(303), {}, "horspool"},
    {"POST /exercises/*/run", for_members(303), {{"input", "a"}}, "horspool"},
    {"POST /exercises/*/trace", for_members(303), {{"pattern", "a"}}, "horspool"},
    {"POST /exercises/*/race", for_members(303), {{"pattern", "a"}, {"text", "a"}}, "horspool"},
    {"POST /assignments/*/upload", for_members(303), {{"file", "x", "horspool.cpp"}}},
    {"GET /students", for_instructor(200)},
    {"POST /students", for_instructor(200), {{"id", "3"}}},
    {"POST /students/import", for_instructor(200), {{"list", "id,name\n4,Sample\n", "a.csv"}}},
    {"POST /students/passwords", for_instructor(200)},
    {"POST /students/*/access", for_instructor(303)},
    {"GET /assignments/new", for_instructor(200)},
    {"POST /assignments/new", for_instructor(303), {{"title", "Two"}, {"exercise", "raita"}}},
    {"GET /assignments/*/edit", for_instructor(200)},
    {"POST /assignments/*/edit",
     for_instructor(303),
     {{"title", "Two"}, {"exercise", "raita"}},
     "2"},
    {"POST /assignments/*/delete", for_instructor(303), {}, "2"},
    {"GET /assignments/*", for_instructor(200)},
    {"GET /assignments/*/extensions", for_instructor(200)},
    {"POST /assignments/*/extensions",
     for_instructor(303),
     {{"students", "3"}, {"until", "2026-04-01"}}},
    {"GET /assignments/*/students/*", for_instructor(200)},
    {"POST /assignments/*/students/*/mark",
     for_instructor(303),
     {{"exercise", "horspool"}, {"remove", ""}}},
    {"GET /assignments/*/rejudge", for_instructor(200)},
    {"POST /assignments/*/rejudge", for_instructor(303), {{"step", "start"}}},
    {"GET /assignments/*/marks", for_instructor(200)},
    {"POST /assignments/*/marks", for_instructor(200)},
    {"GET /assignments/*/marks/*", for_instructor(200)},
    {"POST /students/*/password", for_instructor(200), {}, "4"},
    {"POST /logout", for_members(303)}};

class Addresses : public Classroom {
public:
    Addresses() {
        set_homework("deadline = '2026-03-08'");
        submit(first, "wrong-answer");
        post(first, "/exercises/horspool/trace", {{"pattern", "ab"}});
        answer_all();
    }
};

TEST_F(Addresses, EachIsTriedAsEachKindOfVisitor) {
    std::set<std::string> untried;
    for (const Route& route : all_routes()) untried.insert(route.method + ' ' + route.pattern);
    for (const Probe& probe : probes) {
        EXPECT_EQ(untried.erase(probe.route), 1U) << probe.route;
        Statuses got{};
        std::size_t place = 0;
        for (const Member& member : {nobody, first, second, teacher}) {
            const HttpRequest sent = request(member, probe.method(), probe.target(), probe.fields);
            got.at(place++) = static_cast<int>(site.answer(sent, now).status);
        }
        EXPECT_EQ(got, probe.expected) << probe.route;
    }
    EXPECT_THAT(untried, testing::IsEmpty());
}

TEST_F(Addresses, NoneTakesAForgedRequest) {
    for (const Probe& probe : probes) {
        if (probe.method() != "POST" || probe.route == "POST /api/login") continue;
        const HttpRequest honest = request(teacher, "POST", probe.target(), probe.fields);
        std::vector<HttpRequest> forged(3, honest);
        if (probe.route == "POST /api/submissions") {
            forged[0].headers = {{"cookie", "stringlab=" + teacher.token}};
            EXPECT_EQ(site.answer(forged[0], now).status, Status::unauthorized);
            continue;
        }
        forged[0].headers["origin"] = "http://not-judge.test";
        forged[1].headers["sec-fetch-site"] = "same-site";
        forged[2].body = request(first, "POST", probe.target(), probe.fields).body;
        if (probe.route == "POST /login") forged.pop_back();
        for (const HttpRequest& sent : forged) {
            EXPECT_EQ(site.answer(sent, now).status, Status::forbidden) << probe.route;
        }
    }
}

TEST_F(Addresses, NoneFailsOnOddArguments) {
    for (Probe probe : probes) {
        if (!contains(probe.route, "*")) continue;
        for (const char* odd : {"-1", "99999999999999999999", "..", "%2e%2e%2fcourse.db", "1'--"}) {
            probe.subject = odd;
            const HttpRequest sent = request(teacher, probe.method(), probe.target(), probe.fields);
            EXPECT_EQ(site.answer(sent, now).status, Status::not_found) << sent.target;
        }
    }
    EXPECT_EQ(get(nobody, "/static/../course.db").status, Status::not_found);
    for (const std::string& body : Lines{"", "[]", "{\"id\": 1}", std::string(100'000, '[')}) {
        EXPECT_EQ(site.answer({"POST", "/api/login", {}, body}, now).status, Status::bad_request);
    }
}

TEST_F(Addresses, MarkupStaysTextOnEveryPage) {
    const std::string markup = "</textarea>\"'><img src=x>";
    course.accounts.enrol({{"20120001", markup}, {"<img>", markup}});
    change_homework(course, 1, [&](Assignment& assignment) { assignment.title = markup; });
    post(teacher, "/assignments/1/extensions", {{"students", "<img>"}, {"until", "2026-04-01"}});
    post(teacher, "/assignments/1/students/1/mark",
         {{"exercise", "horspool"}, {"mark", "1"}, {"reason", markup}});
    post(first, "/exercises/horspool/attempts", {{"source", "#error " + markup}});
    judge_all();
    ASSERT_THAT(get(first, "/attempts/2").body, HasSubstr("error: #error &lt;/textarea&gt;"));

    Lines pages{post(teacher, "/students/passwords").body,
                post(teacher, "/assignments/1/marks").body,
                get(teacher, "/assignments/1/marks/report").body,
                post(nobody, "/login", {{"id", markup}, {"next", markup}}).body,
                post(first, "/assignments/1/upload", {{"file", "x", "<img>.txt"}}).body,
                get(first, "/attempts/2").body};
    for (const Probe& probe : probes) {
        if (probe.method() != "GET") continue;
        for (const Member& member : {first, teacher}) {
            const HttpResponse response = get(member, probe.target());
            EXPECT_TRUE(response.headers.contains("Content-Security-Policy"));
            if (response.type.starts_with("text/html")) pages.push_back(response.body);
        }
    }
    for (const std::string& page : pages) EXPECT_THAT(page, Not(HasSubstr("<img")));
}

TEST_F(Addresses, TheGridShowsWhoIsStuckAndCanHideNames) {
    for (int i = 0; i < 3; ++i) submit(first, "wrong-answer at window 7");
    submit(second, "wrong-answer at window 9");
    answer_all();
    const std::string grid = get(teacher, "/assignments/1").body;
    EXPECT_THAT(grid, testing::ContainsRegex("Sample One.*stuck.*Sinh Viên Mẫu"));
    EXPECT_THAT(grid, testing::ContainsRegex("class=\"count\">2<.*at window 7"));
    const std::string hidden = get(teacher, "/assignments/1?hide").body;
    EXPECT_THAT(hidden, HasSubstr("stuck"));
    for (const char* clue : {"Sample One", "20120001", "/students/1", "/attempts/"}) {
        EXPECT_THAT(hidden, Not(HasSubstr(clue)));
    }
}

}  // namespace
}  // namespace stringlab::server
