#include "testing/users.hpp"

namespace stringlab {
namespace {

TEST(Doctor, TriesC) {
    EXPECT_THAT(run_stringlab({"doctor"}).out, testing::ContainsRegex("ok +C +a search in C"));
}

/// Loaded into the judge, it loses the Landlock rules below $LOST, as a Windows drive can.
constexpr const char* rule_loser = R"(
    #include <dlfcn.h>
    #include <linux/landlock.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    #include <sys/syscall.h>

    static auto real = (long (*)(long, ...))dlsym(RTLD_NEXT, "syscall");
    extern "C" long syscall(long number, long a, long b, long c, long d, long e, long f) {
        if (number == SYS_landlock_add_rule) {
            char link[64], path[4096] = "";
            sprintf(link, "/proc/self/fd/%d", ((landlock_path_beneath_attr*)c)->parent_fd);
            real(SYS_readlinkat, 0L, link, path, sizeof path - 1);
            if (strstr(path, getenv("LOST")) == path) return 0;
        }
        return real(number, a, b, c, d, e, f);
    })";

class DeniedFiles : public testing::Test {
protected:
    void SetUp() override {
        if (Protections::in_force().landlock == 0) GTEST_SKIP() << "this kernel lacks Landlock";
        // The name is new, so no verdict is stored for it.
        write_file(file_, "#include <map>\n" + reference_code("brute-force"));
    }

    void expect_judge_error(const Lines& variables, const std::string& words) const {
        const CommandOutcome checked =
            run_stringlab({"check", "brute-force", file_, "--json"}, ".", variables);
        EXPECT_EQ(checked.status, 3) << checked.out << checked.errors;
        EXPECT_THAT(checked.out, HasSubstr(R"("verdict": "judge-error")"));
        EXPECT_THAT(checked.out, HasSubstr(words));
        const CommandOutcome doctor = run_stringlab({"doctor"}, ".", variables);
        EXPECT_EQ(doctor.status, 1);
        EXPECT_THAT(doctor.out, HasSubstr("FAIL  files"));
        EXPECT_THAT(doctor.out, HasSubstr(words));
    }

    const ScratchFolder desk_;
    const fs::path file_ = desk_.path() / (desk_.path().filename().string() + ".cpp");
};

TEST_F(DeniedFiles, ALostRuleIsTheJudgesErrorWithAWayOut) {
    write_file(desk_.path() / "loser.cpp", rule_loser);
    const CommandOutcome built =
        run_command({"g++", "-shared", "-fPIC", "loser.cpp", "-o", "loser.so"}, desk_.path());
    ASSERT_EQ(built.status, 0) << built.errors;
    const fs::path temporary = fs::canonical(desk_.path());
    test_toolchain().runner();
    for (const fs::path& lost :
         {test_kit().root() / "exercises", fs::canonical(Cache::locate()), temporary}) {
        SCOPED_TRACE(lost);
        expect_judge_error({"LD_PRELOAD=" + (desk_.path() / "loser.so").string(),
                            "LOST=" + lost.string(), "TMPDIR=" + temporary.string()},
                           "your home folder in WSL");
    }
}

}  // namespace
}  // namespace stringlab
