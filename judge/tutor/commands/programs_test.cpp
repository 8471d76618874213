// A workspace with whole programs, C files and the student's own headers.
#include "base/digest.hpp"
#include "core/documents/starters.hpp"
#include "course/downloads/archive_reader.hpp"
#include "testing/users.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {
namespace {

using testing::ContainsRegex;

struct ProgramWorkspace : testing::Test {
    fs::path path(const std::string& name) const { return student.folder() / name; }

    static std::string starter(const std::string& id, const std::string& language) {
        return starter_program(test_kit(), test_kit().exercise(id), language);
    }

    /// The C starter, finished with a header.
    void write_brute_force() const {
        write_file(path("Match.h"), R"(
            static int agree(const char* new, const char* pattern, int m) {
                int j = 0;
                while (j < m && new[j] == pattern[j]) j++;
                return j == m;
            })");
        const std::string search = R"(
            for (int i = 0; i + m <= n; i++) if (agree(text + i, pattern, m)) printf("%d ", i);)";
        write_file(path("brute-force.c"),
                   "#include \"Match.h\"\n" +
                       replace_all(starter("brute-force", c_language), "return 0;", search));
    }

    Lines packed_names() const {
        Lines names;
        ArchiveReader archive = ArchiveReader::of_file(path("submission.zip"));
        while (const auto member = archive.next()) names.push_back(member->path);
        return names;
    }

    /// The variable that makes the kit a handout of raita, on these terms.
    std::string handout_with(const std::string& terms) const {
        for (const char* part : {"exercises", "judge", "solutions"}) {
            fs::create_symlink(test_kit().root() / part, desk.path() / part);
        }
        write_file(desk.path() / "handout.toml", "format = 1\nexercises = [\"raita\"]\n");
        write_file(desk.path() / "assignment.toml", "format = 1\n" + terms);
        return "STRINGLAB_KIT=" + desk.path().string();
    }

    const Student student;
    const ScratchFolder desk;
};

TEST_F(ProgramWorkspace, InitGivesStartersInPlaceOfUntouchedFilesAlone) {
    write_file(path("horspool.cpp"), "mine");
    EXPECT_EQ(student.run({"init", "--program", "c"}).status, 0);
    EXPECT_EQ(read_file(path("raita.c")), starter("raita", c_language));
    EXPECT_FALSE(fs::exists(path("raita.cpp")));
    EXPECT_EQ(read_file(path("horspool.cpp")), "mine");
    EXPECT_FALSE(fs::exists(path("horspool.c")));
    EXPECT_THAT(read_file(path("trie.cpp")), HasSubstr("lab::todo()"));
    EXPECT_THAT(student.run({"init"}).out, HasSubstr("nothing new"));

    write_file(path("smith.c"), "mine too");
    student.run({"init", "--program", "c++"});
    EXPECT_EQ(read_file(path("raita.cpp")), starter("raita", cpp_language));
    student.run({"init", "--program", "none"});
    EXPECT_THAT(read_file(path("raita.cpp")), HasSubstr("lab::todo()"));
    EXPECT_EQ(read_file(path("smith.c")), "mine too");
    EXPECT_THAT(student.run({"init", "--program", "java"}).errors, HasSubstr("c, c++ or none"));
}

TEST_F(ProgramWorkspace, AnUntouchedStarterIsNotStartedInAnyLanguage) {
    student.run({"init", "--program", "c", "--lang", "vi"});
    EXPECT_THAT(read_file(path("raita.c")), HasSubstr("Viết mã của bạn"));
    fs::remove(path(".stringlab/progress.json"));
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("raita +not started"));
    EXPECT_THAT(student.run({"pack"}).errors, HasSubstr("nothing to pack"));
    write_file(path("raita.c"), read_file(path("raita.c")) + "// An idea\n");
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("> raita +not checked"));
}

TEST_F(ProgramWorkspace, ACProgramIsCheckedUntilItsHeaderChangesAndPackedWithIt) {
    write_brute_force();
    const CommandOutcome checked = student.run({"check", "brute-force.c"});
    EXPECT_EQ(checked.status, 0) << checked.out << checked.errors;
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("brute-force +done"));

    write_file(path("Match.h"), replace_all(read_file(path("Match.h")), "j == m", "j > 0"));
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("brute-force +not checked"));
    EXPECT_THAT(student.run({"check", "--all"}, "include").out, HasSubstr("../brute-force.c"));
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("brute-force +wrong-answer"));
    EXPECT_THAT(student.run({"hint", "brute-force"}).out, HasSubstr("stage matches"));

    write_file(path("unused.h"), "");
    EXPECT_THAT(student.run({"pack"}).out, HasSubstr("Packed 2 files"));
    EXPECT_EQ(packed_names(), (Lines{"brute-force.c", "Match.h"}));
}

TEST_F(ProgramWorkspace, ACheckFromBeforeHeadersKeepsItsState) {
    student.solve("raita");
    write_file(path("raita.hpp"), read_file(path("include/raita/raita.hpp")));
    write_file(path("raita.c"), "an experiment");
    update_progress(path(".stringlab/progress.json"), [](Progress& progress) {
        progress.checks["raita"] = {Verdict::accepted, 10, digest({reference_code("raita")})};
    });
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("raita +done"));
}

TEST_F(ProgramWorkspace, OfTwoStartedFilesTheStudentIsToldWhichIsTaken) {
    write_brute_force();
    write_file(path("brute-force.cpp"), misses_the_last_window);
    for (const char* command : {"check", "list", "hint", "pack"}) {
        EXPECT_THAT(student.run({command}).errors,
                    HasSubstr("brute-force.cpp is taken, and not brute-force.c."))
            << command;
    }
    EXPECT_EQ(packed_names(), Lines{"brute-force.cpp"});
    fs::rename(path("brute-force.cpp"), path("old.cpp"));
    EXPECT_THAT(student.run({"pack"}).errors, testing::IsEmpty());
    EXPECT_EQ(packed_names(), (Lines{"brute-force.c", "Match.h"}));
}

TEST_F(ProgramWorkspace, ResetKeepsTheWorkOfBothFilesAndLeavesOne) {
    write_file(path("raita.cpp"), "in C++");
    write_file(path("raita.c"), "in C");
    EXPECT_THAT(student.run({"reset", "raita", "--program", "c"}).out,
                HasSubstr("raita.c is a new starter"));
    EXPECT_EQ(read_file(path(".stringlab/backups/raita.cpp.1")), "in C++");
    EXPECT_EQ(read_file(path(".stringlab/backups/raita.c.1")), "in C");
    EXPECT_FALSE(fs::exists(path("raita.cpp")));
    EXPECT_THAT(student.run({"reset", "raita.c"}).out, HasSubstr("no work in it"));
    EXPECT_EQ(read_file(path("raita.c")), starter("raita", c_language));
    EXPECT_EQ(student.run({"reset", "trie", "--program", "c"}).status, 2);
}

TEST_F(ProgramWorkspace, NoReportIsWrittenOverCOrAHeader) {
    write_brute_force();
    for (const char* name : {"Match.h", "brute-force.c", "other.HPP"}) {
        EXPECT_THAT(student.run({"check", "brute-force", "--junit", name}).errors,
                    HasSubstr("will not write a report over"));
    }
}

TEST_F(ProgramWorkspace, AHandoutThatAsksForCGivesItsOwnStarterAndFormat) {
    const std::string kit = handout_with(
        "forms = [\"program\"]\nlanguages = [\"c\"]\ninput = [\"pattern\", \"text\"]\n");
    const CommandOutcome made = run_stringlab({"init", "lab"}, desk.path(), {kit});
    ASSERT_EQ(made.status, 0) << made.errors;
    EXPECT_THAT(read_file(desk.path() / "lab/raita.c"), HasSubstr("scanf(\"%s\", pattern);"));
    EXPECT_THAT(read_file(desk.path() / "lab/statements/raita.md"),
                HasSubstr("Line 1: the pattern"));
    EXPECT_THAT(run_stringlab({"show", "raita"}, ".", {kit}).out, HasSubstr("Line 1: the pattern"));
}

TEST_F(ProgramWorkspace, AHandoutOfSkeletonsTakesNoCAndSaysSo) {
    const std::string kit = handout_with("");
    const auto run = [&](const Lines& arguments) {
        return run_stringlab(arguments, student.folder(), {kit});
    };
    EXPECT_THAT(run({"init", "--program", "c"}).errors, HasSubstr("takes only the functions"));
    EXPECT_THAT(run({"show", "raita"}).out, Not(HasSubstr("whole program")));
    write_file(path("raita.c"), "mine");
    EXPECT_THAT(run({"list"}).errors, HasSubstr("raita.cpp is taken, and not raita.c."));
    run({"reset", "raita"});
    EXPECT_EQ(read_file(path("raita.c")), "mine");
}

}  // namespace
}  // namespace stringlab
