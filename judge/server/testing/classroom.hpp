// A course with an instructor and two students, for tests that need no socket.
#pragma once

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

#include "base/json.hpp"
#include "core/verdict/result_json.hpp"
#include "server/coursework/setting.hpp"
#include "server/judging/crew.hpp"
#include "server/web/site.hpp"
#include "server/web/visit.hpp"
#include "testing/fixtures.hpp"

namespace stringlab::server {

inline void PrintTo(Status status, std::ostream* out) {  // NOLINT(readability-identifier-naming)
    *out << static_cast<int>(status);
}

/// Without markup, and without what is code.
inline std::string readable_text(const std::string& html) {
    std::string text;
    for (std::size_t at = 0; at < html.size();) {
        const std::size_t tag = std::min(html.find('<', at), html.size());
        text += html.substr(at, tag - at) + '\n';
        std::string end = ">";
        for (const std::string name : {"textarea", "script", "style"}) {
            if (html.compare(tag, name.size() + 1, '<' + name) == 0) end = "</" + name + '>';
        }
        at = std::min(html.find(end, tag), html.size()) + end.size();
    }
    return text;
}

using Fields = std::vector<Form::Field>;

struct Member {
    User user{};
    std::string password{};
    std::string token{};
};

class Classroom : public testing::Test {
public:
    static constexpr Time hour = 3600;
    static constexpr Time day = 24 * hour;

    Member enrolled(const std::string& login, const std::string& name) {
        const std::string password = course.accounts.enrol({{login, name}}).at(0).password;
        return logged_in(course.accounts.find(login).value_or(User{}), password);
    }

    Member logged_in(const User& user, const std::string& password) {
        return {user, password, course.accounts.log_in(user, now)};
    }

    Member instructor() {
        const std::string password = "a sample password";
        return logged_in(course.accounts.accept_invitation(course.accounts.invite_instructor(now),
                                                           {"teacher", ""}, password, now),
                         password);
    }

    /// As a browser or a script of this member would send it.
    HttpRequest request(const Member& member, const std::string& method, const std::string& target,
                        Fields fields = {}) {
        HttpRequest made{method, target, {{"host", "judge.test"}}, "", "192.0.2.1"};
        if (target.starts_with("/api/")) {
            made.headers["authorization"] = "Bearer " + member.token;
            Json body = Json::object();
            for (const Form::Field& field : fields) body[field.name] = field.value;
            made.body = json_line(body);
            return made;
        }
        made.headers["cookie"] = "other=1; stringlab=" + member.token;
        if (method == "GET") return made;
        Visit visit{course, made, now};
        visit.token = member.token;
        fields.push_back({"form_token", visit.form_token()});
        made.headers["content-type"] = "multipart/form-data; boundary=cut-here";
        for (const auto& [name, value, file] : fields) {
            made.body += "--cut-here\r\nContent-Disposition: form-data; name=\"" + name +
                         (file.empty() ? "" : "\"; filename=\"" + file) + "\"\r\n\r\n" + value +
                         "\r\n";
        }
        made.body += "--cut-here--\r\n";
        return made;
    }

    HttpResponse get(const Member& member, const std::string& target) const {
        return site.answer({"GET",
                            target,
                            {{"cookie", "stringlab=" + member.token},
                             {"authorization", "Bearer " + member.token}}},
                           now);
    }

    HttpResponse post(const Member& member, const std::string& target, const Fields& fields = {}) {
        return site.answer(request(member, "POST", target, fields), now);
    }

    HttpResponse try_submit(const Member& member, const std::string& source,
                            const std::string& exercise = "brute-force") {
        return post(member, "/api/submissions", {{"exercise", exercise}, {"source", source}});
    }

    Id submit(const Member& member, const std::string& source,
              const std::string& exercise = "brute-force") {
        return Json::parse(try_submit(member, source, exercise).body).at("id").get<Id>();
    }

    SharedHomework set_homework(const std::string& more = "") {
        const std::string toml =
            "title = 'Lab'\nexercises = ['brute-force', 'horspool']\npoints = 10\n"
            "time_zone = 'Asia/Ho_Chi_Minh'\n" +
            more;
        return course.homework.find(
            add_homework(course, read_assignment(TomlTable::parse(toml, "lab.toml"), course.kit)));
    }

    void judge_all() {
        static Performer performer(test_toolchain());
        while (work_once(course, performer, {})) continue;
    }

    /// In place of the judge, for tests of what is done with verdicts. By default a source is the
    /// name of its verdict, and may go on with a message.
    void answer_all(std::optional<Verdict> verdict = {}) {
        while (const auto job = take_job(course, {})) {
            const std::string& text = job->source.bytes;
            const Verdict named =
                from_name<Verdict>(text.substr(0, text.find(' '))).value_or(Verdict::wrong_answer);
            const CheckResult result =
                uniform_result(course.kit.exercise(job->exercise), verdict.value_or(named), text);
            finish_job(course, *job,
                       job->is_judged() ? result_to_text(result) : json_line({{"page", "<p>"}}));
        }
    }

    /// 2026-03-01 07:00 in Asia/Ho_Chi_Minh.
    Time now = 1'772'323'200;
    ScratchFolder scratch;
    Course course{test_kit(), scratch.path() / "course"};
    Site site{course, Site::read_files(test_kit())};
    Member nobody;
    Member first = enrolled("20120001", "Sample One");
    Member second = enrolled("20120002", "Sinh Viên Mẫu");
    Member teacher = instructor();
};

}  // namespace stringlab::server
