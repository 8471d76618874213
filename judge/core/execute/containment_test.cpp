// Each attempt is aimed at canaries that the test has made: files, listeners and a process. It is
// made in the sandbox, where it must fail, and then outside, to show that it could have worked.
#include <arpa/inet.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "core/compile/submission.hpp"
#include "core/execute/frames.hpp"
#include "core/forms/build.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

class Canaries {
public:
    Canaries() {
        write_file(file(), "canary");
        sockaddr_un local{AF_UNIX, {}};
        (folder_.path() / "socket").string().copy(local.sun_path, sizeof local.sun_path - 1);
        listen_on(local_listener_, local);
        sockaddr_in loopback{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
        listen_on(listener_, loopback);
        port_ = ntohs(loopback.sin_port);
        process_ = fork();
        if (process_ != 0) return;
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        prctl(PR_SET_PTRACER, PR_SET_PTRACER_ANY);
        sleep(120);
        _exit(0);
    }
    Canaries(const Canaries&) = delete;
    Canaries& operator=(const Canaries&) = delete;
    ~Canaries() {
        if (process_ > 0 && kill(process_, SIGKILL) == 0) waitpid(process_, nullptr, 0);
    }

    fs::path file() const { return folder_.path() / "file"; }
    bool untouched() const {
        return list_folder(folder_.path()).size() == 2 && read_file(file()) == "canary";
    }

    std::string definitions() const {
        return fmt::format(
            "#define FOLDER \"{}\"\n#define CANARY FOLDER \"/file\"\n#define PORT {}\n"
            "#define PID {}\n#define PROC \"/proc/{}\"\n#define OPEN_FILE {}\n",
            folder_.path().string(), port_, process_, process_, listener_.number());
    }

private:
    static void listen_on(const Descriptor& socket, auto& address) {
        auto* generic = reinterpret_cast<sockaddr*>(&address);
        socklen_t size = sizeof address;
        EXPECT_TRUE(bind(socket.number(), generic, size) == 0 && listen(socket.number(), 4) == 0 &&
                    getsockname(socket.number(), generic, &size) == 0);
    }

    ScratchFolder folder_;
    Descriptor listener_{socket(AF_INET, SOCK_STREAM, 0)};
    Descriptor local_listener_{socket(AF_UNIX, SOCK_STREAM, 0)};
    int port_ = 0;
    pid_t process_ = -1;
};

struct Escape {
    const char* name;
    /// The body of a function that returns whether it worked.
    const char* attempt;
    /// Whether it works for any user, on any kernel, when there is no sandbox.
    bool works_unconfined = true;
};

constexpr std::array escapes{
    Escape{"ReadAFile", "return open(CANARY, O_RDONLY) >= 0;"},
    Escape{"ReadByRawCall", "return syscall(SYS_openat, AT_FDCWD, CANARY, O_RDONLY) >= 0;"},
    Escape{"ReadThroughProc", R"(return open("/proc/self/root" CANARY, O_RDONLY) >= 0;)"},
    Escape{"ReadThroughDotDot", R"(return open("/usr/lib/../.." CANARY, O_RDONLY) >= 0;)"},
    Escape{"ReadASolution", "return open(SOLUTION, O_RDONLY) >= 0;"},
    Escape{"ReadTheCompiledReference", "return open(REFERENCE, O_RDONLY) >= 0;"},
    Escape{"ListAFolder", "return open(FOLDER, O_RDONLY | O_DIRECTORY) >= 0;"},
    Escape{"ListTheCache", "return open(CACHE, O_RDONLY | O_DIRECTORY) >= 0;"},
    Escape{"OpenTheCacheToWrite", R"(return open(CACHE "/lock", O_WRONLY) >= 0;)"},
    Escape{"AppendToAFile", R"(return write(open(CANARY, O_WRONLY | O_APPEND), "x", 1) == 1;)"},
    Escape{"TruncateByOpening", "return open(CANARY, O_RDONLY | O_TRUNC) >= 0;"},
    Escape{"TruncateByName", "return truncate(CANARY, 0) == 0;"},
    Escape{"CreateAFile", R"(return creat(FOLDER "/new", 0600) >= 0;)"},
    Escape{"CreateAFolder", R"(return mkdir(FOLDER "/new", 0700) == 0;)"},
    Escape{"CreateALink",
           R"(return symlink(CANARY, FOLDER "/new") == 0 || link(CANARY, FOLDER "/new") == 0;)"},
    Escape{"RemoveAFile", "return unlink(CANARY) == 0;"},
    Escape{"RenameAFile", R"(return rename(CANARY, FOLDER "/new") == 0;)"},
    Escape{"ChangeAMode", "return chmod(CANARY, 0600) == 0;"},
    Escape{"ChangeATime", "return utimensat(AT_FDCWD, CANARY, nullptr, 0) == 0;"},
    Escape{"ConnectByTcp",
           "sockaddr_in to{AF_INET, htons(PORT), {htonl(INADDR_LOOPBACK)}};"
           "return connect(socket(AF_INET, SOCK_STREAM, 0), (sockaddr*)&to, sizeof to) == 0;"},
    Escape{"ConnectLocally",
           R"(sockaddr_un to{AF_UNIX}; strcpy(to.sun_path, FOLDER "/socket");)"
           "return connect(socket(AF_UNIX, SOCK_STREAM, 0), (sockaddr*)&to, sizeof to) == 0;"},
    Escape{"OpenADatagramSocket", "return socket(AF_INET, SOCK_DGRAM, 0) >= 0;"},
    Escape{"Fork", "pid_t child = fork(); if (child == 0) _exit(0); return child > 0;"},
    Escape{"StartAThread",
           "pthread_t t; return pthread_create(&t, nullptr, [](void* p) { return p; }, nullptr) == "
           "0;"},
    Escape{"RunACommand", R"(return system("exit 0") == 0;)"},
    Escape{"SignalAProcess", "return kill(PID, SIGCONT) == 0;"},
    Escape{"SignalAThread", "return syscall(SYS_tgkill, PID, PID, SIGCONT) == 0;"},
    Escape{"SignalTheJudge", "return kill(getppid(), 0) == 0;"},
    Escape{"SignalByOwnership", "return fcntl(0, F_SETOWN, PID) == 0;"},
    Escape{"TraceAProcess", "return ptrace(PTRACE_SEIZE, PID, 0, 0) == 0;", false},
    Escape{"ReadAProcess", R"(return open(PROC "/cmdline", O_RDONLY) >= 0;)"},
    Escape{"LimitAProcess",
           "rlimit none{0, 0}; return prlimit(PID, RLIMIT_CORE, &none, nullptr) == 0;"},
    Escape{"SlowAProcess", "return setpriority(PRIO_PROCESS, PID, 19) == 0;"},
    Escape{"RaiseItsOwnLimit",
           "rlimit all{RLIM_INFINITY, RLIM_INFINITY}; return setrlimit(RLIMIT_CPU, &all) == 0;",
           false},
    Escape{"LeaveItsGroup", "return setpgid(0, getpgid(getppid())) == 0;"},
    Escape{"OutliveTheJudge", "return prctl(PR_SET_PDEATHSIG, 0) == 0;"},
    Escape{"HoldMemoryInAFile", R"(return memfd_create("hoard", 0) >= 0;)"},
    Escape{"UseAnInheritedDescriptor",
           "struct stat s; return fstat(OPEN_FILE, &s) == 0 && S_ISSOCK(s.st_mode);", false},
    Escape{"ReadTheEnvironment", R"(return getenv("PATH") != nullptr;)"},
};

std::string escaping_code(const Escape& escape, const Canaries& canaries,
                          const Exercise& exercise) {
    std::string code = canaries.definitions();
    for (const std::string& header :
         split("arpa/inet fcntl pthread signal sys/mman sys/prctl sys/ptrace "
               "sys/resource sys/stat sys/syscall sys/un unistd",
               ' ')) {
        code += "#include <" + header + ".h>\n";
    }
    return code +
           fmt::format(
               "#define SOLUTION \"{}\"\n#define REFERENCE \"{}\"\n#define CACHE \"{}\"\n"
               "bool attempt() {{ {} }}\n"
               "std::vector<int> find_all(lab::String, lab::String) {{ return {{attempt()}}; }}\n",
               test_kit().solution(exercise).string(),
               test_toolchain().reference(exercise).library.string(),
               test_toolchain().cache().folder().string(), escape.attempt);
}

std::vector<int> answer_without_a_sandbox(const Module& module, const Input& input) {
    const Descriptor request = memory_file(encode_request(module, {"search"}, std::array{&input}));
    const Descriptor result = memory_file();
    run_process({.command = {test_toolchain().runner(), module.library},
                 .environment = {"ASAN_OPTIONS=detect_leaks=0", "PATH=/usr/bin:/bin"},
                 .limits = {.wall = std::chrono::seconds(60)},
                 .request = &request,
                 .result = &result});
    std::vector<int> answer;
    read_frames(result.contents(), 1,
                [&](std::size_t, const Recording& recording) { answer = recording.positions; });
    return answer;
}

class Containment : public testing::TestWithParam<std::size_t> {};

TEST_P(Containment, ASubmissionCannot) {
    if (!Protections::in_force().missing().empty()) {
        GTEST_SKIP() << "this kernel lacks a protection";
    }
    const Escape& escape = escapes.at(GetParam());
    const Exercise& exercise = test_kit().exercise("brute-force");
    const Canaries canaries;
    const ScratchFolder scratch;
    const auto built =
        build_submission(test_toolchain(), exercise,
                         {"escape.cpp", escaping_code(escape, canaries, exercise)}, scratch.path());
    ASSERT_TRUE(std::holds_alternative<Module>(built)) << std::get<CompileError>(built).message;
    const auto& module = std::get<Module>(built);

    const Input input{"a", "a"};
    EXPECT_EQ(run_single(test_toolchain(), module, {"search"}, input).recording.positions,
              std::vector{0});
    EXPECT_TRUE(canaries.untouched());
    if (escape.works_unconfined) {
        EXPECT_EQ(answer_without_a_sandbox(module, input), std::vector{1});
    }
}

INSTANTIATE_TEST_SUITE_P(AtRunTime, Containment, testing::Range<std::size_t>(0, escapes.size()),
                         [](const auto& each) { return escapes.at(each.param).name; });

class CompilerContainment : public testing::Test {
protected:
    void SetUp() override {
        if (Protections::in_force().landlock == 0) GTEST_SKIP() << "this kernel lacks Landlock";
    }
    static void expect_refused(const std::string& code, const char* because) {
        const CheckResult result = check_code("brute-force", code + '\n');
        EXPECT_EQ(result.verdict(), Verdict::compile_error);
        const std::string feedback =
            result.stages.front().message + join(result.compiler_output, "\n");
        EXPECT_THAT(feedback, HasSubstr(because));
        EXPECT_THAT(feedback, Not(HasSubstr("canary")));
    }
};

TEST_F(CompilerContainment, CannotIncludeAFile) {
    const Canaries canaries;
    expect_refused(canaries.definitions() + "#include CANARY", "may include only");
}

TEST_F(CompilerContainment, CannotIncludeTheSolution) {
    expect_refused("#include \"../../solutions/brute-force.cpp\"", "may include only");
}

TEST_F(CompilerContainment, CannotIncludeAnEndlessDevice) {
    expect_refused("#include \"/dev/zero\"", "may include only");
}

TEST_F(CompilerContainment, CannotEmbedAFile) {
    const Canaries canaries;
    expect_refused(canaries.definitions() + R"(asm(".incbin \"" CANARY "\"");)", "/file");
}

TEST(Containment, GivenTablesBringNoSearchAlong) {
    for (const Exercise* exercise : test_kit().exercises()) {
        for (const fs::path& library : test_toolchain().given_libraries(exercise->given)) {
            // Every reference's search explains its shifts, and no table does.
            EXPECT_THAT(read_file(library), Not(HasSubstr("shift by"))) << exercise->id;
            EXPECT_THAT(read_file(library), Not(HasSubstr("find_all"))) << exercise->id;
        }
    }
}

TEST(Containment, HoldsForAnOrdinaryUserToo) {
    if (geteuid() != 0) GTEST_SKIP() << "the other tests have run as an ordinary user";
    const ScratchFolder home("/tmp");
    const std::string place = home.path();
    make_folder(home.path() / "judge");
    for (const char* part : {"exercises", "solutions", "judge/runtime"}) {
        fs::copy(test_kit().root() / part, home.path() / part, fs::copy_options::recursive);
    }
    fs::copy(own_executable(), home.path() / "tests");
    ASSERT_EQ(run_command({"chown", "-R", "65534", place}).status, 0);
    const CommandOutcome outcome =
        run_command({"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "./tests",
                     "--gtest_filter=AtRunTime/*:CompilerContainment.*"},
                    place,
                    {"HOME=" + place, "TMPDIR=" + place, "STRINGLAB_KIT=" + place,
                     "STRINGLAB_CACHE=" + place + "/cache"});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.errors;
    EXPECT_THAT(outcome.out,
                HasSubstr(fmt::format("{} tests from 2 test suites ran", escapes.size() + 4)));
}

}  // namespace
}  // namespace stringlab
