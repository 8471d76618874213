#include "runner.hpp"

#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <iostream>

#include "../counting/recorder.hpp"
#include "../drivers/driver.hpp"
#include "../protocol/wire.hpp"
#include "faults.hpp"
#include "film.hpp"

namespace stringlab::runtime {
namespace {

/// Forgetting to free is no fault, so the process is replaced before leaks become a burden.
constexpr std::int64_t tolerated_leaks = std::int64_t{128} << 20;
/// With one more recording, this stays within the limit on the size of a file.
constexpr std::size_t most_result_bytes = std::size_t{16} << 20;

std::string_view map_request() {
    const auto size = static_cast<std::size_t>(lseek(request_descriptor, 0, SEEK_END));
    void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, request_descriptor, 0);
    if (bytes == MAP_FAILED) leave();
    close(request_descriptor);
    return {static_cast<const char*>(bytes), size};
}

void send_frame(Frame frame) {
    const auto byte = static_cast<char>(frame);
    send({&byte, 1});
}

lab::driver::Call* load(const char* path, const std::string& call) {
    void* module = dlopen(path, RTLD_NOW);
    if (module == nullptr) {
        const std::string error = dlerror();
        const bool undefined = error.find("undefined symbol") != std::string::npos;
        fail(undefined ? Fault::Kind::undefined_symbol : Fault::Kind::memory, error.c_str());
    }
    void* function = dlsym(module, ("lab_" + call).c_str());
    if (function == nullptr) fail(Fault::Kind::undefined_symbol, dlerror());
    set_module(function);
    return reinterpret_cast<lab::driver::Call*>(function);
}

const char* why_left_out(LeftOut reason) {
    if (reason == LeftOut::letters) return phrase("your way of reading cannot hold this input");
    if (reason == LeftOut::size) {
        return phrase("this input does not fit the array that you read it into");
    }
    return phrase(
        "this input holds a NUL, which ends a C string. To search it, take a std::string, "
        "or a char* with its length");
}

void run_case(lab::driver::Call* call, const Input& input, const Request& request,
              Recording& recording) {
    const Detail detail = request.detail;
    const auto [pattern, text] = lab::detail::begin_case(input, detail, recording, request.feed);
    const lab::driver::Input view{pattern, text, input.size, input.operations};
    lab::driver::Report report(view, recording, detail == Detail::full);
    begin_limits();
    try {
        call(view, report);
    } catch (const CaseBroken&) {
        // The recording says which rule.
    } catch (const CaseLeftOut& left_out) {
        const bool is_wanted = request.detail == Detail::full || request.call == "tally";
        if (is_wanted) fail(Fault::Kind::crash, why_left_out(left_out.reason));
        recording.left_out = left_out.reason;
    }
    lab::detail::end_case();
    recording.counts.heap = peak_heap();
}

void run(const char* module) {
    wire::Reader reader(map_request());
    const auto request = reader.read<Request>();
    // What a shown case prints must survive a crash.
    if (request.detail == Detail::full) {
        std::setvbuf(stdout, nullptr, _IONBF, 0);
        std::cout << std::unitbuf;
    }
    install_fault_handlers(request.limits);
    send_frame(Frame::ready);
    lab::driver::Call* call = load(module, request.call);

    wire::Writer writer;
    std::size_t sent = 0;
    Input input;
    std::vector<Event> spare_events;
    for (std::uint32_t done = 0; done < request.cases; ++done) {
        if (done > 0 && (leaked_heap() > tolerated_leaks || sent > most_result_bytes)) {
            return send_frame(Frame::restart);
        }
        Recording recording;
        recording.events.swap(spare_events);
        {
            const OwnMemory own;
            reader(input);
        }
        begin_film(recording, request.moments);
        run_case(call, input, request, recording);

        const OwnMemory own;
        writer.clear();
        writer(Frame::recording, recording);
        send(writer.bytes());
        sent += writer.bytes().size();
        recording.events.clear();
        recording.events.swap(spare_events);
    }
    send_frame(Frame::done);
}

}  // namespace
}  // namespace stringlab::runtime

// An exception must find no handler: std::terminate then sees the stack that threw it.
int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
    if (argc == 2) stringlab::runtime::run(argv[1]);
    stringlab::runtime::leave();
}
