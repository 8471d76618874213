// `grade` and `merge` as an instructor runs them.
#include <nlohmann/json.hpp>

#include "base/json.hpp"
#include "course/judging/out_folder.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

class GradeCommand : public testing::Test {
protected:
    fs::path at(const std::string& path) const { return folder_.path() / path; }
    CommandOutcome run(const Lines& arguments, const Lines& variables = {}) const {
        return run_stringlab(arguments, folder_.path(), variables);
    }
    CommandOutcome grade(const Lines& more = {}, const Lines& variables = {}) const {
        Lines arguments{"grade", "class", "--out", "out"};
        arguments.insert(arguments.end(), more.begin(), more.end());
        return run(arguments, variables);
    }
    /// A file that does not compile is the quickest to judge.
    void hand_in(const std::string& student, const std::string& code = "unfinished") const {
        write_file(at("class/" + student + "/brute-force.cpp"), code);
    }
    Json results() const { return Json::parse(read_file(at("out/results.json"))); }
    static void expect_refusal(const CommandOutcome& outcome, const std::string& words) {
        EXPECT_EQ(outcome.status, 2) << words;
        EXPECT_THAT(outcome.errors, HasSubstr(words));
    }

private:
    ScratchFolder folder_;
};

TEST_F(GradeCommand, GradesTheExampleClassAndLetsAMarkBeReproduced) {
    const fs::path example = test_kit().root() / "testdata" / "example-class";
    const CommandOutcome outcome =
        run({"grade", example / "download", "--out", "out", "--assignment",
             example / "assignment.toml", "--gradebook", example / "worksheet.csv"});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    for (const char* row : {"101,Sample Student 01,20,20,5,15,", "102,Sinh Viên Mẫu 02,9,20,0,9,",
                            "103,Sample Student 03,9,20,5,4,",
                            "104,Sample Student 04,0,20,0,0,wrong-answer,missing"}) {
        EXPECT_THAT(read_file(at("out/marks.csv")), HasSubstr(row));
    }
    EXPECT_THAT(read_file(at("out/gradebook-filled.csv")),
                HasSubstr("sample02@example.org,Submitted for grading,4.5,10.00"));
    const std::string feedback = read_file(at("out/feedback/Sinh_Viên_Mẫu_02_102.txt"));
    EXPECT_THAT(feedback, HasSubstr("smallest case"));
    EXPECT_THAT(feedback, Not(HasSubstr(results()["seed"].dump())));

    const CommandOutcome appeal =
        run({"check", "horspool", "out/sources/horspool/Sinh_Viên_Mẫu_02_102.cpp", "--assignment",
             "out/assignment-used.toml", "--json"});
    const Json again = Json::parse(appeal.out);
    const Json marked = results()["students"][3]["exercises"]["horspool"];
    for (const char* field : {"verdict", "score", "seed", "cases"}) {
        EXPECT_EQ(again.at(field), marked.at(field));
    }
}

TEST_F(GradeCommand, DoesOnlyWhatRemainsAndKeepsItsSeed) {
    hand_in("a");
    hand_in("b", "other");
    EXPECT_THAT(grade().out, HasSubstr("Judged 2 files."));
    const Json seed = results()["seed"];

    hand_in("late", "third");
    fs::remove_all(at("class/b"));
    EXPECT_THAT(grade().out, HasSubstr("Judged 1 file, and kept the results of 1."));
    EXPECT_EQ(results()["seed"], seed);
    EXPECT_FALSE(fs::exists(at("out/feedback/b.txt")));
    EXPECT_FALSE(fs::exists(at("out/sources/brute-force/b.cpp")));

    write_file(at("points.toml"), "points = 3\nreports = 'first'");
    EXPECT_THAT(grade({"--assignment", "points.toml"}).out, HasSubstr("Judged 0 files"));
    EXPECT_EQ(results()["max_score"], 3);

    for (const fs::path& stored : list_folder(at("out/.grading/results"))) write_file(stored, "");
    EXPECT_THAT(grade().out, HasSubstr("Judged 2 files."));
}

TEST_F(GradeCommand, KeepsTheEarlierResultsWhenItCannotWrite) {
    hand_in("a");
    ASSERT_EQ(grade().status, 0);
    const std::string report = read_file(at("out/report.html"));
    const CommandOutcome outcome = run_command(
        {"sh", "-c", "ulimit -f 8; exec \"$0\" grade class --out out", stringlab_executable()},
        at(""));
    expect_refusal(outcome, "cannot write out/report.html");
    EXPECT_EQ(read_file(at("out/report.html")), report);
    EXPECT_EQ(results()["students"].size(), 1U);
    EXPECT_THAT(grade().out, HasSubstr("Judged 0 files"));
}

TEST_F(GradeCommand, GivesNoZeroForAFaultOfTheJudgeAndTriesAgain) {
    for (const char* part : {"exercises", "solutions", "judge/runtime", "judge/core/pages",
                             "judge/core/templates", "judge/course/pages"}) {
        make_folder(at("kit") / part);
        fs::copy(test_kit().root() / part, at("kit") / part, fs::copy_options::recursive);
    }
    write_file(at("kit/solutions/brute-force.cpp"), "a broken reference");
    const Lines broken_kit{"STRINGLAB_KIT=" + at("kit").string()};
    hand_in("a", reference_code("brute-force"));
    write_file(at("book.csv"), "ID,Grade\na,\n");

    EXPECT_EQ(grade({"--gradebook", "book.csv"}, broken_kit).status, 3);
    const Json student = results()["students"][0];
    EXPECT_EQ(student["exercises"]["brute-force"]["verdict"], "judge-error");
    EXPECT_TRUE(student["exercises"]["brute-force"]["score"].is_null());
    EXPECT_TRUE(student["score"].is_null());
    EXPECT_THAT(read_file(at("out/marks.csv")), HasSubstr("a,a,,10,,judge-error"));
    EXPECT_EQ(read_file(at("out/gradebook-filled.csv")), "ID,Grade\na,\n");
    EXPECT_THAT(grade({}, broken_kit).out, HasSubstr("Judged 1 file."));
}

TEST_F(GradeCommand, RefusesToRunUnconfinedUnlessTold) {
    hand_in("a");
    expect_refusal(grade({}, {"STRINGLAB_WITHOUT=landlock"}), "--allow-unprotected");
    EXPECT_FALSE(fs::exists(at("out")));
    EXPECT_EQ(grade({"--allow-unprotected"}, {"STRINGLAB_WITHOUT=landlock"}).status, 0);
    EXPECT_EQ(results()["missing_protections"][0], "Landlock");
}

TEST_F(GradeCommand, RefusesAWrongCallBeforeItWritesAnything) {
    expect_refusal(grade(), "there is no folder or archive class");
    make_folder(at("class"));
    expect_refusal(grade(), "found no students");
    hand_in("a");
    write_file(at("book.csv"), "ID,Grade\nz,\n");
    expect_refusal(grade({"--gradebook", "book.csv"}), "none of these students");
    expect_refusal(grade({"--only", "raita,horspol"}), "Did you mean 'horspool'?");
    expect_refusal(grade({"--shard", "0/4"}), "--shard takes K/N");
    expect_refusal(grade({"--encoding", "klingon"}), "iconv -l");
    expect_refusal(run({"grade", "class", "--out", "class/"}), "among the submissions");
    EXPECT_FALSE(fs::exists(at("out")));

    write_file(at("out/marks.csv"), "my own");
    expect_refusal(grade(), "would be replaced");
    EXPECT_EQ(read_file(at("out/marks.csv")), "my own");
}

TEST_F(GradeCommand, RefusesAFolderThatAnotherRunHas) {
    hand_in("a");
    OutFolder out(at("out"));
    out.claim(OutFolder::Access::shared);
    expect_refusal(grade(), "another run");
}

TEST_F(GradeCommand, MergesOnlyAllTheShardsOfOneRun) {
    hand_in("a");
    EXPECT_EQ(grade({"--shard", "2/3"}).status, 0);
    expect_refusal(run({"merge", "out"}), "1/3 and 3/3");
    EXPECT_EQ(grade({"--shard", "3/3", "--seed", "5"}).status, 0);
    expect_refusal(run({"merge", "out"}), "different seeds");
    hand_in("late");
    EXPECT_EQ(grade({"--shard", "3/3"}).status, 0);
    expect_refusal(run({"merge", "out"}), "different submissions");
    write_file(at("out/shards/3-of-3.json"), "{");
    expect_refusal(run({"merge", "out"}), "not a shard that can be merged");
    expect_refusal(run({"merge", "class"}), "no finished shard");
}

}  // namespace
}  // namespace stringlab
