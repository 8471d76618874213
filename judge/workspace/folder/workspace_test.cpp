#include "workspace/folder/workspace.hpp"

#include <nlohmann/json.hpp>

#include "testing/users.hpp"

namespace stringlab {
namespace {

using testing::ContainsRegex;

TEST(Workspace, CheckFindsTheEditedFileFromAnyFolderAndRecordsIt) {
    const Student student;
    EXPECT_THAT(student.run({}).out, HasSubstr("borders-and-periods.cpp: not started"));
    write_file(student.file("brute-force"), misses_the_last_window);
    const CommandOutcome wrong = student.run({"check"}, "include/horspool");
    EXPECT_EQ(wrong.status, 1);
    EXPECT_THAT(wrong.out, HasSubstr("../../brute-force.cpp"));
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("> brute-force +wrong-answer"));

    student.solve("brute-force");
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("> brute-force +not checked"));
    const CommandOutcome right = student.run({"check", "brute-force"}, "statements");
    EXPECT_EQ(right.status, 0);
    EXPECT_THAT(right.out, HasSubstr("morris-pratt.cpp"));
    const auto listed = nlohmann::json::parse(student.run({"list", "--json"}).out)["exercises"][1];
    EXPECT_EQ(listed["state"], "done");
    EXPECT_EQ(listed["score"], test_kit().exercise("brute-force").points());

    write_file(student.file("brute-force"), reference_code("brute-force") + "oops");
    EXPECT_THAT(student.run({}).out, HasSubstr("] 0 of "));
}

TEST(Workspace, CheckAllRestoresLostProgress) {
    const Student student;
    student.solve("brute-force");
    fs::remove(Workspace(test_kit(), student.folder()).progress_file());
    EXPECT_EQ(student.run({"check", "--all"}, "include").status, 1);
    EXPECT_THAT(student.run({}).out, HasSubstr("] 1 of "));
}

TEST(Workspace, AFaultOfTheJudgeIsNotRecorded) {
    const Student student;
    student.solve("brute-force");
    const Workspace workspace(test_kit(), student.folder());
    const Exercise& exercise = test_kit().exercise("brute-force");
    workspace.record(workspace.source(exercise),
                     {exercise.id, "", {}, 0, {{"matches", Verdict::judge_error}}});
    EXPECT_EQ(workspace.standing(exercise).state, Standing::State::unchecked);
}

TEST(Workspace, CommandsThatNeedOneSayHowToMakeIt) {
    const ScratchFolder elsewhere;
    for (const std::string command : {"watch", "pack", "hint", "show", "check"}) {
        const CommandOutcome outcome = run_stringlab({command}, elsewhere.path());
        EXPECT_EQ(outcome.status, 2) << command;
        EXPECT_THAT(outcome.errors, HasSubstr("stringlab init DIR")) << command;
    }
    EXPECT_THAT(run_stringlab({}, elsewhere.path()).out, HasSubstr("stringlab init DIR"));
}

}  // namespace
}  // namespace stringlab
