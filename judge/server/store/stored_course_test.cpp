// The database of format 1 in testdata/stored, as a server left it when it was killed.
#include "server/coursework/desk.hpp"
#include "server/coursework/exports.hpp"
#include "server/coursework/rejudge.hpp"
#include "server/testing/classroom.hpp"

namespace stringlab::server {
namespace {

class StoredCourse : public testing::Test {
public:
    static fs::path stored(const std::string& path) {
        return test_kit().root() / "testdata/stored/format-1-course" / path;
    }
    static fs::path restored_in(const fs::path& folder) {
        write_file(Store::file_in(folder), read_file(stored("server/course.db")));
        return folder;
    }

    std::string page(const std::string& login, const std::string& path) {
        const std::string token =
            course.accounts.log_in(course.accounts.find(login).value_or(User{}), time_now());
        const HttpResponse response =
            site.answer({"GET", path, {{"cookie", "stringlab=" + token}}}, time_now());
        EXPECT_EQ(response.status, Status::ok) << path;
        return response.body;
    }

    void judge_all() {
        Performer performer(test_toolchain());
        while (work_once(course, performer, {})) continue;
    }

    std::string marks() {
        const SharedHomework homework = course.homework.find(1);
        export_marks(course, *homework, {});
        return exported_file(course, *homework, Export::marks).value_or(Exported{}).bytes;
    }

    ScratchFolder scratch;
    Course course{test_kit(), restored_in(scratch.path())};
    Site site{course, Site::read_files(test_kit())};
};

TEST_F(StoredCourse, KeepsItsPeopleAndTheirWork) {
    EXPECT_EQ(course.store.text("PRAGMA integrity_check"), "ok");
    EXPECT_TRUE(course.accounts.verify("teacher", "a sample password", "", 0).is_instructor);
    EXPECT_EQ(course.accounts.students().size(), 3U);
    EXPECT_THAT(
        page("20120001", "/exercises/horspool"),
        testing::AllOf(HasSubstr("// bản nháp của tôi"), HasSubstr("Fill the table with m")));
    EXPECT_THAT(page("20120001", "/studies/1"), HasSubstr("horspool.cpp:1"));
    EXPECT_THAT(page("20120001", "/attempts/2"), HasSubstr("the last window"));
    EXPECT_THAT(page("20120003", "/exercises/brute-force"), HasSubstr("&lt; text.ssize()"));
    EXPECT_EQ(page("20120003", "/attempts/5/source"), read_file(stored("class/20120003/bai1.c")));
    EXPECT_EQ(marks(), read_file(stored("server/marks.csv")));
}

TEST_F(StoredCourse, BecomesFormat2WithAllItsWorkInCpp) {
    EXPECT_EQ(course.store.integer("PRAGMA user_version"), 2);
    EXPECT_EQ(course.submissions.source(5).name, "brute-force.cpp");
    EXPECT_EQ(find_study(course, 1).value_or(Study{}).source.name, "horspool.cpp");
    EXPECT_THAT(page("teacher", "/assignments/1/edit"), HasSubstr("This assignment does not say"));
}

TEST_F(StoredCourse, StaysFormat1IfItsMigrationFails) {
    const ScratchFolder other;
    Database old(Store::file_in(restored_in(other.path())));
    old.script("ALTER TABLE drafts ADD language");
    EXPECT_THAT(error_of([&] { const Store store(other.path()); }), HasSubstr("duplicate column"));
    EXPECT_EQ(old.integer("PRAGMA user_version"), 1);
    EXPECT_EQ(old.integer("SELECT count(*) FROM pragma_table_info('sources')"), 2);
}

TEST_F(StoredCourse, FinishesTheJobsAndTheRejudgeThatWaited) {
    EXPECT_EQ(course.queue.length(), 2);
    judge_all();
    EXPECT_EQ(course.submissions.find(6).value_or(Attempt{}).verdict, Verdict::not_written);
    EXPECT_THAT(page("20120002", "/studies/2"), HasSubstr("<iframe"));
    EXPECT_EQ(rejudge_progress(course, 1).done, 4);
    apply_rejudge(course, 1);
    EXPECT_EQ(marks(), read_file(stored("server/marks.csv")));
}

TEST_F(StoredCourse, GetsTheSameMarksFromANewRejudge) {
    start_rejudge(course, 1);
    judge_all();
    EXPECT_THAT(preview_rejudge(course, *course.homework.find(1)).marks, testing::IsEmpty());
    apply_rejudge(course, 1);
    EXPECT_EQ(marks(), read_file(stored("server/marks.csv")));
}

}  // namespace
}  // namespace stringlab::server
