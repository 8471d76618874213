#include <nlohmann/json.hpp>
#include <unistd.h>

#include <csignal>

#include "course/judging/sample_programs.hpp"
#include "testing/users.hpp"

namespace stringlab {
namespace {

/// A copy of the service's /autograder, on a kernel without Landlock.
class Autograder {
public:
    explicit Autograder(const std::string& assignment) {
        fs::permissions(root(), fs::perms(0755));
        write_file(root() / "lab.toml", assignment);
        EXPECT_EQ(run_stringlab({"gradescope", "--assignment", "lab.toml"}, root()).status, 0);
        fs::remove(root() / "lab.toml");
        run("mkdir source && cd source && cmake -E tar xf ../autograder.zip && cp run_autograder "
            ".. && ./setup.sh");
    }

    const fs::path& root() const { return scratch_.path(); }

    nlohmann::json grade(const std::string& name, const std::string& code,
                         const std::vector<Source>& headers = {}) const {
        fs::remove_all(root() / "submission");
        for (const Source& header : headers) {
            write_file(root() / "submission" / header.name, header.bytes);
        }
        write_file(root() / "submission" / name, code);
        run("./run_autograder");
        return nlohmann::json::parse(read_file(root() / "results/results.json"));
    }

private:
    void run(const std::string& script) const {
        const CommandOutcome outcome =
            run_command({"sh", "-c", script}, root(), {"STRINGLAB_WITHOUT=landlock"});
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
    }

    ScratchFolder scratch_{"/tmp"};
};

/// Brute force that gives up if it can open any of these files.
std::string solution_unless_readable(const std::vector<fs::path>& files) {
    std::string code = "#include <cstdio>\nconst int looked = [] {\n";
    for (const fs::path& file : files) {
        code += "if (fopen(\"" + file.string() + "\", \"r\")) abort();\n";
    }
    return code + "return 0; }();\n" + reference_code("brute-force");
}

TEST(Gradescope, TheZipGradesInTheServicesLayout) {
    const std::string seed = "918273645546372819";
    const Autograder autograder("seed = " + seed +
                                "\nexercises = ['brute-force', 'morris-pratt']\n"
                                "[exercise.brute-force]\npoints = 7\n");
    const auto wrong = autograder.grade("lab/Brute_Force (1).cpp", misses_the_last_window);
    EXPECT_EQ(wrong["score"], 0);
    EXPECT_EQ(wrong["output_format"], "text");
    EXPECT_EQ(wrong["tests"][0]["name"], "brute-force: matches");
    EXPECT_EQ(wrong["tests"][0]["status"], "failed");
    EXPECT_THAT(wrong["tests"][0]["output"].get<std::string>(), HasSubstr("pattern \""));
    EXPECT_THAT(wrong["tests"].back()["output"].get<std::string>(), HasSubstr("no file"));
    EXPECT_THAT(wrong.dump(), Not(HasSubstr(seed)));

    const fs::path secret = autograder.root() / "source/assignment.toml";
    std::vector<fs::path> hidden;
    if (geteuid() == 0) {
        hidden = {secret, autograder.root() / "autograder.zip",
                  autograder.root() / "results/results.json",
                  autograder.root() / "source/judge/share/stringlab/solutions/brute-force.o"};
        for (const fs::path& file : list_folder(autograder.root() / "cache")) {
            const bool is_reference =
                file.extension() == ".so" && contains(read_file(file), "lab_search");
            if (is_reference) hidden.push_back(file);
        }
        EXPECT_GT(hidden.size(), 4U);
        const auto included =
            autograder.grade("brute-force.cpp", "#include \"" + secret.string() + "\"\n");
        EXPECT_THAT(included.dump(), HasSubstr("compile-error"));
        EXPECT_THAT(included.dump(), HasSubstr("Permission denied"));
    }
    const auto right = autograder.grade("brute-force.cpp", solution_unless_readable(hidden));
    EXPECT_EQ(right["score"], 7) << right.dump(2);
    EXPECT_EQ(right["tests"][0]["status"], "passed");
}

TEST(Gradescope, TheZipJudgesAProgramInCWithItsHeader) {
    const Autograder autograder("exercises = ['brute-force']\nforms = ['program']\n");
    EXPECT_THAT(read_file(autograder.root() / "source/assignment.toml"),
                HasSubstr("forms = [\"program\"]"));
    const std::string program = "#include \"room.h\"\n" + sample_program("program.c");
    const auto right =
        autograder.grade("bai3.c", program, {{"inc/room.h", "#define ROOM 99999\n"}});
    EXPECT_EQ(right["score"], 10) << right.dump(2);

    const auto wrong = autograder.grade("bai3.c", sample_program("misses-the-last-window.c"));
    EXPECT_EQ(wrong["score"], 0);
    EXPECT_THAT(wrong["tests"][0]["output"].get<std::string>(), shows_reading_and_failing_run());
}

TEST(Gradescope, TellsTheStudentAndTheInstructorOfAFileThatIsNotTaken) {
    const ScratchFolder scratch;
    write_file(scratch.path() / "in/bai3.c", sample_program("program.c"));
    write_file(scratch.path() / "lab.toml", "exercises = ['brute-force']\n");
    const CommandOutcome outcome = run_stringlab(
        {"autograde", "in", "--assignment", "lab.toml", "--out", "results.json"}, scratch.path());
    EXPECT_THAT(outcome.out, HasSubstr("bai3.c is a program in C. To judge it, set forms"));
    const auto results = nlohmann::json::parse(read_file(scratch.path() / "results.json"));
    EXPECT_EQ(results["score"], 0);
    EXPECT_THAT(results["tests"].dump(), HasSubstr("This assignment takes only"));
}

TEST(Gradescope, ResultsAreThereBeforeAnythingIsJudged) {
    const ScratchFolder scratch;
    write_file(scratch.path() / "in/brute-force.cpp", reference_code("brute-force"));
    // This compiler answers the judge's first questions. Asked to compile, it stops the judge.
    const fs::path compiler = scratch.path() / "compiler";
    write_file(compiler, "#!/bin/sh\ncase \"$*\" in *' -o '*) kill $PPID; sleep 60;; esac\nexec " +
                             test_toolchain().compiler().path().string() + " \"$@\"\n");
    fs::permissions(compiler, fs::perms::owner_all);
    write_file(scratch.path() / "lab.toml", "exercises = ['brute-force']\n");
    const CommandOutcome stopped =
        run_stringlab({"autograde", "in", "--assignment", "lab.toml", "--out", "results.json"},
                      scratch.path(), {"CXX=" + compiler.string(), "STRINGLAB_CACHE=cache"});
    EXPECT_EQ(stopped.status, 128 + SIGTERM) << stopped.errors;
    const auto results = nlohmann::json::parse(read_file(scratch.path() / "results.json"));
    EXPECT_THAT(results["output"].get<std::string>(), HasSubstr("this score is not final"));
}

}  // namespace
}  // namespace stringlab
