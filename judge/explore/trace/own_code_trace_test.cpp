// Traces and pages of a student's own function or program.
#include <nlohmann/json.hpp>

#include "testing/browser.hpp"
#include "testing/fixtures.hpp"
#include "testing/own_code.hpp"

namespace stringlab {
namespace {

struct OwnCodeTrace : testing::Test {
    CommandOutcome run(const std::string& name, const std::string& code, const Lines& arguments) {
        write_file(folder.path() / name, code);
        return run_stringlab(arguments, folder.path());
    }
    CommandOutcome traced(const std::string& name, const std::string& code,
                          const Lines& more = {}) {
        return run(name, code,
                   Lines{"trace", "brute-force", name, "-p", "ab", "-t", "aabcab"} + more);
    }

    /// What the page says of the reading, and the line of its first comparison.
    nlohmann::json seen_on_page() const {
        return nlohmann::json::parse(browser_evaluate(folder.path() / "page.html", R"(
            const press = key => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
            press("Home"); press("ArrowRight");
            return {reading: document.querySelector(".reading").textContent,
                    line: byId("line").textContent};)"));
    }

    ScratchFolder folder;
};

TEST_F(OwnCodeTrace, OfAProgramOpensWithItsReading) {
    const CommandOutcome outcome = traced("mine.c", brute_force_program);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(split(outcome.out, '\n').at(1), HasSubstr("I took your file as a whole program"));
    EXPECT_THAT(outcome.out, HasSubstr("you:       matches: 1, 4; 8 comparisons"));
    EXPECT_THAT(outcome.out, Not(HasSubstr("first difference")));
}

TEST_F(OwnCodeTrace, OfAFirstMatchStopsTheReferenceThere) {
    EXPECT_THAT(traced("mine.c", first_match_function).out, HasSubstr("up to its first match"));
    const auto json = nlohmann::json::parse(traced("mine.c", first_match_function, {"--json"}).out);
    EXPECT_EQ(json["matches"], nlohmann::json::array({1}));
    EXPECT_EQ(json["comparisons"], 4);
    EXPECT_EQ(json["submission"]["comparisons"], 4);
    EXPECT_EQ(json["submission"]["reports"], "first");
}

TEST_F(OwnCodeTrace, OfACountClaimsNoPositions) {
    EXPECT_THAT(traced("mine.cpp", counting_function).out, HasSubstr("you:       the count 2; "));
}

TEST_F(OwnCodeTrace, SaysWhenAProgramCannotReadTheInput) {
    const CommandOutcome outcome = run("mine.c", brute_force_program,
                                       {"trace", "brute-force", "mine.c", "-p", "a", "-t", "a b"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, HasSubstr("cannot hold this input"));
}

TEST_F(OwnCodeTrace, OfASuffixArrayHasThatStageAlone) {
    const std::string program = R"(
        #include <stdio.h>
        #include <string.h>
        char s[5000];
        int rows[5000];
        int main() {
            scanf("%s", s);
            int n = strlen(s);
            for (int i = 0; i < n; i++) {
                int row = 0;
                for (int j = 0; j < n; j++) row += strcmp(s + j, s + i) < 0;
                rows[row] = i;
            }
            for (int i = 0; i < n; i++) printf("%d ", rows[i]);
        })";
    const CommandOutcome outcome =
        run("mine.c", program, {"trace", "suffix-array", "mine.c", "-t", "banana", "-p", "an"});
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.out, HasSubstr("it reads one string"));
    EXPECT_THAT(outcome.out, Not(HasSubstr("lcp")));
    EXPECT_THAT(outcome.out, Not(HasSubstr("first difference")));
}

TEST_F(OwnCodeTrace, PagesShowTheReadingAndTheLine) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    for (const char* name : {"mine.c", "mine.cpp"}) {
        traced(name, brute_force_program, {"--html", "page.html"});
        const nlohmann::json seen = seen_on_page();
        EXPECT_THAT(seen["reading"].get<std::string>(), HasSubstr("a whole program")) << name;
        EXPECT_EQ(seen["line"], "line 9") << name;
    }
    run("wrong.c", replace_all(first_match_function, "<= n", "< n"),
        {"check", "brute-force", "wrong.c", "--html", "page.html"});
    EXPECT_THAT(seen_on_page()["reading"].get<std::string>(), HasSubstr("seek(text, pattern)"));
}

}  // namespace
}  // namespace stringlab
