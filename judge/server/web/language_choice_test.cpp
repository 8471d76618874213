#include "server/web/language_choice.hpp"

#include "server/testing/classroom.hpp"
#include "testing/users.hpp"

namespace stringlab::server {
namespace {

TEST(AcceptedLanguage, IsTheHeaviestThatThereIs) {
    test_kit();
    EXPECT_EQ(accepted_language("vi-VN,vi;q=0.9,en-US;q=0.8"), "vi");
    EXPECT_EQ(accepted_language("fr, en;q=0.5, vi ; q=0.7"), "vi");
    EXPECT_EQ(accepted_language("en-GB,vi"), "en");
    for (const char* none : {"", "*", "vi;q=0", "vi;q=nan", ";,;q="}) {
        EXPECT_EQ(accepted_language(none), "en") << none;
    }
}

TEST_F(Classroom, StartsFromTheBrowsersLanguageAndKeepsEachUsersChoice) {
    const auto page_of = [&](const Member& member, const std::string& cookie = "") {
        HttpRequest visit = request(member, "GET", "/login");
        visit.headers["accept-language"] = "vi";
        visit.headers["cookie"] += "; " + cookie;
        return site.answer(visit, now).body;
    };
    EXPECT_THAT(page_of(nobody), HasSubstr("<html lang=\"vi\">"));
    const HttpResponse chosen = post(nobody, "/language", {{"language", "en"}, {"next", "//x"}});
    EXPECT_EQ(chosen.headers.at("Location"), "/");
    EXPECT_THAT(page_of(nobody, chosen.headers.at("Set-Cookie")), HasSubstr("Tiếng Việt</button>"));

    post(first, "/language", {{"language", "en"}});
    EXPECT_THAT(page_of(logged_in(first.user, first.password)), HasSubstr("Log out"));
    EXPECT_THAT(page_of(second), HasSubstr("Đăng xuất"));
    EXPECT_EQ(post(first, "/language", {{"language", "xx"}}).status, Status::bad_request);
}

TEST_F(Classroom, TakesAStudentToAcceptedWithoutEnglish) {
    const auto read = [&](const HttpResponse& answer) {
        const bool leads_on = answer.headers.contains("Location");
        if (leads_on) judge_all();
        std::string text =
            readable_text(leads_on ? get(first, answer.headers.at("Location")).body : answer.body);
        EXPECT_THAT(english_lines(text), testing::IsEmpty());
        return text;
    };
    set_homework("deadline = 2026-03-02\nlate_penalty = 10\n");
    const std::string attempt = std::to_string(submit(first, misses_the_last_window));
    judge_all();
    EXPECT_THAT(read(post(first, "/language", {{"language", "vi"}})), HasSubstr("Hạn nộp"));
    EXPECT_THAT(read(get(first, "/attempts/" + attempt)), HasSubstr("Bạn bỏ sót lần khớp"));
    EXPECT_THAT(get(teacher, "/attempts/" + attempt).body, HasSubstr("You miss a match"));
    for (const char* path : {"/login", "/account", "/students", "/nothing"}) read(get(first, path));
    read(post(first, "/exercises/brute-force/hints"));
    read(post(first, "/exercises/brute-force/attempts", {{"source", " "}}));
    read(post(first, "/assignments/1/upload", {{"file", "int x;", "ghi-chu.cpp"}}));

    const std::string study =
        post(first, "/attempts/" + attempt + "/replay").headers.at("Location");
    judge_all();
    read(get(first, study));
    EXPECT_THAT(read(get(first, study + "/page")), HasSubstr("Bạn bỏ sót lần khớp"));

    const Fields right{{"source", reference_code("brute-force")}};
    EXPECT_THAT(read(post(first, "/exercises/brute-force/attempts", right)), HasSubstr("Accepted"));
}

}  // namespace
}  // namespace stringlab::server
