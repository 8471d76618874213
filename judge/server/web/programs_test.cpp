// C files, whole programs and own headers, from the form or the API to the pages and the exports.
#include "base/archive_writer.hpp"
#include "course/downloads/archive_reader.hpp"
#include "server/coursework/exports.hpp"
#include "server/coursework/marks.hpp"
#include "server/coursework/rejudge.hpp"
#include "server/testing/classroom.hpp"
#include "server/testing/sample_programs.hpp"
#include "testing/users.hpp"

namespace stringlab::server {
namespace {

using testing::AllOf;
using testing::ContainsRegex;

const Fields skeleton_only{{"forms", "skeleton"}, {"languages", "c++"}, {"reports", "positions"}};
const Fields everything{{"forms", "skeleton"}, {"forms", "function"}, {"forms", "program"},
                        {"languages", "c"},    {"languages", "c++"},  {"reports", "first"}};

class Programs : public Classroom {
public:
    /// The page that an answer leads to, once the judge is done.
    std::string follow(const HttpResponse& answer) {
        EXPECT_EQ(answer.status, Status::see_other) << answer.body;
        judge_all();
        return get(first, answer.headers.at("Location")).body;
    }

    std::string send_c(const std::string& what, const std::string& source, Fields more = {}) {
        more.insert(more.end(), {{"source", source}, {"language", "c"}});
        return follow(post(first, "/exercises/brute-force/" + what, more));
    }

    HttpResponse save(const std::string& path, Fields fields) {
        fields.insert(fields.end(), {{"title", "Lab"}, {"exercise", "brute-force"}});
        return post(teacher, "/assignments/" + path, fields);
    }

    Admission admission(const std::string& exercise = "brute-force") const {
        return course.homework.find(1)->assignment.terms(exercise).admission;
    }

    double total() { return total_of(standings_of(course, *course.homework.find(1), first.user)); }

    static std::map<std::string, std::string> files_in(const std::string& zip) {
        std::map<std::string, std::string> files;
        ArchiveReader reader = ArchiveReader::of_bytes(zip);
        while (const auto member = reader.next()) {
            files[member->path] = reader.contents(mebibyte).value_or("");
        }
        return files;
    }
};

TEST(StoredSource, KeepsAnyBytesOfItsHeaders) {
    const std::string odd("3:a\0\xFF", 5);
    const Source sent{"raita.c", "", {{"1:.h", odd}, {"empty.h", ""}}};
    const Source kept = source_for("raita", named_language(sent), "", packed_headers(sent));
    EXPECT_EQ(kept.name, "raita.c");
    ASSERT_EQ(kept.headers.size(), 2U);
    EXPECT_EQ(kept.headers[0].name, "1:.h");
    EXPECT_EQ(kept.headers[0].bytes, odd);
    EXPECT_EQ(kept.headers[1].bytes, "");
}

TEST_F(Programs, ADraftAndAnAttemptKeepTheirLanguage) {
    post(first, "/exercises/horspool/draft", {{"source", "// mine"}, {"language", "c"}});
    EXPECT_THAT(get(first, "/exercises/horspool").body, HasSubstr("\"horspool.c\" selected"));
    EXPECT_THAT(get(second, "/exercises/horspool").body, HasSubstr("\"horspool.cpp\" selected"));
    EXPECT_EQ(
        post(first, "/exercises/horspool/draft", {{"source", "x"}, {"language", "go"}}).status,
        Status::bad_request);

    EXPECT_THAT(send_c("attempts", c_program),
                AllOf(ContainsRegex("class=\"reading\">.*Accepted"), HasSubstr("brute-force.c<")));
    EXPECT_THAT(get(first, "/attempts/1/source").headers.at("Content-Disposition"),
                HasSubstr("\"brute-force.c\""));
    const Json result = Json::parse(get(first, "/api/submissions/1").body).at("result");
    EXPECT_EQ(result.value("form", ""), "program");
    EXPECT_EQ(result.value("language", ""), "c");
}

TEST_F(Programs, AFailingProgramIsShownWithItsInputAndOutput) {
    EXPECT_THAT(send_c("attempts", replace_all(c_program, "<= n", "< n")),
                ContainsRegex("Wrong answer.*The input</h3><pre[^>]*>\n.+\n.+</pre>.*"
                              "The expected output</h3><pre[^>]*>\n0.*What your code printed"));
    EXPECT_THAT(follow(post(first, "/attempts/1/replay")), HasSubstr("<iframe"));
}

TEST_F(Programs, AReplayReadsTheFileAsTheAssignmentDid) {
    set_homework("output = ['positions-from-1']");
    EXPECT_THAT(send_c("attempts", c_program), HasSubstr("Wrong answer"));
    follow(post(first, "/attempts/1/replay"));
    EXPECT_THAT(get(first, "/studies/1/page").body,
                AllOf(HasSubstr("(from 1)"), Not(HasSubstr("(from 0)"))));
}

TEST_F(Programs, AnUploadKeepsItsHeadersForTheJudgeTheEditorAndTheExports) {
    save("new", everything);
    const std::string zip = archive_bytes(
        ArchiveFormat::zip, {{"lab/bai1.c", includes_the_search}, {"lab/Search.h", search_header}});
    post(second, "/assignments/1/upload", {{"file", zip, "lab.zip"}});
    EXPECT_THAT(follow(post(first, "/assignments/1/upload",
                            {{"file", includes_the_search, "brute-force.c"},
                             {"file", search_header, "search.h"}})),
                AllOf(HasSubstr("Accepted"), HasSubstr("<code>search.h</code>")));
    EXPECT_EQ(course.submissions.find(1).value_or(Attempt{}).verdict, Verdict::accepted);
    EXPECT_THAT(files_in(get(first, "/attempts/2/zip").body),
                testing::ElementsAre(testing::Pair("brute-force.c", includes_the_search),
                                     testing::Pair("search.h", search_header)));

    EXPECT_THAT(get(first, "/exercises/brute-force").body, HasSubstr("<code>search.h</code>"));
    EXPECT_THAT(send_c("attempts", includes_the_search + "// edited"), HasSubstr("Accepted"));
    for (const char* study : {"trace", "race"}) {
        EXPECT_THAT(send_c(study, includes_the_search, {{"pattern", "ab"}, {"text", "abab"}}),
                    HasSubstr("<iframe"));
    }

    start_rejudge(course, 1);
    judge_all();
    const SharedHomework homework = course.homework.find(1);
    EXPECT_EQ(preview_rejudge(course, *homework).changed_verdicts, 0U);
    export_marks(course, *homework, {});
    const auto exported =
        files_in(exported_file(course, *homework, Export::everything).value_or(Exported{}).bytes);
    EXPECT_THAT(exported, testing::Contains(testing::Pair(testing::EndsWith("/Sinh_Viên_Mẫu.c"),
                                                          includes_the_search)));
    EXPECT_THAT(exported,
                testing::Contains(testing::Pair(testing::EndsWith("search.h"), search_header)));
}

TEST_F(Programs, TheApiTakesALanguageAndHeaders) {
    const auto send = [this](const Json& language, const Json& headers) {
        HttpRequest sent = request(first, "POST", "/api/submissions");
        sent.body = json_line({{"exercise", "brute-force"},
                               {"source", includes_the_search},
                               {"language", language},
                               {"headers", headers}});
        return site.answer(sent, now).status;
    };
    EXPECT_EQ(send("c", {{"../search.h", search_header}, {"unused.h", ""}}), Status::accepted);
    const Source kept = course.submissions.source(1);
    EXPECT_EQ(kept.name, "brute-force.c");
    EXPECT_EQ(packed_headers(kept), packed_headers({"", "", {{"search.h", search_header}}}));
    EXPECT_EQ(send("pascal", Json::object()), Status::bad_request);
    EXPECT_EQ(send(1, Json::object()), Status::bad_request);
    EXPECT_EQ(send("c", "search.h"), Status::bad_request);
    EXPECT_EQ(send("c", {{std::string(99, 'a') + ".h", ""}}), Status::bad_request);
    EXPECT_EQ(send("c", {{"search.h", 1}}), Status::bad_request);
    EXPECT_EQ(send("c", {{"search.h", std::string(mebibyte + 1, ' ')}}), Status::too_large);
}

TEST_F(Programs, TheFormWritesTheKeysAndOffersEverythingAtFirst) {
    const std::string fresh = get(teacher, "/assignments/new").body;
    for (const Form::Field& field : everything) {
        EXPECT_THAT(fresh, HasSubstr('"' + field.value +
                                     (field.name == "reports" ? "\" selected" : "\" checked")));
    }
    save("new", everything);
    EXPECT_EQ(admission(), Admission());

    Fields fixed{{"forms", "program"},
                 {"languages", "c"},
                 {"reports", "count"},
                 {"input", "pattern-line, text-line"},
                 {"output", "count"}};
    save("1/edit", fixed);
    const Admission expected{
        {"program"}, {"c"}, Reports::count, {"pattern-line", "text-line"}, {"count"}};
    EXPECT_EQ(admission(), expected);
    EXPECT_THAT(get(teacher, "/assignments/1/edit").body, HasSubstr("\"pattern-line text-line\""));
    fixed.back().value = "first-from-0";
    EXPECT_THAT(save("1/edit", fixed).body, HasSubstr("gives less than"));
    fixed.erase(fixed.begin());
    EXPECT_THAT(save("1/edit", fixed).body, HasSubstr("Choose at least one form"));
    EXPECT_EQ(admission(), expected);
}

TEST_F(Programs, SavingTheFormKeepsEachExercisesOwnSetting) {
    set_homework("[exercise.horspool]\nlanguages = ['c']");
    EXPECT_THAT(get(teacher, "/assignments/1/edit").body, HasSubstr("have different settings"));
    Fields fields = skeleton_only;
    fields.insert(fields.end(), {{"exercise", "horspool"}, {"exercise", "raita"}});
    save("1/edit", fields);
    EXPECT_EQ(admission(), Admission::unstated());
    EXPECT_EQ(admission("raita"), Admission::unstated());
    EXPECT_EQ(admission("horspool").languages, Lines{"c"});
}

TEST_F(Programs, AnotherSettingChangesMarksOnlyThroughARejudge) {
    set_homework();
    EXPECT_THAT(send_c("attempts", c_program), HasSubstr("This assignment takes only"));
    EXPECT_THAT(get(teacher, "/assignments/1").body, HasSubstr("does not take: 1."));
    EXPECT_THAT(get(teacher, "/assignments/1/rejudge").body,
                ContainsRegex("Sample One.*/attempts/1.*a whole program in C"));
    save("1/edit", skeleton_only);
    EXPECT_FALSE(course.homework.find(1)->needs_rejudge);

    save("1/edit", everything);
    EXPECT_TRUE(course.homework.find(1)->needs_rejudge);
    start_rejudge(course, 1);
    judge_all();
    EXPECT_EQ(preview_rejudge(course, *course.homework.find(1)).marks.size(), 1U);
    EXPECT_EQ(total(), 0);
    apply_rejudge(course, 1);
    EXPECT_EQ(total(), 10);
    EXPECT_THAT(get(teacher, "/assignments/1").body, Not(HasSubstr("does not take")));
}

TEST_F(Programs, ThePageOffersWhatTheAssignmentAndTheExerciseTake) {
    const auto offers = [this](const std::string& exercise) {
        const std::string page = get(first, "/exercises/" + exercise).body;
        Lines found;
        for (const char* part : {">the skeleton<", ">a C program<", ">a C++ program<",
                                 "Run on my input", "This assignment takes"}) {
            if (contains(page, part)) found.emplace_back(part);
        }
        return join(found, "");
    };
    EXPECT_EQ(offers("horspool"), ">the skeleton<>a C program<>a C++ program<Run on my input");
    EXPECT_EQ(offers("b-tree"), ">the skeleton<");
    set_homework("[exercise.horspool]\nforms = ['program']\nlanguages = ['c']");
    EXPECT_EQ(offers("brute-force"), ">the skeleton<");
    EXPECT_EQ(offers("horspool"), ">a C program<Run on my inputThis assignment takes");
    EXPECT_THAT(get(first, "/exercises/horspool").body,
                ContainsRegex("\"horspool.c\" selected.*<textarea id=\"source\"[^<]*int main"));
}

TEST_F(Programs, ARunShowsWhatIsPrintedAndIsNoAttempt) {
    EXPECT_THAT(send_c("run", c_program, {{"input", "abab\r\nab"}}), HasSubstr(">\n0 2 \n</pre>"));
    EXPECT_THAT(send_c("run", "int main() { int broken = ; }"), HasSubstr("brute-force.c:1"));
    const std::string flood =
        "#include <stdio.h>\nint main() { for (int i = 0; i < 3000; ++i) "
        "puts(\"<img>\\033\\377\"); }";
    const std::string page = send_c("run", flood);
    EXPECT_THAT(page, AllOf(HasSubstr("&lt;img&gt;\\x1B\\xFF"), HasSubstr("It printed more.")));
    EXPECT_THAT(send_c("run", "int main() { int a[1] = {0}; return a[a[0] + 1]; }"),
                HasSubstr("class=\"problem\""));
    EXPECT_EQ(course.store.integer("SELECT count(*) FROM submissions"), 0);
}

TEST_F(Programs, ARunCannotReadTheCourse) {
    const fs::path canary = course.store.folder() / "canary";
    write_file(canary, "canary");
    // Not fopen, which gives a program its standard input whatever the name.
    const std::string probe = "#include <fcntl.h>\n#include <stdio.h>\nint main() { puts(open(\"" +
                              canary.string() +
                              "\", O_RDONLY) >= 0 ? \"is open\" : \"is shut\"); }";
    EXPECT_THAT(send_c("run", probe), HasSubstr("is shut"));
}

TEST_F(Programs, ARunHasTheLimitsOfTheOtherStudies) {
    const auto run = [this](const std::string& exercise, const std::string& input) {
        return post(first, "/exercises/" + exercise + "/run", {{"input", input}}).status;
    };
    EXPECT_EQ(run("b-tree", "a"), Status::bad_request);
    EXPECT_EQ(run("horspool", std::string(100'001, 'a')), Status::bad_request);
    post(first, "/exercises/horspool/trace", {{"pattern", "a"}});
    EXPECT_EQ(run("horspool", std::string(100'000, 'a')), Status::see_other);
    EXPECT_EQ(run("horspool", ""), Status::see_other);
    EXPECT_EQ(run("horspool", "more"), Status::too_many);
    EXPECT_THAT(get(first, "/studies/3").body, HasSubstr("You are number 3 in the queue."));
}

TEST_F(Programs, AStudentReadsAllOfItInVietnamese) {
    set_homework("forms = ['program']");
    post(first, "/language", {{"language", "vi"}});
    for (const std::string& page :
         {send_c("attempts", replace_all(c_program, "<= n", "< n")),
          send_c("run", "int main() { int a[1] = {0}; return a[a[0] + 1]; }"),
          get(first, "/exercises/brute-force").body}) {
        EXPECT_THAT(english_lines(readable_text(page)), testing::IsEmpty());
    }
}

}  // namespace
}  // namespace stringlab::server
