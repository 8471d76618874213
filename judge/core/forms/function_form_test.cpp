// Search functions of the student's own, and the choice among the forms of a file.
#include <fmt/format.h>

#include "core/source/own_headers.hpp"
#include "core/verdict/result_json.hpp"
#include "core/views/check_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// A brute force over `t` and `p`, which does `found` at each match `w`.
std::string own_search(const std::string& head, const std::string& found,
                       const std::string& ends = "",
                       const std::string& begins = "int n = strlen(&t[0]), m = strlen(&p[0]);") {
    return fmt::format(R"({} {{
    {}
    for (int w = 0, i; w + m <= n; w++) {{
        for (i = 0; i < m && p[i] == t[w + i];) i++;
        if (i == m) {{ {} }}
    }}
    {}
}}
)",
                       head, begins, found, ends);
}

const std::string first_match =
    own_search("int first(char* t, char* p)", "return w;", "return -1;");

CheckResult checked_own(const std::string& code, const std::string& name = "mine.cpp",
                        const Admission& admission = {}, const std::string& id = "brute-force") {
    return check_source(
        id, {name, "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n" + code},
        {.admission = admission});
}

void expect_result(const CheckResult& result, Verdict verdict, const std::string& words) {
    const std::string text = check_text(result, {false, 10'000});
    EXPECT_EQ(result.verdict(), verdict) << text;
    EXPECT_THAT(text, HasSubstr(words));
}

TEST(OwnFunction, MayGiveItsAnswerInManyWaysInC) {
    const auto expect = [](const std::string& code, const std::string& words) {
        expect_result(checked_own(code, "mine.c"), Verdict::accepted, words);
    };
    expect(own_search("f(char* p, char* t)", "return w + 1;", "return 0;"),
           "pattern first, and it returns the first match (from 1)");
    expect(own_search("char* f(char t[], char p[])", "return t + w;", "return NULL;"),
           "returns the first match");
    expect(own_search("void f(char* t, char* p)", R"(printf("at %d", w); exit(0);)"),
           "prints the first match");
    expect(own_search("void f(char* t, char* p, int* k, long out[])", "out[++*k] = w;"),
           "fills a parameter with all positions");
    expect(own_search("int* f(char* t, char* p, int* k)", "out[(*k)++] = w;", "return out;",
                      "int n = strlen(t), m = strlen(p), *out = malloc(4 * n + 4);"),
           "returns all positions");
    expect(own_search("typedef unsigned char* Word;\nint f(Word t, Word p, int m2, int n2)", "k++;",
                      "return k;", "int k = 0, n = m2, m = n2;"),
           "returns the count");
}

TEST(OwnFunction, MayGiveItsAnswerInManyWaysInCpp) {
    const auto expect = [](const std::string& code, const std::string& words) {
        expect_result(checked_own("using namespace std;\n#define int long long\n" + code),
                      Verdict::accepted, words);
    };
    expect(own_search("void f(string& p, string_view t, vector<int>& out)", "out.push_back(w);", "",
                      "int n = t.size(), m = p.size();"),
           "fills a parameter");
    expect(own_search("bool f(const string& t, const string& p, int& at)", "at = w; return true;",
                      "return false;"),
           "the first match");
    expect("class Solution { public: " +
               own_search("size_t f(string t, string p, int from = 0)", "return w;",
                          "return string::npos;") +
               "};",
           "`f(t, p)`");
    expect("struct Finder { string p; Finder(string pattern) : p(pattern) {}\n" +
               own_search("int f(string t)", "return w;", "return n;") + "};",
           "`Finder(pattern); f(t)`");
    expect(own_search("int find_all(string t, string p)", "k++;", "return k;",
                      "int k = 0, n = t.size(), m = p.size();"),
           "the count");
}

TEST(OwnFunction, GetsTheTablesThatMainWouldBuild) {
    const std::string code = R"(
int* last_of(char* p) { int* last = malloc(1024); memset(last, -1, 1024); for (int i = 0; p[i]; i++) last[p[i]] = i; return last; }
int search(char* t, char* p, int* last) {
    int n = strlen(t), m = strlen(p);
    for (int w = 0, i; w + m <= n; w += i > last[t[w + i]] ? i - last[t[w + i]] : 1) {
        for (i = m - 1; p[i] == t[w + i]; i--) if (i == 0) return w;
    }
    return -1;
}
int main() { return search("abc", "b", last_of("b")) + load_from_another_file(); })";
    const CheckResult result = checked_own(code, "mine.c", {}, "last-occurrence");
    expect_result(result, Verdict::accepted, "`last_of(p); search(t, p, last)`");
    expect_result(result, Verdict::accepted, "judged by their effect");
}

TEST(OwnFunction, OfSeveralSearchesTheExercisesOwnIsTaken) {
    const std::string skipping = replace_all(replace_all(first_match, "first", "skipping"), "w++",
                                             "w += w + m < n && !strchr(p, t[w + m]) ? m + 1 : 1");
    expect_result(checked_own(skipping + first_match), Verdict::accepted, "`first(t, p)`");
    expect_result(checked_own(first_match + skipping), Verdict::accepted, "`first(t, p)`");
}

TEST(OwnFunction, ARightHelperDoesNotHideAWrongSearch) {
    expect_result(checked_own(first_match + R"(void all(char* t, char* p) {
    for (int done = 0, at; (at = first(t + done, p)) >= 0; done += at + strlen(p)) printf("%d ", done + at);
})"),
                  Verdict::wrong_answer, "overlap");
}

TEST(OwnFunction, AFirstMatchIsComparedWithTheReferenceUpToIt) {
    expect_result(checked_own(first_match, "mine.c", {}, "horspool"), Verdict::wrong_count,
                  "you shift by 1");
    expect_result(
        checked_own(own_search("int f(char* t, char* p)", "if (at < 0) at = w;", "return at;",
                               "int at = -1, n = strlen(t), m = strlen(p);")),
        Verdict::accepted, "first match");
}

TEST(OwnFunction, YesOrNoIsNotEnough) {
    expect_result(
        checked_own(own_search("bool has(char* t, char* p)", "return true;", "return false;")),
        Verdict::not_written, "`has` gives no position and no count");
}

TEST(OwnFunction, TheStudentCanOverruleTheReading) {
    const std::string program =
        first_match +
        R"(int main() { char t[50], p[50]; scanf("%s%s", p, t); printf("%d", first(t, p) + 1); })";
    expect_result(checked_own(program), Verdict::accepted, "`first(t, p)`");
    expect_result(checked_own("// stringlab: search=main\n" + program), Verdict::accepted,
                  "a whole program");
    expect_result(checked_own("// stringlab: search=first from=1\n" + program),
                  Verdict::wrong_answer, "search=first first=text reports=first from=1");
    expect_result(checked_own("/* stringlab: from=2 */\n" + program), Verdict::compile_error,
                  "cannot read `from=2`");
    expect_result(checked_own("// stringlab: search=second\n" + program), Verdict::compile_error,
                  "names `second`");
}

TEST(OwnFunction, CppInAFileNamedCStillWorks) {
    const CheckResult result = checked_own(
        own_search("bool f(char* t, char* p, int& at)", "at = w; return true;", "return false;"),
        "mine.c");
    expect_result(result, Verdict::accepted, "first match");
    EXPECT_EQ(result_to_json(result).at("language"), "c++");
    EXPECT_EQ(result_from_text(result_to_text(result)), result);
    expect_result(checked_own("int new;\n" + first_match + "int broken = ;", "mine.c"),
                  Verdict::compile_error, "mine.c:13");
}

TEST(OwnFunction, ATableWithTheKitsNameKeepsItsPoints) {
    const std::string table = replace_all(reference_code("kmp-failure"), "find_all", "unused_name");
    const std::string code =
        table.substr(0, table.find("std::vector<int> unused_name")) + first_match;
    const CheckResult result = checked_own(code, "mine.cpp", {}, "kmp-failure");
    EXPECT_EQ(result.stages.at(0).verdict, Verdict::accepted);
    EXPECT_EQ(result.verdict(), Verdict::wrong_count);
}

/// Its reference, behind a program that prints the count and a function that gives the first match.
void expect_own_forms_to_pass(const std::string& id) {
    const std::string code = replace_all(reference_code(id), "find_all", "every_match");
    for (const char* own : {R"(// stringlab: search=main
int main() { std::string t, p; getline(std::cin, t); getline(std::cin, p); std::cout << every_match(p, t).size(); })",
                            R"(// stringlab: search=first
int first(lab::String t, lab::String p) { const auto all = every_match(p, t); return all.empty() ? -1 : all[0]; })"}) {
        const CheckResult result = check_code(id, code + own);
        EXPECT_EQ(result.verdict(), Verdict::accepted) << check_text(result, {false, 100});
        EXPECT_NE(result.reading, "");
    }
}

TEST(OwnForms, HoldForEachPolicyAndMeasure) {
    for (const char* id : {"raita", "karp-rabin", "reverse-factor", "shift-or"}) {
        expect_own_forms_to_pass(id);
    }
}

TEST(OwnForms, DISABLED_HoldForEveryMatcher) {
    for (const Exercise* exercise : test_kit().exercises()) {
        if (exercise->is_matcher()) expect_own_forms_to_pass(exercise->id);
    }
}

TEST(Admission, WhatAnAssignmentDoesNotTakeIsNamedAndEarnsNothing) {
    for (const Admission& admission :
         {Admission::unstated(), Admission{.forms = {program_form}},
          Admission{.reports = Reports::count}, Admission{.languages = {c_language}}}) {
        const CheckResult result = checked_own(first_match, "mine.cpp", admission);
        EXPECT_EQ(result.score(), 0);
        EXPECT_EQ(result.not_admitted, (Manner{function_form, cpp_language, Reports::first}));
        expect_result(result, Verdict::not_written, "This assignment takes");
    }
}

TEST(Admission, TheAdviceToAddFindAllLeadsToAPass) {
    const std::string code =
        own_search("std::vector<int> search(const char* p, const char* t)", "out.push_back(w);",
                   "return out;", "std::vector<int> out; int n = strlen(t), m = strlen(p);");
    std::string added;
    for (const std::string& line : checked_own(code, "mine.cpp", Admission::unstated()).advice) {
        if (line.starts_with(' ')) added += line + '\n';
    }
    EXPECT_EQ(checked_own(code + added, "mine.cpp", Admission::unstated()).verdict(),
              Verdict::accepted)
        << added;
}

TEST(OwnHeaders, OnlyThoseBesideTheFileAreFound) {
    const ScratchFolder folder;
    const fs::path file = folder.path() / "mine" / "mine.c";
    write_file(folder.path() / "other.h", "int canary;");
    write_file(folder.path() / "mine" / "Search.h",
               "#include <string.h>\n#include \"more.h\"\n" + first_match);
    write_file(folder.path() / "mine" / "more.h", "");
    fs::create_symlink(folder.path() / "other.h", folder.path() / "mine" / "linked.h");

    write_file(file, "#include \"lib\\\\SEARCH.H\"\n");
    expect_result(check_source("brute-force", read_submission(file)), Verdict::accepted,
                  "`first(t, p)`");
    for (const std::string& name : Lines{"../other.h", "linked.h", folder.path() / "other.h"}) {
        write_file(file, "#include \"search.h\"\n#include \"" + name + "\"\n");
        expect_result(check_source("brute-force", read_submission(file)), Verdict::compile_error,
                      "mine.c:2");
    }
}

}  // namespace
}  // namespace stringlab
