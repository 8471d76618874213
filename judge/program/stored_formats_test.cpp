// What earlier releases wrote must open whole. Their files are in testdata/stored, and never
// change. server/store/stored_course_test.cpp opens the server's.
#include <map>

#include "base/json.hpp"
#include "core/assignment/assignment.hpp"
#include "testing/fixtures.hpp"
#include "workspace/folder/progress.hpp"

namespace stringlab {
namespace {

class StoredFiles : public testing::Test {
protected:
    explicit StoredFiles(const std::string& name)
        : originals_(test_kit().root() / "testdata/stored" / name) {
        fs::copy(originals_, folder_.path(), fs::copy_options::recursive);
    }

    fs::path stored(const std::string& path) const { return originals_ / path; }
    fs::path copy(const std::string& path) const { return folder_.path() / path; }

    /// Fields may be added, but none may change or go.
    void expect_the_released_results_in(const std::string& folder) const {
        const Json fields = Json::parse(read_file(copy(folder + "/results.json"))).flatten();
        const Json released = Json::parse(read_file(stored("grading/results.json"))).flatten();
        for (const auto& field : released.items()) {
            if (field.key() == "/version") continue;
            EXPECT_EQ(fields.at(field.key()), field.value()) << field.key();
        }
    }

private:
    fs::path originals_;
    ScratchFolder folder_;
};

class FormatOne : public StoredFiles {
protected:
    FormatOne() : StoredFiles("format-1") {}
};

/// From the last release that judged the skeleton alone. Its class also has C files, programs and
/// headers of the students' own.
class FormatOneCourse : public StoredFiles {
protected:
    FormatOneCourse() : StoredFiles("format-1-course") {}

    void expect_the_released(const Lines& files) const {
        for (const std::string& file : files) {
            EXPECT_EQ(read_file(copy("grading/" + file)), read_file(stored("grading/" + file)));
        }
    }
};

TEST_F(FormatOne, AWorkspaceKeepsItsProgressAndItsWork) {
    const fs::path file = copy("workspace/.stringlab/progress.json");
    const Progress before = read_progress(file);
    ASSERT_EQ(run_stringlab({"init"}, copy("workspace")).status, 0);
    EXPECT_EQ(read_progress(file).checks, before.checks);
    EXPECT_EQ(read_progress(file).hints.at("horspool"), 1U);
    EXPECT_EQ(read_file(copy("workspace/horspool.cpp")),
              read_file(stored("workspace/horspool.cpp")));

    const Json list = Json::parse(run_stringlab({"list", "--json"}, copy("workspace")).out);
    std::map<std::string, std::string> states;
    for (const Json& exercise : list.at("exercises")) {
        states[exercise.at("id")] = exercise.at("state");
    }
    EXPECT_EQ(states.at("brute-force"), "done");
    EXPECT_EQ(states.at("horspool"), "failing");
    EXPECT_EQ(states.at("raita"), "not-started");
    EXPECT_EQ(list.at("current"), "horspool");
}

TEST_F(FormatOne, ShardsMergeIntoTheSameResults) {
    const CommandOutcome merged = run_stringlab({"merge", "grading", "--out", "again"}, copy(""));
    ASSERT_EQ(merged.status, 0) << merged.errors;
    EXPECT_EQ(read_file(copy("again/marks.csv")), read_file(stored("grading/marks.csv")));
    expect_the_released_results_in("again");
}

TEST_F(FormatOne, AnAssignmentFileGivesTheSameMarks) {
    const fs::path download = test_kit().root() / "testdata/example-class/download";
    const CommandOutcome graded =
        run_stringlab({"grade", download, "--out", "grading", "--assignment",
                       stored("grading/assignment-used.toml")},
                      copy(""));
    ASSERT_EQ(graded.status, 0) << graded.errors;
    EXPECT_EQ(read_file(copy("grading/marks.csv")), read_file(stored("grading/marks.csv")));
}

TEST_F(FormatOneCourse, AWorkspaceKeepsItsProgress) {
    const fs::path file = copy("workspace/.stringlab/progress.json");
    const Progress before = read_progress(file);
    EXPECT_EQ(before.checks.at("brute-force").verdict, Verdict::accepted);
    ASSERT_EQ(run_stringlab({"init"}, copy("workspace")).status, 0);
    EXPECT_EQ(read_progress(file).checks, before.checks);
    EXPECT_EQ(read_progress(file).hints_seen, before.hints_seen);
    EXPECT_EQ(read_file(copy("workspace/brute-force.cpp")),
              read_file(stored("workspace/brute-force.cpp")));
}

TEST_F(FormatOneCourse, ShardsMergeWithTheAdjustmentsThatTheFolderRemembers) {
    fs::remove(copy("grading/marks.csv"));
    const CommandOutcome merged =
        run_stringlab({"merge", "grading", "--gradebook", "list.csv"}, copy(""));
    ASSERT_EQ(merged.status, 0) << merged.errors;
    expect_the_released({"marks.csv", "gradebook-filled.csv", "assignment-used.toml",
                         "sources/brute-force/20120003.cpp", ".grading/written-grades.json"});
    expect_the_released_results_in("grading");
}

TEST_F(FormatOneCourse, AGradeThatWasChangedByHandSinceIsKept) {
    write_file(copy("list.csv"), replace_all(read_file(stored("grading/gradebook-filled.csv")),
                                             "Mẫu 3,0", "Mẫu 3,7"));
    ASSERT_EQ(run_stringlab({"merge", "grading", "--gradebook", "list.csv"}, copy("")).status, 0);
    EXPECT_THAT(read_file(copy("grading/gradebook-filled.csv")), HasSubstr("Mẫu 3,7"));
}

TEST_F(FormatOneCourse, ItsAssignmentGivesTheSameSeedFilesAndMarks) {
    fs::remove_all(copy("grading"));
    const CommandOutcome graded =
        run_stringlab({"grade", "class", "--out", "grading", "--assignment", "assignment.toml",
                       "--adjustments", "adjustments.toml", "--gradebook", "list.csv"},
                      copy(""));
    ASSERT_EQ(graded.status, 0) << graded.errors;
    expect_the_released({"marks.csv", "gradebook-filled.csv", "assignment-used.toml"});
}

TEST_F(FormatOneCourse, TheTermsOfAHandoutAreReadWhole) {
    const fs::path file = stored("handout/assignment.toml");
    EXPECT_EQ(assignment_text(read_assignment(file, test_kit()), test_kit()), read_file(file));
}

}  // namespace
}  // namespace stringlab
