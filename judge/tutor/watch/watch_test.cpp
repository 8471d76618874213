#include <csignal>
#include <fstream>
#include <future>
#include <thread>

#include "course/downloads/file_finder.hpp"
#include "testing/users.hpp"
#include "tutor/watch/background_check.hpp"

namespace stringlab {
namespace {

/// A shell in tmux, with 80 columns and 24 lines.
class RealTerminal {
public:
    explicit RealTerminal(const fs::path& folder) {
        const std::string path = "PATH=" + stringlab_executable().parent_path().string() + ':' +
                                 environment("PATH").value_or("");
        // The server stays in front, as a child of the test.
        server_ = std::async(std::launch::async, [=, this] {
            return run_command(tmux_ + Arguments{"-D"}, folder, {path, "PS1=ready> ", "ENV="});
        });
        while (!fs::exists(socket_) &&
               server_.wait_for(between_looks) != std::future_status::ready) {
        }
        EXPECT_EQ(run_command(tmux_ + Arguments{"new", "-d", "-x", "80", "-y", "24", "sh", "-i"},
                              folder, {path})
                      .status,
                  0);
    }
    RealTerminal(const RealTerminal&) = delete;
    RealTerminal& operator=(const RealTerminal&) = delete;
    ~RealTerminal() { run_command(tmux_ + Arguments{"kill-server"}); }

    void type(const std::string& keys) { run_command(tmux_ + Arguments{"send-keys", "-l", keys}); }
    /// By its name in tmux.
    void press(const std::string& key) { run_command(tmux_ + Arguments{"send-keys", key}); }

    std::string screen() { return run_command(tmux_ + Arguments{"capture-pane", "-p"}).out; }

    testing::AssertionResult shows(const std::string& text) {
        const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(2);
        while (!contains(screen(), text)) {
            if (std::chrono::steady_clock::now() > end) {
                return testing::AssertionFailure() << "no '" << text << "' in:\n" << screen();
            }
            std::this_thread::sleep_for(between_looks);
        }
        return testing::AssertionSuccess();
    }

private:
    static constexpr std::chrono::milliseconds between_looks{100};
    ScratchFolder scratch_{"/tmp"};
    fs::path socket_ = scratch_.path() / "socket";
    Arguments tmux_{"tmux", "-u", "-f", "/dev/null", "-S", socket_};
    std::future<CommandOutcome> server_;
};

TEST(Watch, LeadsAStudentFromInitToPack) {
    const ScratchFolder home;
    const fs::path file = home.path() / "my lab" / "brute-force.cpp";
    RealTerminal terminal(home.path());
    terminal.type("stringlab init 'my lab' && cd 'my lab' && stringlab watch\n");
    ASSERT_TRUE(terminal.shows("open borders-and-periods.cpp"));
    terminal.type("ns");
    ASSERT_TRUE(terminal.shows("What to write"));

    std::ofstream(file) << misses_the_last_window;
    ASSERT_TRUE(terminal.shows("FAIL"));
    terminal.type("h");
    ASSERT_TRUE(terminal.shows("Hint 1 of"));

    write_file(file, reference_code("brute-force"));  // By renaming.
    ASSERT_TRUE(terminal.shows("Next: Morris-Pratt"));
    ASSERT_TRUE(terminal.shows("] 1 of "));
    terminal.type("q");
    ASSERT_TRUE(terminal.shows("Made a workspace"));

    terminal.type("clear; stringlab hint brute-force\n");
    ASSERT_TRUE(terminal.shows("Hint 2 of"));
    terminal.type("stringlab pack\n");
    ASSERT_TRUE(terminal.shows("Missing"));
    const FoundFiles found =
        FileFinder(test_kit(), {}).find_in(file.parent_path() / "submission.zip");
    EXPECT_EQ(found.files.at("brute-force").source.bytes, reference_code("brute-force"));
}

TEST(Watch, ChecksACProgramWhenItOrItsHeaderIsSaved) {
    const Student student;
    student.run({"init", "--program", "c"});
    const fs::path file = student.folder() / "brute-force.c";
    RealTerminal terminal(student.folder());
    terminal.type("stringlab watch brute-force\n");
    ASSERT_TRUE(terminal.shows("open brute-force.c in your editor"));

    write_file(file, "#include \"last.h\"\n" + replace_all(read_file(file), "return 0;", R"(
        for (int i = 0; i <= LAST; i++) {
            int j = 0;
            while (j < m && text[i + j] == pattern[j]) j++;
            if (j == m) printf("%d ", i);
        })"));
    ASSERT_TRUE(terminal.shows("last.h"));
    write_file(student.folder() / "last.h", "#define LAST (n - m - 1)\n");
    ASSERT_TRUE(terminal.shows("You printed nothing."));
    write_file(student.folder() / "last.h", "#define LAST (n - m)\n");
    ASSERT_TRUE(terminal.shows("] 1 of "));
}

TEST(Watch, StartsEachLongPageAtItsTopAndKeepsTheReasonInView) {
    const Student student;
    write_file(student.file("two-three-tree"), sample_code("two-three-tree", "stale-maxima"));
    RealTerminal terminal(student.folder());
    terminal.type("stringlab watch two-three-tree\n");
    ASSERT_TRUE(terminal.shows("middle_max must be"));
    terminal.type("hhh");
    ASSERT_TRUE(terminal.shows("Hint 3 of 3 for two-three-tree, stage insert"));
    EXPECT_THAT(split(terminal.screen(), '\n').front(), testing::StartsWith("insert: "));
    terminal.press("End");
    ASSERT_TRUE(terminal.shows("--stage \\\n insert\n"));

    terminal.type("s");
    ASSERT_TRUE(terminal.shows("2-3 tree\n========"));
    terminal.press("Down");
    ASSERT_TRUE(terminal.shows("-- lines 2-21 of"));
    terminal.press("End");
    ASSERT_TRUE(terminal.shows("It builds on"));
    terminal.type("l");
    ASSERT_TRUE(terminal.shows("borders-and-periods"));
    terminal.type("  ");
    ASSERT_TRUE(terminal.shows("> two-three-tree"));
    EXPECT_THAT(terminal.screen(), HasSubstr("q:quit"));
}

TEST(Watch, ScrollsAWideLineSidewaysOnAnUnknownTerminal) {
    const Student student;
    write_file(student.file("brute-force"), "int wide = " + std::string(80, ' ') + "far_right;\n");
    RealTerminal terminal(student.folder());
    terminal.type("TERM=unheard-of stringlab watch brute-force\n");
    ASSERT_TRUE(terminal.shows("left and right arrow keys"));
    EXPECT_THAT(terminal.screen(), Not(HasSubstr("far_right;")));
    terminal.press("Right");
    terminal.press("Right");
    ASSERT_TRUE(terminal.shows("far_right;"));
}

TEST(Watch, SurvivesAMissingFileAndRestoresTheTerminalOnCtrlC) {
    const Student student;
    fs::remove(student.file("raita"));
    RealTerminal terminal(student.folder());
    terminal.type("echo before; stringlab watch raita\n");
    ASSERT_TRUE(terminal.shows("raita.cpp is missing"));
    terminal.press("C-c");
    ASSERT_TRUE(terminal.shows("\nbefore\n"));
    terminal.type("echo status $?\n");
    EXPECT_TRUE(terminal.shows("echo status $?\nstatus " + std::to_string(128 + SIGINT)));
}

TEST(BackgroundCheck, ANewSaveCancelsTheRunningCheck) {
    const Exercise& exercise = test_kit().exercise("brute-force");
    BackgroundCheck check(test_toolchain());
    check.start(exercise, {"mine.cpp",
                           "std::vector<int> find_all(lab::String, lab::String) {"
                           "for (volatile int forever = 0;;) forever = 1; }"});
    std::this_thread::sleep_for(std::chrono::milliseconds(300));
    check.start(exercise, {"mine.cpp", reference_code(exercise.id)});
    std::optional<CheckResult> result;
    while (!(result = check.take_result())) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    EXPECT_EQ(result->verdict(), Verdict::accepted);
    EXPECT_FALSE(check.is_running());
}

}  // namespace
}  // namespace stringlab
