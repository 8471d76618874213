#include "course/handout/handout.hpp"

#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "course/judging/sample_programs.hpp"
#include "testing/users.hpp"

namespace stringlab {
namespace {

TEST(Handout, WorksForAnOrdinaryUserAndGivesNothingAway) {
    const OrdinaryUser user;
    const ScratchFolder desk;
    const std::string id = "knuth-morris-pratt";
    const std::string seed = "918273645546372819";
    write_file(desk.path() / "lab.toml",
               "seed = " + seed + "\nexercises = ['" + id +
                   "']\npoints = 20\njudge_counts = false\ndeadline = 2026-03-08\nextensions.s" +
                   seed + " = 2026-03-09\n");
    const CommandOutcome made = run_stringlab(
        {"handout", "--assignment", "lab.toml", "--out", user.home() / "lab 3.tar.gz"},
        desk.path());
    ASSERT_EQ(made.status, 0) << made.errors;
    ASSERT_EQ(user.run({"tar", "xf", "lab 3.tar.gz"}).status, 0);
    for (const fs::path& path : fs::recursive_directory_iterator(user.home() / "lab 3")) {
        if (!fs::is_regular_file(path)) continue;
        EXPECT_FALSE(contains(read_file(path), seed)) << path;
        EXPECT_THAT(path.string(), Not(testing::ContainsRegex("testdata|solutions/.*cpp")));
    }

    ASSERT_EQ(user.run({"./stringlab", "init", "work"}, "lab 3").status, 0);
    const auto run = [&user](const Arguments& arguments) {
        return user.run(Arguments{"./stringlab"} + arguments, "lab 3/work");
    };
    // Morris-Pratt is there only to give its table.
    EXPECT_EQ(run({"list", "--ids"}).out, id + '\n');
    EXPECT_EQ(nlohmann::json::parse(run({"list", "--json"}).out)["exercises"][0]["max_score"], 20);
    EXPECT_THAT(read_file(user.home() / "lab 3/README.md"), HasSubstr("deadline is 2026-03-08"));
    EXPECT_THAT(read_file(user.home() / "lab 3/README.vi.md"), HasSubstr("Bạn cần Linux"));
    EXPECT_THAT(user.run({"STRINGLAB_LANG=vi", "./stringlab", "show"}, "lab 3/work").out,
                testing::AllOf(HasSubstr("Quy tắc"), HasSubstr("Hầu hết các môn học")));
    // One comparison more than the algorithm makes, which this assignment allows.
    write_file(
        user.home() / "lab 3/work" / (id + ".cpp"),
        replace_all(reference_code(id), "find_all(", "search(") +
            "std::vector<int> find_all(lab::String p, lab::String t) {\n"
            "    if (t.ssize() > 0) (void)bool(p[0] == t[0]);\n    return search(p, t);\n}\n");
    EXPECT_EQ(nlohmann::json::parse(run({"check", id, "--json"}).out)["score"], 20);
    // Reading UTF-16 takes one of glibc's modules.
    write_file(user.home() / "lab 3/work" / (id + ".cpp"),
               *recode(reference_code(id), "UTF-8", "UTF-16"));
    const CommandOutcome checked = run({"check"});
    EXPECT_EQ(checked.status, 0) << checked.out << checked.errors;
    EXPECT_THAT(checked.out, HasSubstr("Every exercise is done"));
    const CommandOutcome traced =
        run({"trace", id, "-p", "GCAGAGAG", "-t", "GCATCGCAGAGAGTATACAGTACG", "--json"});
    EXPECT_EQ(nlohmann::json::parse(traced.out)["comparisons"], 18);
    const CommandOutcome compared = run({"compare", id, "-p", "ab", "-t", "cab"});
    EXPECT_EQ(compared.status, 0) << compared.errors;
    EXPECT_THAT(run({"--help"}).out, Not(HasSubstr("grade")));
    EXPECT_FALSE(contains(read_file(user.home() / "lab 3/libexec/stringlab"), "--gradebook"));

    const CommandOutcome loaded =
        user.run({"LD_DEBUG=files", "sh", "stringlab", "list"}, "lab 3/work");
    const std::string own = loaded.errors.substr(loaded.errors.find("libexec/stringlab"));
    int libraries = 0;
    for (const std::string& line : split(own, '\n')) {
        if (!contains(line, "calling init:")) continue;
        EXPECT_THAT(line, HasSubstr("lab 3/"));
        ++libraries;
    }
    EXPECT_GT(libraries, 3);
}

TEST(Handout, JudgesAProgramInCByItsAssignmentsKeys) {
    const OrdinaryUser user;
    const ScratchFolder desk;
    write_file(desk.path() / "lab.toml", "exercises = ['brute-force']\nreports = 'count'\n");
    const CommandOutcome made = run_stringlab(
        {"handout", "--assignment", "lab.toml", "--out", user.home() / "lab.tar.gz"}, desk.path());
    ASSERT_EQ(made.status, 0) << made.errors;
    ASSERT_EQ(user.run({"tar", "xf", "lab.tar.gz"}).status, 0);
    EXPECT_THAT(read_file(user.home() / "lab/README.md"), HasSubstr("at least the count"));

    const auto check = [&user](const std::string& name) {
        write_file(user.home() / "lab" / name, sample_program(name));
        return nlohmann::json::parse(
            user.run({"./stringlab", "check", "brute-force", name, "--json"}, "lab").out);
    };
    const auto program = check("program.c");
    EXPECT_EQ(program["verdict"], "accepted") << program.dump(2);
    EXPECT_EQ(program["language"], "c");
    const auto first_match = check("first-match.c");
    EXPECT_EQ(first_match["score"], 0);
    EXPECT_EQ(first_match["not_admitted"]["reports"], "first");
}

TEST(Handout, RefusesAWrongChoiceBeforeItWritesAnything) {
    const ScratchFolder desk;
    EXPECT_THAT(run_stringlab({"handout", "--only", "horspol"}, desk.path()).errors,
                HasSubstr("Did you mean 'horspool'"));
    EXPECT_THAT(run_stringlab({"handout", "--out", "lab.rar"}, desk.path()).errors,
                HasSubstr(".zip or .tar.gz"));
    EXPECT_EQ(run_stringlab({"gradescope", "--out", "lab.tar.gz"}, desk.path()).status, 2);
    EXPECT_TRUE(fs::is_empty(desk.path()));
}

}  // namespace
}  // namespace stringlab
