#include "testing/own_code.hpp"
#include "testing/users.hpp"

namespace stringlab {
namespace {

TEST(DebugProgram, RunsTheFailingCaseAndStopsGdbInTheStudentsFile) {
    const Student student;
    write_file(student.file("brute-force"), misses_the_last_window);
    const CommandOutcome checked = student.run({"check", "--debug"});
    EXPECT_EQ(checked.status, 1);
    const std::size_t start = checked.out.find("gdb -q");
    ASSERT_NE(start, std::string::npos) << checked.out << checked.errors;

    const CommandOutcome alone = run_command({student.folder() / ".stringlab/debug/brute-force"});
    EXPECT_EQ(alone.status, 0);
    EXPECT_THAT(alone.out, HasSubstr("matches: none"));

    if (find_programs("gdb").empty()) GTEST_SKIP() << "gdb is not installed";
    const std::string command = checked.out.substr(start, checked.out.find('\n', start) - start);
    const CommandOutcome debugged = run_command(
        {"sh", "-c", command + " -nx -batch -ex 'print pattern' -ex next"}, student.folder());
    EXPECT_THAT(debugged.out, HasSubstr("bài tập/brute-force.cpp:"));
    EXPECT_THAT(debugged.out, HasSubstr("std::vector<int> starts;"));
    EXPECT_THAT(debugged.out, HasSubstr("size_ = 1")) << debugged.errors;
}

TEST(DebugProgram, StopsAtTheOperationThatFails) {
    if (find_programs("gdb").empty()) GTEST_SKIP() << "gdb is not installed";
    const Student student;
    write_file(student.file("two-three-tree"), sample_code("two-three-tree", "stale-maxima"));
    const std::string out = student.run({"check", "two-three-tree", "--debug"}).out;
    const std::size_t keys = out.find("smallest case: insert ");
    ASSERT_NE(keys, std::string::npos) << out;
    const std::string last_key = split(out.substr(keys, out.find('\n', keys) - keys), ' ').back();
    const std::string command(trim(out.substr(out.find("gdb -q"))));
    const CommandOutcome debugged =
        run_command({"sh", "-c", command + " -nx -batch -ex 'print k'"}, student.folder());
    EXPECT_THAT(debugged.out, HasSubstr("$1 = {value_ = " + last_key + '}')) << debugged.errors;
}

TEST(DebugProgram, StopsInAnOwnFunctionOrInMain) {
    if (find_programs("gdb").empty()) GTEST_SKIP() << "gdb is not installed";
    for (const auto& [name, code, function] :
         {std::array{"brute-force.c", brute_force_program, "main ("},
          {"brute-force.cpp", brute_force_program, "main ("},
          {"brute-force.c", first_match_function, "seek (text="},
          {"brute-force.cpp", counting_function, "course::how_often (pattern="}}) {
        SCOPED_TRACE(code);
        const Student student;
        write_file(student.folder() / name, replace_all(code, "<= n", "< n"));
        const CommandOutcome checked = student.run({"check", name, "--debug"});
        ASSERT_THAT(checked.out, HasSubstr("gdb -q")) << checked.errors;
        const std::string command(trim(checked.out.substr(checked.out.find("gdb -q"))));
        const CommandOutcome debugged = run_command(
            {"sh", "-c", command + " -nx -batch -ex 'next 3' -ex 'print m' -ex continue"},
            student.folder());
        EXPECT_THAT(debugged.out, HasSubstr(function)) << debugged.errors;
        EXPECT_THAT(debugged.out, HasSubstr("bài tập/" + std::string(name) + ':'));
        EXPECT_THAT(debugged.out, HasSubstr("$1 = 1")) << debugged.errors;
        EXPECT_THAT(debugged.out, HasSubstr("exited normally"));
    }
}

TEST(DebugProgram, OfAProgramShowsItsInputAndWhatItPrints) {
    const Student student;
    write_file(student.folder() / "brute-force.c",
               replace_all(replace_all(brute_force_program, "<= n", "< n"), "int n",
                           "printf(\"Matches:\"); int n"));
    student.run({"check", "brute-force.c", "--debug"});
    const CommandOutcome alone = run_command({student.folder() / ".stringlab/debug/brute-force"});
    EXPECT_EQ(alone.status, 0) << alone.errors;
    EXPECT_THAT(alone.out, HasSubstr("input: a\ninput: a\nMatches:\ncomparisons: 0\n"));
}

TEST(DebugProgram, IsNotMadeWithoutAFailingCase) {
    const Student student;
    student.solve("brute-force");
    const CommandOutcome checked = student.run({"check", "--debug"});
    EXPECT_EQ(checked.status, 0);
    EXPECT_THAT(checked.errors, HasSubstr("no failing case"));
    EXPECT_FALSE(fs::exists(student.folder() / ".stringlab/debug"));
}

}  // namespace
}  // namespace stringlab
