// Boost.Process v1 forks and executes. The deadline, the waiting and the descriptors are kept here,
// because its own wait_for, terminate and pipes are not safe among threads.
#include "base/process/launch.hpp"

#include <boost/version.hpp>
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <utility>

// Boost asks a feature macro that glibc has long dropped.
#define BOOST_POSIX_HAS_VFORK 1
#if BOOST_VERSION >= 108600
#include <boost/process/v1/child.hpp>
#include <boost/process/v1/extend.hpp>
#include <boost/process/v1/posix.hpp>
namespace bp = boost::process::v1;
#else
#include <boost/process/child.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/posix.hpp>
namespace bp = boost::process;
#endif

#include "base/error.hpp"
#include "base/process/supervise.hpp"
#include "base/stop.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr int given_descriptors = 5;

/// A child's descriptors 0 to 4 are overwritten, so nothing that it needs may have such a number.
[[maybe_unused]] const bool low_descriptors_taken = []() noexcept {
    int number = 0;
    while (number >= 0 && number < given_descriptors) {
        number = open("/dev/null", O_RDWR | O_CLOEXEC);
    }
    return close(number) == 0;
}();

bool set_limit(int resource, rlim_t soft, rlim_t hard) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0) return false;
    limit = {std::min(soft, limit.rlim_max), std::min(hard, limit.rlim_max)};
    return setrlimit(resource, &limit) == 0;
}

/// Each sandbox holds some twenty descriptors, so the judge takes all that it may. Its children get
/// the limit that it started with.
const rlim_t usual_descriptor_limit = []() noexcept {
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_NOFILE, &limit);
    set_limit(RLIMIT_NOFILE, RLIM_INFINITY, RLIM_INFINITY);
    return limit.rlim_cur;
}();

bool apply_limits(const ProcessLimits& limits) {
    constexpr rlim_t stack = 64 * mebibyte;
    const auto cpu = static_cast<rlim_t>(limits.cpu.count());
    const rlim_t address = limits.address_bytes.value_or(RLIM_INFINITY);
    return set_limit(RLIMIT_CPU, cpu, cpu + 1) && set_limit(RLIMIT_CORE, 0, 0) &&
           set_limit(RLIMIT_FSIZE, limits.file_bytes, limits.file_bytes) &&
           set_limit(RLIMIT_STACK, stack, stack) && set_limit(RLIMIT_AS, address, address);
}

void close_others_on_exec() {
    constexpr unsigned on_exec = 1U << 2U;
    if (syscall(SYS_close_range, given_descriptors, ~0U, on_exec) == 0) return;
    for (int number = given_descriptors; number < 4096; ++number) {
        fcntl(number, F_SETFD, FD_CLOEXEC);
    }
}

void reset_signals() {
    for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
}

/// What the child does between fork and exec, where it may not allocate.
class ChildSetup {
public:
    ChildSetup(const Launch& launch, const Descriptor& output)
        : launch_(launch), nothing_(open("/dev/null", O_RDONLY | O_CLOEXEC)) {
        const auto number = [](const Descriptor* chosen, const Descriptor& usual) {
            return (chosen != nullptr ? *chosen : usual).number();
        };
        descriptors_ = {nothing_.number(), output.number(), number(launch.errors, output),
                        number(launch.request, nothing_), number(launch.result, nothing_)};
        for (const std::string& variable : launch.environment) {
            environment_.push_back(const_cast<char*>(variable.c_str()));
        }
        environment_.push_back(nullptr);
        if (launch.sandbox) confinement_.emplace(*launch.sandbox);
    }

    char** environment() { return environment_.data(); }

    void throw_if_denied() const {
        if (confinement_) confinement_->throw_if_denied();
    }

    bool enter() {
        // A group of its own, so that Ctrl-C reaches the judge alone and one kill ends it all.
        if (setpgid(0, 0) != 0) return false;
        if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != judge_) return false;
        reset_signals();
        for (int number = 0; number < given_descriptors; ++number) {
            if (dup2(descriptors_[number], number) < 0) return false;
        }
        close_others_on_exec();
        if (chdir(launch_.directory.c_str()) != 0 || !apply_limits(launch_.limits)) return false;
        if (confinement_) {
            // The same addresses on every run, where that is allowed. Older sanitizers need it.
            personality(ADDR_NO_RANDOMIZE);
            if (!confinement_->enter()) return false;
        }
        return set_limit(RLIMIT_NOFILE, usual_descriptor_limit, RLIM_INFINITY);
    }

private:
    const Launch& launch_;
    pid_t judge_ = getpid();
    Descriptor nothing_;
    std::array<int, given_descriptors> descriptors_{};
    std::vector<char*> environment_;
    std::optional<Confinement> confinement_;
};

pid_t start(const Launch& launch, ChildSetup& setup) {
    const std::string& name = launch.command.front();
    const std::vector<fs::path> programs = find_programs(name);
    if (programs.empty()) throw JudgeFault(fmt::format("cannot find the program {}", name));
    // Boost's own `exe` and `args` would quote and unquote the words.
    std::string program = programs.front();
    std::vector<char*> arguments{program.data()};
    for (std::size_t i = 1; i < launch.command.size(); ++i) {
        arguments.push_back(const_cast<char*>(launch.command[i].c_str()));
    }
    arguments.push_back(nullptr);

    const auto before_exec = [&](auto& executor) {
        executor.exe = program.c_str();
        executor.cmd_line = arguments.data();
        executor.env = setup.environment();
        if (setup.enter()) return;
        executor.set_error(std::error_code(errno, std::system_category()), "confining it");
        _exit(EXIT_FAILURE);
    };
    try {
        // vfork, because copying the page tables would cost more than the rest of the start.
        bp::child child(bp::posix::use_vfork, bp::extend::on_exec_setup = before_exec);
        child.detach();
        return child.id();
    } catch (const std::system_error& error) {
        setup.throw_if_denied();
        throw JudgeFault(fmt::format("cannot start {}: {}", name, error.what()));
    }
}

}  // namespace

Ending run_process(const Launch& launch) {
    throw_if_stopped();
    const Descriptor output = memory_file();
    ChildSetup setup(launch, output);
    Ending ending = supervise(start(launch, setup), launch.limits);
    ending.output = output.contents(launch.output_to_keep);
    return ending;
}

std::vector<fs::path> find_programs(const std::string& name) {
    std::vector<std::string> folders{"."};
    if (!contains(name, "/")) folders = split(environment("PATH").value_or("/usr/bin:/bin"), ':');
    std::vector<fs::path> found;
    for (const std::string& folder : folders) {
        const fs::path path = fs::path(folder) / name;
        std::error_code ignored;
        if (access(path.c_str(), X_OK) == 0 && fs::is_regular_file(path, ignored)) {
            found.push_back(fs::absolute(path));
        }
    }
    return found;
}

std::vector<std::string> inherited_environment() {
    std::vector<std::string> variables;
    for (char** variable = environ; *variable != nullptr; ++variable) {
        variables.emplace_back(*variable);
    }
    return variables;
}

}  // namespace stringlab
