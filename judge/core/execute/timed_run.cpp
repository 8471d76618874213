#include "core/execute/timed_run.hpp"

#include <cmath>

#include "core/execute/module_launch.hpp"
#include "runtime/protocol/wire.hpp"

namespace stringlab {
namespace {

std::optional<std::vector<Timing>> read_timings(std::string_view bytes, std::size_t jobs) {
    std::vector<Timing> timings(jobs);
    try {
        wire::Reader reader(bytes);
        for (Timing& timing : timings) {
            reader(timing);
            if (!std::isfinite(timing.nanoseconds) || timing.nanoseconds <= 0) return std::nullopt;
        }
    } catch (const wire::Malformed&) {
        return std::nullopt;
    }
    return timings;
}

}  // namespace

TimedRun::TimedRun(fs::path timer, const std::vector<Job>& jobs, std::chrono::nanoseconds budget,
                   CaseLimits limits)
    : timer_(std::move(timer)), jobs_(jobs.size()), limits_(limits) {
    wire::Writer writer;
    writer(TimingRequest{static_cast<std::uint64_t>(budget.count()),
                         static_cast<std::uint32_t>(jobs.size())});
    for (const Job& job : jobs) writer(job);
    request_ = memory_file(writer.bytes());

    cpu_ = std::chrono::ceil<std::chrono::seconds>((Milliseconds(limits.cpu_ms) + budget) *
                                                   std::ssize(jobs));
    address_bytes_ = 2 * writer.bytes().size() + (2 * limits.memory_mib + 256) * mebibyte;
}

std::optional<std::vector<Timing>> TimedRun::time(const Module& module) const {
    const Descriptor answer = memory_file();
    Launch launch = module_launch(timer_, module, limits_, cpu_);
    launch.limits.address_bytes = address_bytes_;
    launch.request = &request_;
    launch.result = &answer;
    if (!run_process(launch).succeeded()) return std::nullopt;
    return read_timings(answer.contents(), jobs_);
}

}  // namespace stringlab
