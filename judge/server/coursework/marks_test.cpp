#include "server/coursework/marks.hpp"

#include "base/csv_file.hpp"
#include "server/testing/classroom.hpp"
#include "testing/users.hpp"

namespace stringlab::server {
namespace {

class Marks : public Classroom {
public:
    double total(const Member& member) {
        return total_of(standings_of(course, *course.homework.find(1), member.user));
    }
    std::string exported(const std::string& what, const Fields& fields = {}) {
        const HttpResponse prepared = post(teacher, "/assignments/1/marks", fields);
        EXPECT_EQ(prepared.status, Status::ok) << prepared.body;
        return get(teacher, "/assignments/1/marks/" + what).body;
    }
};

TEST_F(Marks, TheBestAttemptCountsByItsTimeOfReceipt) {
    set_homework("deadline = '2026-03-01 08:00'\nlate_penalty = 10");
    now += hour;
    submit(first, "accepted");
    submit(second, "wrong-answer");
    now += day + hour;
    submit(first, "wrong-answer");
    submit(second, "accepted");
    answer_all();
    EXPECT_EQ(total(first), 10);
    EXPECT_EQ(total(second), 8);
    EXPECT_THAT(exported("marks"), testing::ContainsRegex("20120002[^\n]*,8,"));

    const Fields extension{{"students", "20120001, 20120002"}, {"until", "2026-03-02T08:00"}};
    EXPECT_EQ(post(teacher, "/assignments/1/extensions", extension).status, Status::see_other);
    EXPECT_EQ(total(second), 9);
    EXPECT_THAT(post(teacher, "/assignments/1/extensions", {{"students", "20120002 9"}}).body,
                HasSubstr("No student has the id"));
    EXPECT_EQ(total(second), 9);
    post(teacher, "/assignments/1/extensions", {{"students", "20120002"}});
    EXPECT_EQ(total(second), 8);
}

TEST_F(Marks, WorkIsTakenOnlyWhileItIsOpen) {
    EXPECT_EQ(try_submit(first, "code", "raita").status, Status::accepted);
    set_homework(
        "opens = '2026-03-02'\ndeadline = '2026-03-03'\ncloses = '2026-03-03'\n"
        "[extensions]\n20120002 = '2026-03-05'");
    EXPECT_EQ(try_submit(first, "code").status, Status::not_found);
    EXPECT_EQ(get(first, "/exercises/brute-force?assignment=0").status, Status::not_found);
    EXPECT_THAT(get(first, "/").body, HasSubstr("No assignment is open yet."));
    now += day;
    EXPECT_EQ(try_submit(first, "code").status, Status::accepted);
    EXPECT_EQ(try_submit(first, "code", "raita").status, Status::not_found);
    now += 2 * day;
    EXPECT_EQ(try_submit(first, "code").status, Status::forbidden);
    EXPECT_EQ(post(first, "/assignments/1/upload", {{"file", "code", "horspool.cpp"}}).status,
              Status::forbidden);
    EXPECT_EQ(try_submit(second, "code").status, Status::accepted);
}

TEST_F(Marks, TheFormKeepsWhatItDoesNotShow) {
    const SharedHomework before = set_homework(
        "tolerance = 2\ndeadline = '2026-03-02'\n[extensions]\n20120002 = '2026-03-05'");
    submit(first, "accepted");
    answer_all();
    Fields form{{"title", "Renamed"},
                {"exercise", "brute-force"},
                {"points-brute-force", "2,5"},
                {"partial_credit", "on"},
                {"deadline", "2026-03-02T23:59"},
                {"time_zone", "Asia/Ho_Chi_Minh"}};
    EXPECT_EQ(post(teacher, "/assignments/1/edit", form).status, Status::see_other);
    const SharedHomework after = course.homework.find(1);
    EXPECT_EQ(after->judging_terms("brute-force", course.kit),
              before->judging_terms("brute-force", course.kit));
    EXPECT_TRUE(after->assignment.terms("brute-force").partial_credit);
    EXPECT_EQ(after->assignment.schedule.extensions.size(), 1U);
    EXPECT_FALSE(after->needs_rejudge);
    EXPECT_EQ(total(first), 2.5);

    form.back().value = "Nowhere/Land";
    EXPECT_THAT(post(teacher, "/assignments/1/edit", form).body, HasSubstr("Nowhere/Land"));
    EXPECT_EQ(course.homework.find(1), after);
    EXPECT_EQ(post(teacher, "/assignments/1/delete").status, Status::bad_request);
}

TEST_F(Marks, ARejudgeChangesNothingUntilItIsApplied) {
    set_homework();
    submit(first, "wrong-count");
    answer_all();
    post(teacher, "/assignments/1/edit",
         {{"toml", "exercises = ['brute-force']\npoints = 10\ntolerance = 2"}});
    EXPECT_THAT(get(teacher, "/assignments/1").body, HasSubstr("Rejudge them"));
    const auto step = [this](const std::string& name) {
        return post(teacher, "/assignments/1/rejudge", {{"step", name}}).status;
    };
    for (const char* last : {"cancel", "apply"}) {
        step("start");
        EXPECT_EQ(step("apply"), Status::bad_request);
        answer_all(Verdict::accepted);
        EXPECT_THAT(get(teacher, "/assignments/1/rejudge").body,
                    HasSubstr("Marks that would change: 1."));
        EXPECT_EQ(total(first), 0);
        step(last);
    }
    EXPECT_EQ(total(first), 10);
    EXPECT_FALSE(course.homework.find(1)->needs_rejudge);
    step("start");
    answer_all(Verdict::judge_error);
    step("apply");
    EXPECT_EQ(total(first), 10);
}

TEST_F(Marks, AMarkSetByHandNeedsAReasonAndReachesTheGradebook) {
    set_homework();
    const std::string path = "/assignments/1/students/1/mark";
    EXPECT_EQ(post(teacher, path, {{"exercise", "horspool"}, {"mark", "7"}}).status,
              Status::bad_request);
    EXPECT_EQ(
        post(teacher, path, {{"exercise", "horspool"}, {"mark", "11"}, {"reason", "x"}}).status,
        Status::bad_request);
    post(teacher, path, {{"exercise", "horspool"}, {"mark", "7"}, {"reason", "Shown in class"}});
    EXPECT_THAT(get(first, "/").body, HasSubstr("Shown in class"));
    const Fields book{
        {"gradebook", "id,name,grade\n20120002,Sinh Viên Mẫu,\n20120001,Sample One,\n", "a.csv"}};
    EXPECT_EQ(exported("gradebook", book),
              "id,name,grade\n20120002,Sinh Viên Mẫu,\n20120001,Sample One,7\n");
    post(teacher, path, {{"exercise", "horspool"}, {"remove", ""}});
    EXPECT_EQ(total(first), 0);
}

TEST_F(Marks, AnAttemptWithoutAVerdictIsNeverAZero) {
    set_homework();
    submit(first, "wrong-answer");
    submit(second, "accepted");
    answer_all();
    submit(first, "waits");
    submit(second, "waits");
    EXPECT_EQ(exported("gradebook", {{"gradebook", "id,grade\n20120001,\n20120002,\n", "a.csv"}}),
              "id,grade\n20120001,\n20120002,10\n");
    EXPECT_THAT(exported("report"),
                testing::AllOf(HasSubstr("no verdict yet"), Not(HasSubstr("again to retry"))));
}

TEST_F(Marks, ExportsHoldNoFormula) {
    set_homework();
    submit(enrolled("+cmd", "=SUM(A1)"), "accepted");
    answer_all();
    for (const std::string& csv :
         {exported("marks"), credentials_csv({{{"+cmd", "=SUM(A1)"}, "x"}})}) {
        EXPECT_THAT(csv, testing::AllOf(HasSubstr("'+cmd"), HasSubstr("'=SUM(A1)")));
    }
}

TEST_F(Marks, AnExtensionThatCouldDoNothingIsNotTakenInSilence) {
    const SharedHomework homework = set_homework(
        "deadline = '2026-03-02'\n[extensions]\n'Sample One' = '2026-03-05'\n2012002 = "
        "'2026-03-05'");
    EXPECT_GT(homework->deadlines.deadline(first.user.login), homework->deadlines.deadline());
    EXPECT_THAT(get(teacher, "/assignments/1").body, HasSubstr("such an id: 2012002<"));
    const Fields too_early{{"students", "20120002"}, {"until", "2026-03-01"}};
    EXPECT_THAT(post(teacher, "/assignments/1/extensions", too_early).body,
                HasSubstr("must end after the deadline"));
    set_homework();
    EXPECT_THAT(post(teacher, "/assignments/2/extensions", too_early).body,
                HasSubstr("no deadline to extend"));
}

TEST_F(Marks, ANamesakeInAnotherClassGetsNoneOfThem) {
    set_homework();
    submit(first, "accepted");
    submit(second, "accepted");
    answer_all();
    const std::string book = "id,name,grade\n20120077,Sample One,\n20120002,Sinh Viên Mẫu,";
    EXPECT_EQ(exported("gradebook", {{"gradebook", book + '\n', "a.csv"}}), book + "10\n");
}

TEST_F(Marks, TheOptionsOfGradeAreFields) {
    set_homework();
    submit(first, "accepted");
    submit(second, "accepted");
    answer_all();
    const std::string book = "a,b,c,d\nx,20120001,,\ny,20120002,,1\n";
    EXPECT_THAT(post(teacher, "/assignments/1/marks", {{"gradebook", book, "lớp.csv"}}).body,
                HasSubstr(">lớp.csv "));
    const Fields fields{{"gradebook", book, "a.csv"}, {"id_column", "b"},
                        {"grade_column", "d"},        {"out_of", "5"},
                        {"keep_existing", "on"},      {"decimal_comma", "on"}};
    EXPECT_EQ(exported("gradebook", fields), "a,b,c,d\nx,20120001,,2.5\ny,20120002,,1\n");
    EXPECT_THAT(get(teacher, "/assignments/1/marks/marks").body, HasSubstr("id;name;score"));
    post(teacher, "/students/import",
         {{"list", "id,name\n3,\xCF\xF0\xE8\xEC\xE5\xF0\n", "a.csv"}, {"encoding", "CP1251"}});
    EXPECT_EQ(course.accounts.find("3").value_or(User{}).name, "Пример");
}

TEST_F(Marks, FeedbackIsNamedForMoodlesWorksheet) {
    set_homework();
    submit(first, "accepted");
    answer_all();
    const Fields worksheet{{"gradebook",
                            "Identifier,Full name,ID number,Status,Grade,Maximum Grade\n"
                            "Participant 31,Sample One,20120001,No submission,,100.00\n",
                            "a.csv"}};
    EXPECT_THAT(exported("feedback", worksheet),
                HasSubstr("Sample One_31_assignsubmission_file_feedback.txt"));
}

TEST_F(Marks, EqualThoseOfGradeOnTheSameFiles) {
    const SharedHomework homework = set_homework(
        "partial_credit = true\ndeadline = '2026-02-27'\nlate_penalty = 15\n"
        "[extensions]\nearly = '2026-02-28'");
    const std::string fails_at_an_edge = replace_all(
        replace_all(misses_the_last_window, "window < text", "window <= text"),
        "    return starts;",
        "    if (pattern.size() > text.size()) starts.push_back(0);\n    return starts;");
    const Member early = enrolled("early", "");
    for (const auto& [member, source] :
         {std::pair(early, fails_at_an_edge),
          std::pair(enrolled("wrong", ""), misses_the_last_window)}) {
        submit(member, source);
        write_file(scratch.path() / "class" / member.user.login / "brute-force.cpp", source);
    }
    adjust(course, *homework, course.accounts.find("wrong").value_or(User{}), "horspool",
           SetMark{7, "Shown in class"});
    judge_all();
    EXPECT_GT(total(early), 0);
    EXPECT_LT(total(early), 8.5);

    const std::string book = "id,grade\nearly,\nwrong,\nabsent,\n";
    write_file(scratch.path() / "book.csv", book);
    write_file(scratch.path() / "lab.toml", assignment_text(homework->assignment, course.kit));
    write_file(scratch.path() / "more.toml",
               "[[late]]\nstudents = ['early', 'wrong']\ndays = 1.3\n[[mark]]\nstudent = 'wrong'\n"
               "exercise = 'horspool'\npoints = 7\nreason = 'Shown in class'\n");
    const CommandOutcome graded =
        run_stringlab({"grade", "class", "--out", "out", "--assignment", "lab.toml", "--gradebook",
                       "book.csv", "--adjustments", "more.toml"},
                      scratch.path());
    ASSERT_EQ(graded.status, 0) << graded.errors;
    EXPECT_THAT(exported("gradebook", {{"gradebook", book, "book.csv"}}),
                HasSubstr("early," + mark_text(total(early)) + '\n'));
    for (const char* file :
         {"gradebook-filled.csv", "marks.csv", "feedback.zip", "feedback/early.txt",
          "feedback/wrong.txt", "notes.txt", "sources/brute-force/early.cpp"}) {
        EXPECT_EQ(read_file(course.store.folder() / "exports" / "1" / file),
                  read_file(scratch.path() / "out" / file))
            << file;
    }
}

}  // namespace
}  // namespace stringlab::server
