// The launcher and the installer, on a pretended system where nothing is really installed or built.
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

class Launcher : public testing::Test {
protected:
    Launcher() {
        pretend("dpkg-query", R"(for one in $INSTALLED; do echo "|installed $one|"; done
            echo "|config-files libfmt-dev|")");
        pretend("sudo", R"(exec "$@")");
        pretend("apt-get", R"(echo "apt-get $*" >&2
            case "$*" in *"${UNKNOWN:-nothing}"*) exit 100 ;; esac)");
        pretend("apt-cache", R"([ "$2" = "$UNKNOWN" ] || echo '  Candidate: 1.0')");
        pretend("cmake", R"(echo "cmake $*" >> "$4/calls"; printf %s "$2" > "$4/kit-path")");
        pretend("ninja", R"(cd "$2"; shift 4; echo "ninja $*" >> calls; echo '[1/9] Building'
            [ -z "$BROKEN" ] || { echo "$BROKEN"; exit 1; }
            printf '#!/bin/sh\necho "${0##*/} $*"\n' > "$1"; chmod +x "$1")");
        pretend("ctest", R"(echo "ctest $*")");
    }

    CommandOutcome run(const Arguments& arguments, const Lines& variables = {},
                       const fs::path& script = "stringlab") const {
        fs::remove(build_ / "calls");
        return run_command(Arguments{test_kit().root() / script} + arguments, desk_.path(),
                           variables + Lines{"PATH=" + desk_.path().string() + ":/usr/bin:/bin",
                                             "STRINGLAB_BUILD=" + build_.string()});
    }

    std::string calls() const {
        return fs::exists(build_ / "calls") ? read_file(build_ / "calls") : "";
    }

private:
    void pretend(const char* name, const std::string& script) const {
        write_file(desk_.path() / name, "#!/bin/sh\n" + script + "\n");
        fs::permissions(desk_.path() / name, fs::perms::owner_all);
    }

    const ScratchFolder desk_;
    const fs::path build_ = desk_.path() / "my build";
};

TEST_F(Launcher, InstallsAndBuildsOnlyWhatTheCommandNeeds) {
    const CommandOutcome first = run({"check", "a b"});
    EXPECT_EQ(first.out, "stringlab-workspace check a b\n") << first.errors;
    EXPECT_THAT(first.errors, HasSubstr("libfmt-dev"));
    EXPECT_THAT(first.errors, Not(HasSubstr("zlib1g-dev")));
    EXPECT_THAT(first.errors, HasSubstr("step 1 of 9"));
    EXPECT_THAT(calls(), HasSubstr("-DSTRINGLAB_PARTS=workspace;core;base;runtime;cli\n"));

    EXPECT_THAT(first.errors, Not(HasSubstr("libncurses-dev")));
    for (const char* word : {"--help", "doctor", "chekc"}) EXPECT_EQ(run({word}).errors, "");

    EXPECT_THAT(run({"init"}).errors, HasSubstr("libncurses-dev"));
    for (const char* word : {"watch", "list", "check"}) {
        const CommandOutcome later = run({word});
        EXPECT_EQ(later.errors + later.out, std::string("stringlab-tutor ") + word + '\n');
    }

    const CommandOutcome traced = run({"help", "trace"});
    EXPECT_EQ(traced.out, "stringlab-explore help trace\n");
    EXPECT_THAT(traced.errors, HasSubstr("zlib1g-dev"));
    EXPECT_EQ(run({"grade"}).out, "stringlab-course grade\n");
    EXPECT_THAT(calls(), HasSubstr("explore")) << "what is built stays in the build";
    run({"handout"});
    EXPECT_THAT(calls(), HasSubstr("ninja stringlab-course stringlab-handout\n"));
    EXPECT_EQ(run({"manual"}).out, "stringlab manual\n");
    EXPECT_EQ(run({"verify"}).errors, "");
}

TEST_F(Launcher, BuildsAndRunsTheTestsOfOnePart) {
    EXPECT_THAT(run({"selftest", "-L", "cli"}).out, testing::ContainsRegex("judge/cli .* -L cli"));
    EXPECT_THAT(calls(), HasSubstr("ninja stringlab cli-tests\n"));
    EXPECT_THAT(run({"selftest"}).errors, HasSubstr("libgtest-dev"));
    EXPECT_THAT(calls(), HasSubstr("ninja stringlab all\n"));
}

TEST_F(Launcher, ShowsWhyABuildFailedAndTriesAgain) {
    const CommandOutcome failed = run({"list"}, {"BROKEN=the disk is full"});
    EXPECT_EQ(failed.status, 3);
    EXPECT_THAT(failed.errors, HasSubstr("the disk is full"));
    EXPECT_EQ(run({"list"}).status, 0);
}

TEST_F(Launcher, NamesAPackageThatTheSystemLacksAndTheWayOut) {
    if (fs::exists("/usr/local/include/toml++")) GTEST_SKIP() << "toml++ is installed by hand";
    const CommandOutcome outcome = run({"list"}, {"UNKNOWN=libtomlplusplus-dev"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.errors, HasSubstr("does not have these packages: libtomlplusplus-dev\n"));
    EXPECT_THAT(outcome.errors, HasSubstr("/usr/local/include"));
    EXPECT_EQ(calls(), "");
}

TEST_F(Launcher, AsksForBoostOnlyWhereNoVersionOfItIs) {
    const std::string others =
        "g++ binutils cmake ninja-build pkg-config libfmt-dev nlohmann-json3-dev "
        "libtomlplusplus-dev libseccomp-dev libsodium-dev libutf8proc-dev libarchive-dev "
        "libcsv-dev ";
    const auto beside = [&](const std::string& boost) {
        return run({"base"}, {"INSTALLED=" + others + boost}, "judge/packaging/install-packages")
            .errors;
    };
    EXPECT_THAT(beside(""), HasSubstr("recommends libboost-dev libboost-filesystem-dev\n"));
    EXPECT_EQ(beside("libboost-dev libboost-filesystem-dev"), "");
    EXPECT_EQ(beside("libboost1.81-dev libboost-filesystem1.81-dev"), "");
}

}  // namespace
}  // namespace stringlab
