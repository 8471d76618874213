// Whole programs: their ways of reading and printing, their habits, and their mistakes.
#include <fmt/format.h>

#include "core/forms/own_input.hpp"
#include "core/views/check_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// A brute force in C over `t` and `p`, which does `found` at each match `w`.
struct CProgram {
    const char* reads = R"(scanf("%s%s", t, p);)";
    const char* found = R"(printf("%d ", w);)";
    const char* ends = "";
    const char* globals = "char t[40000], p[400];";
    const char* head = "int main()";

    Source source() const {
        return {"mine.c", fmt::format(R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int count, at[40000];
{}
{} {{
    {}
    int n = strlen(t), m = strlen(p);
    for (int w = 0; w + m <= n; w++) {{
        int i = 0;
        while (i < m && p[i] == t[w + i]) i++;
        if (i == m) {{ at[count++] = w; {} }}
    }}
    {}
}})",
                                      globals, head, reads, found, ends)};
    }
    CheckResult checked(const Admission& admission = {}) const {
        return check_source("brute-force", source(), {.admission = admission});
    }
};

CheckResult checked_in_cpp(const std::string& reads, const std::string& globals = "string t, p;") {
    return check_code("brute-force", fmt::format(R"(#include <cstring>
#include <iostream>
#include <sstream>
using namespace std;
{}
int main() {{
    {}
    int n = string(t).size(), m = string(p).size();
    for (int w = 0, i; w + m <= n; w++) {{
        for (i = 0; i < m && p[i] == t[w + i];) i++;
        if (i == m) cout << w << endl;
    }}
}})",
                                                 globals, reads));
}

std::string shown(const CheckResult& result) {
    return check_text(result, {false, 10'000});
}

void expect_read_as(const CheckResult& result, const std::string& words) {
    EXPECT_EQ(result.verdict(), Verdict::accepted) << shown(result);
    EXPECT_THAT(shown(result), HasSubstr(words));
}

void expect_wrong(const CheckResult& result, const std::string& words) {
    EXPECT_EQ(result.verdict(), Verdict::wrong_answer) << shown(result);
    EXPECT_THAT(shown(result), HasSubstr(words));
}

TEST(WholeProgram, LettersKeepTheirOriginThroughStdio) {
    for (
        const char* reads :
        {R"(gets(t); gets(p);)",
         R"(fgets(t, 40000, stdin); t[strcspn(t, "\n")] = 0; fgets(p, 400, stdin); p[strlen(p) - 1] = 0;)",
         R"(int c, k = 0; while ((c = getchar()) != '\n') t[k++] = c; for (k = 0; (c = fgetc(stdin)) != '\n';) p[k++] = c;)",
         R"(static char all[50000]; fread(all, 1, 50000, stdin); strcpy(t, strtok(all, "\n")); strcpy(p, strtok(0, "\n"));)",
         R"(int k; scanf("%[^\n]%n%*c%[^\n]", t, &k, p); t[k] = 0;)",
         R"(char* line = 0; size_t size; t[getline(&line, &size, stdin) - 1] = 0; memcpy(t, line, strlen(line) - 1); char word[400]; gets(word); sprintf(p, "%s", word);)"}) {
        SCOPED_TRACE(reads);
        const CheckResult result = CProgram{reads}.checked();
        expect_read_as(result, "it reads the text and the pattern");
        EXPECT_THAT(shown(result), Not(HasSubstr("a blank")));
        EXPECT_EQ(result.manner, (Manner{program_form, c_language, Reports::positions}));
    }
}

TEST(WholeProgram, LettersKeepTheirOriginThroughStreams) {
    expect_read_as(checked_in_cpp("cin >> p >> t;"), "it reads the pattern and the text");
    expect_read_as(
        checked_in_cpp("cin >> t; cin.ignore(); cin.getline(p, 400);", "char t[40000], p[400];"),
        "a blank");
    expect_read_as(
        checked_in_cpp(
            R"(for (char c; cin.get(c) && c != '\n';) t += c; for (int c; (c = cin.get()) != '\n';) p.push_back(c);)"),
        "an empty text or a line end");
    expect_read_as(checked_in_cpp("getline(cin >> ws, t); getline(cin >> ws, p);"), "a blank");
    expect_read_as(
        checked_in_cpp("string line; getline(cin, line); istringstream(line) >> t; cin >> p;"),
        "a blank");
}

TEST(WholeProgram, AutomatonThatTestsForTheLineEndReadsEachLetterOnce) {
    const CheckResult result = check_source("automaton", {"mine.c", R"(#include <stdio.h>
#include <string.h>
char p[400], t[40000];
short next[400][256];
int main() {
    int n = 0, c;
    gets(p);
    while ((c = getchar()) != '\n' && c != EOF) t[n++] = c;
    int m = strlen(p), state = 0;
    for (int q = 0, border = 0; q <= m; q++) {
        memcpy(next[q], next[border], q ? sizeof next[q] : 0);
        if (q < m) border = next[q][p[q]], next[q][p[q]] = q + 1;
    }
    for (int j = 0; j < n; j++) if ((state = next[state][t[j]]) == m) printf("%d ", j - m + 1);
})"});
    EXPECT_EQ(result.stages.at(2).verdict, Verdict::accepted) << shown(result);
    EXPECT_EQ(result.stages.at(0).verdict, Verdict::not_written) << "one pass proves no table";
}

TEST(WholeProgram, TakesTheFormatsOfPublicProblems) {
    expect_read_as(CProgram{"gets(p); gets(t);", "", R"(printf("%d", count);)"}.checked(),
                   "prints the count");
    expect_read_as(
        CProgram{
            .found = "",
            .ends =
                R"(printf("%d\n", count); for (int k = 0; k < count; k++) printf("%d ", at[k] + 1);)"}
            .checked(),
        "(from 1) with their count");
    expect_read_as(CProgram{R"(for (int size; scanf("%d%s%s", &size, p, t) == 3;) {)",
                            R"(printf("%d\n", w);)", R"(puts(""); })"}
                       .checked(),
                   "it reads the pattern's length, the pattern and the text");
}

TEST(WholeProgram, TheBorderTableIsJudgedToo) {
    CProgram program{
        .found = R"(printf("%d\n", w + 1);)",
        .ends =
            R"(for (int k = 1, b = 0; k <= m; k++) { b += k > 1; while (strncmp(p, p + k - b, b)) b--; printf("%d ", b); })"};
    expect_read_as(program.checked(), "with the border table");
    program.ends = R"(for (int k = 1; k <= m; k++) printf("0 ");)";
    expect_wrong(program.checked(), "you print the border table [0 0], and it is [0 1]");
}

TEST(WholeProgram, HabitsDoNoHarm) {
    expect_read_as(
        CProgram{
            R"(freopen("in.txt", "r", stdin); printf("String 1: "); scanf("%s", t); fflush(stdin); printf("String 2: "); gets(p);)",
            R"(printf("Match %d of %s is at:-%d\n", count, p, w + 1);)",
            R"(printf("%d steps in %f s\n", n, 0.25); system("pause"); exit(1);)",
            "char t[40000], p[400];", "void main(int argc, char** argv)"}
            .checked(),
        "a digit (you print the input again)");
}

TEST(WholeProgram, ATraceOfItsStepsDoesNoHarm) {
    expect_read_as(
        CProgram{.found = R"(printf("\nfound at %d\n", w);)",
                 .ends = R"(for (int k = 0; k < 60; k++) printf("step %d of row %d: ", k, k % 7);)"}
            .checked(),
        "all positions (from 0)");
    expect_read_as(
        CProgram{
            .found = "",
            .ends = R"(for (int k = 0; k < n; k++) printf("%d ", k / 2); printf("%d", count);)"}
            .checked(),
        "the count");
}

TEST(WholeProgram, AMenuEndsWithItsInput) {
    expect_read_as(
        CProgram{
            R"(for (int choice = 0;;) { printf("1. Search 2. Quit\n"); scanf("%d", &choice); if (choice == 2) break; scanf("%s%s", t, p);)",
            R"(printf("at %d\n", w);)", "count = 0; }"}
            .checked(),
        "it reads the number 1, the text and the pattern");
}

TEST(WholeProgram, EofInACharEndsTheLoop) {
    expect_read_as(
        CProgram{
            R"(gets(p); char c; int k = 0; while ((c = getchar()) != EOF) if (c != '\n') t[k++] = c;)"}
            .checked(),
        "a byte above 127");
}

TEST(WholeProgram, EveryCaseStartsWithFreshGlobals) {
    expect_read_as(
        checked_in_cpp("static int runs = 7; if (runs++ != 7 || seen.size() != 3 || *first != 5) "
                       "return 0; seen += t; cin >> t >> p; *first = 6;",
                       R"(string t, p, seen = "abc"; int big[2000000] = {5}, *first = big;)"),
        "accepted");
}

TEST(WholeProgram, ANameOfTheLibraryThatItDoesNotIncludeIsFree) {
    expect_read_as(checked_in_cpp("cin >> t >> p; ++partition;", "string t, p; int partition;"),
                   "accepted");
}

TEST(WholeProgram, CasesThatDoNotFitItsArraysAreLeftOut) {
    CProgram program{.globals = "char t[100], p[20];"};
    expect_read_as(program.checked(), "do not fit the arrays that you read into");
    EXPECT_EQ(program.checked({.input = {"text", "pattern"}}).verdict(), Verdict::runtime_error);
    program.globals = "char t[8], p[4];";
    EXPECT_THAT(shown(program.checked()),
                HasSubstr("this array is too small for a string of 4 characters"));
}

TEST(WholeProgram, NoReadingTurnsAMistakeIntoAPass) {
    expect_wrong(CProgram{.found = R"(printf("%d ", w); w += m - 1;)"}.checked(), "overlap");
    expect_wrong(CProgram{.found = "w += m - 1;", .ends = R"(printf("%d", count);)"}.checked(),
                 "overlap");
    expect_wrong(CProgram{.found = R"(printf("%d ", w ? w : 1);)"}.checked(),
                 "you report position 1");
    expect_wrong(CProgram{.found = R"(if (w % m == 0) printf("%d ", w + 1);)"}.checked(),
                 "(from 1)");
    // The count beside them is right.
    expect_wrong(
        CProgram{.found = R"(printf("at %d\n", w + m);)", .ends = R"(printf("total %d\n", count);)"}
            .checked(),
        "position");
    expect_wrong(
        CProgram{
            .found = "",
            .ends =
                R"(printf("%d\n", count + (count > 3)); for (int k = 0; k < count; k++) printf("%d ", at[k]);)"}
            .checked(),
        "you give the count as 5, and it is 4");
}

TEST(WholeProgram, AFailureIsShownAsItsInputAndOutput) {
    const CheckResult result =
        CProgram{"gets(p); gets(t);", R"(if (w) printf("at %d\n", w + 1);)", R"(puts("done");)"}
            .checked();
    const Failure failure = result.stages.at(0).failure.value_or(Failure());
    EXPECT_EQ(failure.program_input, (Lines{"a", "a"}));
    EXPECT_EQ(failure.expected_output, Lines{"1"});
    EXPECT_EQ(failure.printed, Lines{"done"});
}

TEST(WholeProgram, AnAssignmentMayFixItsInputAndOutput) {
    const Admission fixed{.input = {"pattern-line", "text-line"}, .output = {"count"}};
    expect_read_as(CProgram{"gets(p); gets(t);", "", R"(printf("%d", count);)"}.checked(fixed),
                   "the count");
    expect_wrong(CProgram{R"(scanf("%s%s", p, t);)", "", R"(printf("%d", count);)"}.checked(fixed),
                 "you give the count");
    expect_wrong(CProgram{"gets(t); gets(p);", "", R"(printf("%d", count);)"}.checked(fixed),
                 "you give the count");
}

TEST(WholeProgram, OneThatReadsNothingIsNotWritten) {
    const CheckResult result =
        CProgram{"", R"(printf("%d", w);)", "", R"(char t[] = "abab", p[] = "ab";)"}.checked();
    EXPECT_EQ(result.verdict(), Verdict::not_written);
    EXPECT_THAT(shown(result), HasSubstr("must read the text and the pattern from its input"));
}

TEST(WholeProgram, RunsOnAnInputOfTheStudentsOwn) {
    const auto run = [](const CProgram& program) {
        return std::get<ProgramRun>(run_on_own_input(
            test_toolchain(), test_kit().exercise("brute-force"), program.source(), "abab ab"));
    };
    EXPECT_EQ(run({}).printed, "0 2 ");
    const ProgramRun crashed = run({.ends = "at[count + 50000] = 1;"});
    EXPECT_EQ(crashed.printed, "0 2 ");
    EXPECT_THAT(crashed.problem, HasSubstr("mine.c:14"));
}

TEST(WholeProgram, ClangCountsCAlike) {
    Toolchain clang(test_kit(), "clang++", Cache::locate());
    const Exercise& exercise = test_kit().exercise("horspool");
    const Source source =
        Source::read(test_kit().root() / "testdata/submissions/horspool/prompts-and-gets.c");
    const CheckResult result =
        Examiner(clang, exercise, {.use_stored_verdicts = false}).check(source);
    expect_read_as(result, "(from 1)");
    EXPECT_EQ(result.stages.back().totals, check_source("horspool", source).stages.back().totals);
}

}  // namespace
}  // namespace stringlab
