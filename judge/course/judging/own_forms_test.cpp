// `grade` and `merge` on a class that does not use the skeleton.
#include <nlohmann/json.hpp>

#include "base/archive_writer.hpp"
#include "base/json.hpp"
#include "course/judging/classwork.hpp"
#include "course/judging/sample_programs.hpp"
#include "course/terms/admitting.hpp"

namespace stringlab {
namespace {

class OwnForms : public testing::Test {
protected:
    fs::path at(const std::string& path) const { return folder_.path() / path; }
    void hand_in(const std::string& student, const std::string& name) const {
        write_file(at("class") / student / name, sample_program(name));
    }
    void hand_in_zip(const std::string& header = sample_program("window.h")) const {
        write_archive(at("class/zipped.zip"),
                      {{"src/main.cpp", sample_program("main.cpp")}, {"inc/window.h", header}});
    }
    std::string run(const Lines& arguments) const {
        const CommandOutcome outcome = run_stringlab(arguments, folder_.path());
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return outcome.out;
    }
    std::string grade(const Lines& more = {}) const {
        return run(Lines{"grade", "class", "--out", "out", "--only", "brute-force"} + more);
    }
    std::string grade_by(const std::string& assignment) const {
        write_file(at("lab.toml"), assignment);
        return grade({"--assignment", "lab.toml"});
    }
    Json student(const std::string& id) const {
        const Json results = Json::parse(read_file(at("out/results.json")));
        for (const Json& one : results.at("students")) {
            if (one.at("id") == id) return one;
        }
        return {};
    }
    Json result(const std::string& id) const {
        return student(id).at("exercises").at("brute-force");
    }

private:
    ScratchFolder folder_;
};

TEST_F(OwnForms, WithoutAnAssignmentEachFileIsJudgedOnWhatItReports) {
    hand_in("whole", "program.c");
    hand_in("first", "first-match.c");
    hand_in("wrong", "misses-the-last-window.c");
    hand_in("headless", "main.cpp");
    hand_in_zip();
    const std::string summary = grade();
    EXPECT_THAT(summary, HasSubstr("With no --assignment"));
    for (const char* id : {"whole", "first", "zipped"}) {
        EXPECT_EQ(student(id).at("score"), 10) << result(id).dump(2);
    }
    EXPECT_EQ(result("whole").at("form"), "program");
    EXPECT_EQ(result("whole").at("language"), "c");
    EXPECT_EQ(result("headless").at("verdict"), "compile-error");
    EXPECT_EQ(read_file(at("out/sources/brute-force/whole.c")), sample_program("program.c"));

    const std::string report = read_file(at("out/report.html"));
    for (const std::string& text : {summary, report}) {
        EXPECT_THAT(text, HasSubstr("brute-force, on only the first match: first"));
        EXPECT_THAT(text, HasSubstr("brute-force, on only the count: zipped"));
    }
    EXPECT_THAT(report, HasSubstr("10 <small>count</small>"));
    EXPECT_THAT(report, HasSubstr("#define STEP 1"));
    EXPECT_THAT(report, shows_reading_and_failing_run());
    EXPECT_THAT(read_file(at("out/feedback/wrong.txt")), shows_reading_and_failing_run());

    const Json appeal =
        Json::parse(run({"check", "brute-force", "out/sources/brute-force/zipped/zipped.cpp",
                         "--assignment", "out/assignment-used.toml", "--json"}));
    EXPECT_EQ(appeal.at("cases"), result("zipped").at("cases"));
}

TEST_F(OwnForms, AHeaderGoesThroughShardsAndIsJudgedAgainWhenItChanges) {
    hand_in("whole", "program.c");
    hand_in_zip();
    for (const std::string part : {"1", "2"}) {
        run({"grade", "class", "--only", "brute-force", "--out", part, "--shard", part + "/2"});
    }
    run({"merge", "1", "2", "--out", "out"});
    EXPECT_EQ(student("zipped").at("score"), 10);
    EXPECT_TRUE(fs::exists(at("out/sources/brute-force/whole.c")));
    EXPECT_TRUE(fs::exists(at("out/sources/brute-force/zipped/window.h")));

    hand_in_zip("#define STEP 2\n");
    fs::remove_all(at("class/whole"));
    EXPECT_THAT(grade(), HasSubstr("Judged 1 file."));
    EXPECT_EQ(student("zipped").at("score"), 0);
    EXPECT_FALSE(fs::exists(at("out/sources/brute-force/whole.c")));

    write_archive(at("class/zipped.zip"), {{"main.cpp", "unfinished"}});
    grade();
    EXPECT_THAT(list_folder(at("out/sources/brute-force")),
                testing::ElementsAre(at("out/sources/brute-force/zipped.cpp")));
}

TEST_F(OwnForms, ANoteNamesTheKeysThatWouldJudgeAFile) {
    hand_in("first", "first-match.c");
    const std::string keys =
        R"(forms = ["skeleton", "function"], languages = ["c", "c++"] and reports = "first")";
    EXPECT_THAT(grade_by("points = 10"), HasSubstr("first-match.c is a function in C"));
    EXPECT_EQ(student("first").at("score"), 0);
    const Json note = student("first").at("notes").back();
    EXPECT_EQ(note.at("kind"), "not-admitted");
    EXPECT_THAT(note.at("text").get<std::string>(), testing::EndsWith(keys));
    EXPECT_THAT(read_file(at("out/report.html")), HasSubstr("To judge it, set forms"));
    EXPECT_EQ(result("first").at("file"), "brute-force.cpp");
    EXPECT_TRUE(fs::exists(at("out/sources/brute-force/first.cpp")));

    grade_by(replace_all(replace_all(keys, "], ", "]\n"), " and ", "\n"));
    EXPECT_EQ(student("first").at("score"), 10);
    EXPECT_THAT(read_file(at("out/notes.txt")), Not(HasSubstr("To judge it")));
}

TEST_F(OwnForms, AStudentOfCanvasGetsTheirOwnHeaderAndNobodyElses) {
    const std::string code = sample_program("main.cpp");
    write_archive(at("download.zip"), {{"one_101_9001_main-1.cpp", code},
                                       {"one_101_9002_window-1.h", "of one"},
                                       {"two_102_9003_main.cpp", code},
                                       {"window.h", "of nobody"}});
    Classwork classwork(test_kit(), {at("download.zip")}, {.exercises = {"brute-force"}}, {});
    const std::vector<StudentRecord>& students = classwork.record().students;
    ASSERT_EQ(students.size(), 2U);
    EXPECT_THAT(classwork.source(students[0], "brute-force").headers,
                testing::ElementsAre(testing::Field(&Source::bytes, "of one")));
    EXPECT_THAT(classwork.source(students[1], "brute-force").headers, testing::IsEmpty());
}

TEST(NotAdmittedNote, NamesOnlyTheKeysThatMustChange) {
    const Admission admission{{function_form}, {c_language}, Reports::positions};
    EXPECT_EQ(
        not_admitted_text("raita", "a.c", {program_form, c_language, Reports::count}, admission),
        "raita: a.c is a program in C that reports only the count. To judge it, set "
        R"(forms = ["function", "program"] and reports = "count")");
    EXPECT_THAT(not_admitted_text("raita", "a.cpp", {function_form}, admission),
                testing::EndsWith(R"(set languages = ["c", "c++"])"));
}

}  // namespace
}  // namespace stringlab
