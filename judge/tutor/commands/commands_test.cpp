#include "base/digest.hpp"
#include "course/downloads/file_finder.hpp"
#include "testing/users.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {
namespace {

using testing::ContainsRegex;

TEST(Init, GivesSkeletonsThatAnEditorCanCompileAndNoSolution) {
    const Student student;
    for (const Exercise* exercise : test_kit().exercises()) {
        EXPECT_EQ(read_file(student.file(exercise->id)), read_file(exercise->skeleton()));
    }
    for (const fs::path& path : fs::recursive_directory_iterator(student.folder())) {
        EXPECT_TRUE(path.extension() != ".cpp" || path.parent_path() == student.folder()) << path;
    }
    const CommandOutcome compiled = run_command(
        {test_toolchain().compiler().path(), "@compile_flags.txt", "-fsyntax-only", "smith.cpp"},
        student.folder());
    EXPECT_EQ(compiled.status, 0) << compiled.errors;
}

TEST(Init, AgainAddsWhatIsNewAndKeepsWhatIsEdited) {
    const Student student;
    write_file(student.file("horspool"), "mine");
    fs::remove(student.file("raita"));
    write_file(student.file("smith"), "an older skeleton");
    update_progress(Workspace(test_kit(), student.folder()).progress_file(),
                    [](Progress& progress) {
                        progress.originals["smith.cpp"] = digest({"an older skeleton"});
                    });
    const Standing smith =
        Workspace(test_kit(), student.folder()).standing(test_kit().exercise("smith"));
    EXPECT_EQ(smith.state, Standing::State::not_started);
    EXPECT_THAT(student.run({"init"}, "include").out, HasSubstr("Added 1 file, and renewed 1"));
    EXPECT_EQ(read_file(student.file("horspool")), "mine");
    EXPECT_THAT(read_file(student.file("raita")), HasSubstr("lab::todo()"));
    EXPECT_THAT(read_file(student.file("smith")), HasSubstr("lab::todo()"));
}

TEST(Init, KeepsTheFilesOfAFolderThatWasThere) {
    const ScratchFolder folder;
    write_file(folder.path() / "README.md", "mine");
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(run_stringlab({"init", folder.path()}).status, 0);
        EXPECT_EQ(read_file(folder.path() / "README.md"), "mine");
    }
    EXPECT_EQ(run_stringlab({"init", folder.path() / "README.md"}).status, 2);
}

TEST(Init, InAnotherLanguageRenewsAllButTheWork) {
    const Student student;
    const auto in_vietnamese = [&student](const std::vector<std::string>& arguments) {
        return run_stringlab(arguments, student.folder(), {"STRINGLAB_LANG=vi"}).out;
    };
    write_file(student.file("horspool"), "mine");
    in_vietnamese({"init"});
    EXPECT_EQ(read_file(student.file("horspool")), "mine");
    for (const char* name : {"raita.cpp", "include/raita/raita.hpp"}) {
        EXPECT_THAT(read_file(student.folder() / name), HasSubstr("Mọi vị trí bắt đầu")) << name;
    }
    EXPECT_THAT(read_file(student.folder() / "statements/raita.md"), HasSubstr("## Quy tắc"));
    EXPECT_THAT(read_file(student.folder() / "README.md"), HasSubstr("Thư mục làm bài"));
    EXPECT_THAT(in_vietnamese({"show", "brute-force"}), HasSubstr("Mẫu có m ký tự"));
    EXPECT_THAT(in_vietnamese({"hint", "brute-force"}), HasSubstr("Dùng hai vòng lặp"));
    EXPECT_THAT(in_vietnamese({"list"}), HasSubstr("Biên và chu kỳ"));

    // Even when the record of what `init` wrote is lost.
    fs::remove(student.folder() / ".stringlab/progress.json");
    EXPECT_THAT(student.run({"list"}).out, ContainsRegex("raita +not started"));
    EXPECT_THAT(student.run({"reset", "raita"}).out, HasSubstr("no work in it"));
    in_vietnamese({"init"});
    EXPECT_THAT(read_file(student.file("raita")), HasSubstr("Mọi vị trí bắt đầu"));
}

TEST(Hint, GivesOneMoreEachTimeWithOrWithoutAWorkspace) {
    const Student student;
    const ScratchFolder elsewhere;
    const std::size_t count = test_kit().exercise("horspool").hints.size();
    for (const fs::path& folder : {student.folder(), elsewhere.path()}) {
        for (std::size_t asked = 1; asked <= count + 1; ++asked) {
            const std::string out = run_stringlab({"hint", "horspool"}, folder,
                                                  {"STRINGLAB_CACHE=" + elsewhere.path().string()})
                                        .out;
            EXPECT_THAT(out, HasSubstr("Hint " + std::to_string(std::min(asked, count))));
            EXPECT_THAT(out, Not(HasSubstr("Hint " + std::to_string(asked + 1))));
        }
    }
}

TEST(Hint, IsAboutTheStageThatFails) {
    const Student student;
    write_file(student.file("two-three-tree"), sample_code("two-three-tree", "stale-maxima"));
    const std::string out = student.run({"hint", "two-three-tree"}).out;
    EXPECT_THAT(out, HasSubstr("Hint 1 of 3 for two-three-tree, stage insert"));
    EXPECT_THAT(out, Not(HasSubstr("A search always goes down")));
}

TEST(Reset, KeepsEveryBackup) {
    const Student student;
    for (const char* work : {"first", "second"}) {
        write_file(student.file("raita"), work);
        EXPECT_EQ(student.run({"reset", "raita"}).status, 0);
    }
    EXPECT_THAT(student.run({"reset", "raita.cpp"}).out, HasSubstr("no work in it"));
    EXPECT_EQ(read_file(student.file("raita")), read_file(test_kit().exercise("raita").skeleton()));
    EXPECT_EQ(read_file(student.folder() / ".stringlab/backups/raita.cpp.1"), "first");
    EXPECT_EQ(read_file(student.folder() / ".stringlab/backups/raita.cpp.2"), "second");
}

TEST(Pack, HoldsWhatIsStartedAndNamesWhatIsMissing) {
    const Student student;
    EXPECT_THAT(student.run({"pack"}).errors, HasSubstr("nothing to pack"));
    student.solve("raita");
    fs::remove(student.file("smith"));
    EXPECT_EQ(student.run({"pack", "--out", "raita.cpp"}).status, 2);
    EXPECT_THAT(student.run({"pack"}, "include").out,
                ContainsRegex("raita +not checked.*Missing.*smith"));
    const FoundFiles found =
        FileFinder(test_kit(), {}).find_in(student.folder() / "submission.zip");
    ASSERT_EQ(found.files.size(), 1U);
    EXPECT_EQ(found.files.at("raita").source.bytes, reference_code("raita"));
}

}  // namespace
}  // namespace stringlab
