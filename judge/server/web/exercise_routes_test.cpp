#include "base/archive_writer.hpp"
#include "base/unicode.hpp"
#include "core/kinds/kind.hpp"
#include "server/judging/studies.hpp"
#include "server/testing/classroom.hpp"
#include "server/web/views.hpp"
#include "testing/users.hpp"

namespace stringlab::server {
namespace {

using Working = Classroom;

TEST_F(Working, EveryExerciseHasAPageWhoseExampleCanBeTraced) {
    for (const Exercise* exercise : course.kit.exercises()) {
        const HttpResponse page = get(first, "/exercises/" + exercise->id);
        EXPECT_EQ(page.status, Status::ok) << exercise->id;
        EXPECT_THAT(page.body, HasSubstr("#include &quot;" + exercise->id + ".hpp&quot;"));
        EXPECT_THAT(page.body, HasSubstr("#pragma once"));
        auto example = statement_example(*exercise);
        EXPECT_EQ(contains(page.body, "#trace"), !example.empty()) << exercise->id;
        if (example.empty()) continue;
        Json fields;
        for (const std::string& field : exercise->input_kind().fields(*exercise)) {
            fields[field] = example[field];
        }
        EXPECT_EQ(error_of([&] { check_study(course.kit, JobKind::trace, *exercise, fields); }),
                  "");
    }
}

TEST_F(Working, ADraftAndHintsAreTheStudentsOwn) {
    post(first, "/exercises/horspool/draft", {{"source", "// my draft"}});
    post(first, "/exercises/horspool/hints");
    EXPECT_THAT(get(first, "/exercises/horspool").body,
                testing::AllOf(HasSubstr("// my draft"), HasSubstr("<ol><li>")));
    EXPECT_THAT(get(second, "/exercises/horspool").body,
                testing::AllOf(Not(HasSubstr("// my draft")), HasSubstr("<ol></ol>")));
}

TEST_F(Working, ThePageListsTheLatestAttemptsAndTheBest) {
    submit(first, "accepted");
    for (int i = 0; i < 6; ++i) submit(first, "wrong-answer");
    answer_all();
    EXPECT_THAT(get(first, "/exercises/brute-force").body,
                testing::AllOf(HasSubstr("/attempts/1\""), Not(HasSubstr("/attempts/2\"")),
                               HasSubstr("/attempts/3\""), HasSubstr("all#history")));
    EXPECT_THAT(get(first, "/exercises/brute-force?all").body, HasSubstr("/attempts/2\""));
}

TEST_F(Working, AHintIsAboutTheStageThatFails) {
    const Exercise& exercise = course.kit.exercise("horspool");
    const std::string stage = exercise.stages.back().name;
    const Desk desk(course, first.user, exercise);
    EXPECT_EQ(desk.next_hint(stage), exercise.hints.at(exercise.hints_about(stage).at(0)));
    for (std::size_t i = 0; i <= exercise.hints.size(); ++i) desk.take_hint(stage);
    EXPECT_THAT(desk.hints(), testing::UnorderedElementsAreArray(exercise.hints));
}

TEST_F(Working, AZipIsReadInMemoryWhateverItsPaths) {
    const std::string escaping = (scratch.path() / "raita.cpp").string();
    const std::string wide =
        "\xFF\xFE" + recode("// bài tập\r\n", "UTF-8", "UTF-16LE").value_or("");
    const std::string zip = archive_bytes(
        ArchiveFormat::zip, {{"work/horspool.cpp", wide},
                             {"work/brute-force.cpp", "// two"},
                             {"work/bndm.cpp", read_file(course.kit.exercise("bndm").skeleton())},
                             {"../../../../../../.." + escaping, "// out"}});
    const HttpResponse page = post(first, "/assignments/0/upload", {{"file", zip, "../work.zip"}});
    EXPECT_THAT(page.body, testing::AllOf(HasSubstr("horspool.cpp</a> was submitted"),
                                          HasSubstr("brute-force.cpp</a> was submitted"),
                                          Not(HasSubstr("bndm.cpp</a>"))));
    EXPECT_FALSE(fs::exists(escaping));
    EXPECT_EQ(get(first, "/attempts/2/source").body, wide);
    EXPECT_THAT(get(first, "/attempts/2").body, HasSubstr("// bài tập\n"));
    EXPECT_THAT(get(first, "/exercises/horspool").body, HasSubstr("// bài tập\n</textarea>"));
    EXPECT_EQ(post(first, "/assignments/0/upload", {{"file", "PK", "a.zip"}}).status,
              Status::bad_request);
}

TEST_F(Working, AStudentHasOneUploadReadAtATime) {
    const auto upload = [this] {
        return post(first, "/assignments/0/upload", {{"file", "// code", "horspool.cpp"}}).status;
    };
    EXPECT_TRUE(
        course.unpacking.pass(first.user.id, [&] { EXPECT_EQ(upload(), Status::too_many); }));
    EXPECT_EQ(upload(), Status::see_other);
}

TEST_F(Working, ALinkInAnArchiveIsNotFollowed) {
    write_file(scratch.path() / "canary", "// canary");
    fs::create_symlink(scratch.path() / "canary", scratch.path() / "horspool.cpp");
    ASSERT_EQ(run_command({"tar", "czf", "a.tar.gz", "horspool.cpp"}, scratch.path()).status, 0);
    const std::string archive = read_file(scratch.path() / "a.tar.gz");
    EXPECT_THAT(post(first, "/assignments/0/upload", {{"file", archive, "a.tar.gz"}}).body,
                HasSubstr("Nothing was submitted."));
}

TEST_F(Working, TheClientChoosesNoLimitAndNeverSeesTheSeed) {
    const SharedHomework homework = set_homework("seed = 987654321987");
    post(first, "/api/submissions?seed=1",
         {{"exercise", "brute-force"},
          {"source", misses_the_last_window},
          {"cpu_seconds", "60"},
          {"seed", "1"},
          {"judge_counts", "false"},
          {"user", "2"}});
    const Job job = take_job(course, {}).value_or(Job{});
    EXPECT_EQ(job.arguments, homework->judging_terms("brute-force", course.kit));
    course.queue.release(job.id);
    judge_all();
    EXPECT_EQ(course.submissions.result(1).value_or(CheckResult{}).seed, 987654321987U);

    post(first, "/attempts/1/replay");
    judge_all();
    for (const char* path :
         {"/", "/exercises/brute-force", "/attempts/1", "/api/submissions/1", "/studies/1/page"}) {
        const HttpResponse response = get(first, path);
        EXPECT_EQ(response.status, Status::ok) << path;
        EXPECT_THAT(response.body, Not(HasSubstr("987654321987"))) << path;
    }
}

TEST_F(Working, ARaceAndATraceRunTheCodeInTheEditor) {
    const Fields fields{{"pattern", "ab"}, {"text", "abab"}, {"source", misses_the_last_window}};
    post(first, "/exercises/brute-force/race", fields);
    post(first, "/exercises/brute-force/trace", {{"pattern", "a"}, {"source", "int broken = ;"}});
    post(first, "/exercises/brute-force/trace", fields);
    EXPECT_THAT(get(first, "/studies/3").body, HasSubstr("You are number 3 in the queue."));
    EXPECT_EQ(post(first, "/exercises/brute-force/trace", {{"pattern", "b"}}).status,
              Status::too_many);
    EXPECT_EQ(
        post(second, "/exercises/brute-force/trace", {{"pattern", std::string(1001, 'a')}}).status,
        Status::bad_request);
    judge_all();
    const HttpResponse race = get(first, "/studies/1/page");
    EXPECT_THAT(race.body, HasSubstr("brute-force.cpp"));
    EXPECT_THAT(race.headers.at("Content-Security-Policy"), HasSubstr("sandbox"));
    EXPECT_THAT(get(first, "/studies/2").body, HasSubstr("brute-force.cpp:1"));
    EXPECT_THAT(get(first, "/studies/3").body, HasSubstr("<iframe"));
}

TEST_F(Working, AFileWithoutTheSearchIsShownTheLinesToAdd) {
    set_homework();  // It takes the skeleton alone.
    const std::string id = std::to_string(submit(first, sample_code("brute-force", "no-find-all")));
    judge_all();
    EXPECT_THAT(get(first, "/attempts/" + id).body, HasSubstr("locate(text, pattern)"));
}

}  // namespace
}  // namespace stringlab::server
