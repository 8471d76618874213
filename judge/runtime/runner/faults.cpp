#include "faults.hpp"

#include <cxxabi.h>
#include <dlfcn.h>
#include <link.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <new>
#include <utility>

#include "../protocol/phrase.hpp"
#include "../protocol/wire.hpp"
#include "film.hpp"

// The sanitizers' interfaces. Their headers are not installed with every compiler.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" {
const char* __asan_get_report_description();
int __asan_get_report_access_type();
std::size_t __sanitizer_get_allocated_size(const volatile void* block);
void __sanitizer_set_report_fd(void* descriptor);
int __sanitizer_get_ownership(const volatile void* block);
int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void*, std::size_t),
                                              void (*)(const volatile void*));
void __ubsan_get_current_report_data(const char** kind, const char** message, const char** file,
                                     unsigned* line, unsigned* column, char** address);
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace stringlab::runtime {
namespace {

constexpr std::uint32_t tick_ms = 50;
constexpr int closed_descriptor = 1000;
constexpr std::size_t deepest_stack = 48;
using Sentence = std::array<char, 400>;

struct Watch {
    CaseLimits limits;
    std::atomic<std::uint32_t> ticks = 0;
    off_t printed_at_first_tick = 0;
    std::int64_t heap = 0;
    std::int64_t heap_at_start = 0;
    std::int64_t peak = 0;
    bool own_memory = false;
    bool failing = false;
    const link_map* module = nullptr;
} watch;

struct Frames {
    std::array<std::uint64_t, deepest_stack> offsets{};
    std::uint32_t count = 0;
    int visited = 0;
};

const link_map* module_of(const void* address) {
    Dl_info info{};
    void* map = nullptr;
    return dladdr1(address, &info, &map, RTLD_DL_LINKMAP) != 0 ? static_cast<link_map*>(map)
                                                               : nullptr;
}

_Unwind_Reason_Code add_frame(_Unwind_Context* context, void* argument) {
    Frames& frames = *static_cast<Frames*>(argument);
    int interrupted = 0;
    std::uintptr_t address = _Unwind_GetIPInfo(context, &interrupted);
    if (interrupted == 0) --address;  // A return address is just past the call.
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    if (watch.module != nullptr && module_of(reinterpret_cast<void*>(address)) == watch.module) {
        frames.offsets[frames.count++] = address - watch.module->l_addr;
    }
    const bool enough = frames.count == deepest_stack || ++frames.visited > 200;
    return enough ? _URC_END_OF_STACK : _URC_NO_REASON;
}

Frames unwind() {
    Frames frames;
    _Unwind_Backtrace(add_frame, &frames);
    return frames;
}

/// Fills the one {} of the message, and needs no memory for that.
[[noreturn]] void crash(const char* message, const char* value) {
    Sentence sentence{};
    const char* place = std::strchr(message, '{');
    std::snprintf(sentence.data(), sentence.size(), "%.*s%s%s", static_cast<int>(place - message),
                  message, value, std::strchr(place, '}') + 1);
    fail(Fault::Kind::crash, sentence.data());
}

void on_tick(int /*signal*/) {
    if (watch.failing) return;
    const off_t printed = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    if (++watch.ticks == 1) watch.printed_at_first_tick = printed;
    if (watch.ticks * tick_ms <= watch.limits.cpu_ms) return;
    // A loop that flushes each short line runs out of time before it has printed the limit.
    constexpr off_t flood = 1 << 18;
    if (printed - watch.printed_at_first_tick > flood) fail(Fault::Kind::output, "");
    fail(Fault::Kind::time, "");
}

void on_signal(int signal) {
    if (signal == SIGXFSZ) fail(Fault::Kind::output, "");
    if (signal == SIGFPE) fail(Fault::Kind::crash, phrase("a division by zero"));
    fail(Fault::Kind::crash, phrase("a function ended without returning a value"));
}

[[noreturn]] void on_terminate() {
    if (!std::current_exception()) fail(Fault::Kind::crash, phrase("std::terminate was called"));
    try {
        throw;
    } catch (const std::bad_alloc&) {
        fail(Fault::Kind::memory, "");
    } catch (const std::exception& error) {
        crash(phrase("an exception was not caught: {}"), error.what());
    } catch (...) {
        fail(Fault::Kind::crash, phrase("an exception was not caught"));
    }
}

void on_exit_call() {
    fail(Fault::Kind::crash, phrase("exit() ended the program. Use `return` to give the result."));
}

void on_allocation(const volatile void* /*block*/, std::size_t size) {
    watch.heap += static_cast<std::int64_t>(size);
    if (watch.own_memory) watch.heap_at_start += static_cast<std::int64_t>(size);
    watch.peak = std::max(watch.peak, watch.heap - watch.heap_at_start);
    const bool over = watch.peak > (std::int64_t{watch.limits.memory_mib} << 20);
    if (over && !watch.failing) fail(Fault::Kind::memory, "");
}

void on_release(const volatile void* block) {
    if (__sanitizer_get_ownership(block) == 0) return;
    const auto size = static_cast<std::int64_t>(__sanitizer_get_allocated_size(block));
    watch.heap -= size;
    if (watch.own_memory) watch.heap_at_start -= size;
}

[[noreturn]] void on_address_error() {
    const char* kind = __asan_get_report_description();
    const auto is = [kind](const char* part) { return std::strstr(kind, part) != nullptr; };
    const auto fail_either = [](const char* write, const char* read) {
        fail(Fault::Kind::crash, __asan_get_report_access_type() != 0 ? write : read);
    };
    if (is("stack-overflow")) {
        fail(Fault::Kind::crash,
             phrase("the stack overflowed: a recursion does not end, or a local array is huge"));
    }
    if (is("size-too-big") || is("out-of-memory") || is("overflow-size") || is("calloc")) {
        fail(Fault::Kind::memory, "");
    }
    if (is("buffer-")) {
        fail_either(phrase("a write outside an array"), phrase("a read outside an array"));
    }
    if (is("use-after-free")) {
        fail_either(phrase("a write of memory that has been freed"),
                    phrase("a read of memory that has been freed"));
    }
    if (is("use-after-")) {
        fail_either(phrase("a write of a local variable that no longer exists"),
                    phrase("a read of a local variable that no longer exists"));
    }
    if (is("double-free")) fail(Fault::Kind::crash, phrase("the same memory is freed twice"));
    if (is("free") || is("mismatch")) {
        fail(Fault::Kind::crash, phrase("delete does not match its new"));
    }
    if (is("null") || is("wild") || is("unknown") || is("signal")) {
        fail(Fault::Kind::crash,
             phrase("a null or invalid pointer is used, or an index is far too large"));
    }
    crash(phrase("a memory error ({})"), kind);
}

/// Returns unless the case is filmed. It allocates, so it is not for the timer's faults.
void leave_with_film() {
    const Recording* recording = cut_film();
    if (recording == nullptr) return;
    wire::Writer writer;
    writer(Frame::recording, *recording, Frame::done);
    send(writer.bytes());
    leave();
}

}  // namespace

void install_fault_handlers(CaseLimits limits) {
    watch.limits = limits;
    unwind();  // The unwinder sets itself up now, and not inside a signal handler.
    struct sigaction action {};
    action.sa_flags = SA_RESTART | SA_ONSTACK;
    action.sa_handler = on_signal;
    for (const int signal : {SIGFPE, SIGILL, SIGTRAP, SIGXFSZ}) {
        sigaction(signal, &action, nullptr);
    }
    action.sa_handler = on_tick;
    sigaction(SIGPROF, &action, nullptr);
    constexpr timeval tick{0, suseconds_t{tick_ms} * 1000};
    constexpr itimerval timer{tick, tick};
    setitimer(ITIMER_PROF, &timer, nullptr);

    // The sanitizer begins some reports before its hook is called. They are not the student's
    // prints. NOLINTNEXTLINE(performance-no-int-to-ptr)
    __sanitizer_set_report_fd(reinterpret_cast<void*>(std::intptr_t{closed_descriptor}));
    std::set_terminate(on_terminate);
    std::atexit(on_exit_call);
    __sanitizer_install_malloc_and_free_hooks(on_allocation, on_release);
}

void set_module(const void* address) {
    watch.module = module_of(address);
}

Stack current_stack() {
    const Frames frames = unwind();
    return {frames.offsets.begin(), frames.offsets.begin() + frames.count};
}

void begin_limits() {
    watch.ticks = 0;
    watch.heap_at_start = watch.heap;
    watch.peak = 0;
}

std::uint64_t peak_heap() {
    return static_cast<std::uint64_t>(watch.peak);
}

std::int64_t leaked_heap() {
    return watch.heap;
}

OwnMemory::OwnMemory() : was_own_(std::exchange(watch.own_memory, true)) {}

OwnMemory::~OwnMemory() {
    watch.own_memory = was_own_;
}

void send(std::string_view bytes) {
    while (!bytes.empty()) {
        const long written = syscall(SYS_write, result_descriptor, bytes.data(), bytes.size());
        if (written <= 0) leave();
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
}

void fail(Fault::Kind kind, const char* what) {
    if (std::exchange(watch.failing, true)) leave();
    if (kind == Fault::Kind::crash || kind == Fault::Kind::steps) leave_with_film();
    const Frames frames = unwind();
    // The wire form of Frame::fault and a Fault, written piece by piece to avoid allocating.
    const auto put = [](const auto& value) {
        send({reinterpret_cast<const char*>(&value), sizeof value});
    };
    const std::string_view sentence = what;
    put(Frame::fault);
    put(kind);
    put(static_cast<std::uint32_t>(sentence.size()));
    send(sentence);
    put(frames.count);
    for (std::uint32_t i = 0; i < frames.count; ++i) put(frames.offsets[i]);
    leave();
}

void leave() {
    _exit(0);
}

}  // namespace stringlab::runtime

// The hooks that the sanitizers and the libraries call in place of printing their reports.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, cert-dcl58-cpp)
extern "C" void __asan_on_error() {
    stringlab::runtime::on_address_error();
}

// abort() would raise a signal, which the sandbox forbids.
extern "C" void abort() noexcept {
    stringlab::runtime::fail(stringlab::Fault::Kind::crash,
                             stringlab::phrase("abort() was called"));
}

extern "C" [[noreturn]] void __assert_fail(const char* condition, const char* /*file*/,
                                           unsigned /*line*/, const char* /*function*/) noexcept {
    stringlab::runtime::crash(stringlab::phrase("the assertion `{}` failed"), condition);
}

extern "C" void __ubsan_on_report() {
    const char* kind = nullptr;
    const char* message = nullptr;
    const char* file = nullptr;
    unsigned line = 0;
    unsigned column = 0;
    char* address = nullptr;
    __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
    if (std::strstr(message, "0x") != nullptr || std::strstr(message, "null pointer") != nullptr) {
        message = stringlab::phrase("a null, uninitialised or invalid pointer is used");
    }
    stringlab::runtime::fail(stringlab::Fault::Kind::crash, message);
}

namespace std {
void __glibcxx_assert_fail(const char* /*file*/, int /*line*/, const char* function,
                           const char* condition) noexcept {
    const auto has = [](const char* text, const char* part) {
        return text != nullptr && std::strstr(text, part) != nullptr;
    };
    const char* container = stringlab::phrase("a container");
    if (has(function, "basic_string")) container = stringlab::phrase("a std::string");
    if (has(function, "array")) container = stringlab::phrase("a std::array");
    if (has(function, "vector")) container = stringlab::phrase("a vector");
    if (has(function, "operator[]")) {
        stringlab::runtime::crash(stringlab::phrase("an index is outside {:s}"), container);
    }
    if (has(condition, "empty")) {
        stringlab::runtime::crash(stringlab::phrase("{:s} is empty here"), container);
    }
    stringlab::runtime::crash(stringlab::phrase("the standard library's check `{}` failed"),
                              condition != nullptr ? condition : "");
}
}  // namespace std
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, cert-dcl58-cpp)
