// Loads a plain build of a matcher and times its find_all, preprocessing included.
#include <dlfcn.h>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>

#include "../protocol/protocol.hpp"
#include "../protocol/wire.hpp"
#include "timing.hpp"
#include "types.hpp"

namespace stringlab {
namespace {

using FindAll = std::vector<int>(lab::String, lab::String);
constexpr const char* find_all_symbol = "_Z8find_allN3lab6StringES0_";

std::uint64_t now(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<std::uint64_t>(time.tv_sec) * 1'000'000'000 + time.tv_nsec;
}

/// A processor learns every branch of a search that is repeated on a short text, and then runs it
/// several times faster than it would on a new one. Random branches push those lessons out.
void make_the_processor_forget() {
    constexpr int branches = 200'000;
    static std::uint64_t noise = 1;
    [[maybe_unused]] volatile int heads = 0;
    for (int i = 0; i < branches; ++i) {
        noise = noise * 6364136223846793005U + 1442695040888963407U;
        if (noise >> 63U != 0) heads = i;
    }
}

/// The first run also pays for fresh memory, so it stands alone only if it is long.
bool wants_another_run(int runs, std::uint64_t spent_ns, std::uint64_t budget_ns) {
    constexpr int long_run = 5;
    return runs == 0 || spent_ns < (runs == 1 ? long_run * budget_ns : budget_ns);
}

Timing time_job(FindAll* find_all, const std::vector<Input>& job, std::uint64_t budget_ns) {
    std::vector<std::vector<int>> answers(job.size());
    std::uint64_t least = UINT64_MAX;
    const std::uint64_t began = now(CLOCK_THREAD_CPUTIME_ID);
    for (int runs = 0; wants_another_run(runs, now(CLOCK_THREAD_CPUTIME_ID) - began, budget_ns);
         ++runs) {
        make_the_processor_forget();
        // The first clock leaves out other programs' turns, and the second is quicker to read.
        const std::uint64_t cpu_start = now(CLOCK_THREAD_CPUTIME_ID);
        const std::uint64_t start = now(CLOCK_MONOTONIC);
        for (std::size_t i = 0; i < job.size(); ++i) {
            answers[i] = find_all(job[i].pattern, job[i].text);
        }
        const std::uint64_t elapsed = now(CLOCK_MONOTONIC) - start;
        least = std::min({least, elapsed, now(CLOCK_THREAD_CPUTIME_ID) - cpu_start});
    }

    Timing timing{static_cast<double>(std::max<std::uint64_t>(least, 1)), {}};
    for (const std::vector<int>& answer : answers) timing.found.push_back(Tally::of(answer));
    return timing;
}

bool run(const char* library) {
    // Otherwise each run returns its tables' memory to the system, and the next waits for it again.
    mallopt(M_TRIM_THRESHOLD, 1 << 28);
    mallopt(M_MMAP_THRESHOLD, 1 << 25);

    const auto size = static_cast<std::size_t>(lseek(request_descriptor, 0, SEEK_END));
    void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, request_descriptor, 0);
    close(request_descriptor);  // The next module is timed on the same file.
    // Lazily, because a student's file need not define the tables that its search does without.
    void* module = dlopen(library, RTLD_LAZY);
    if (bytes == MAP_FAILED || module == nullptr) return false;
    void* adapter = dlsym(module, (std::string("__wrap_") + find_all_symbol).c_str());
    auto* find_all =
        reinterpret_cast<FindAll*>(adapter != nullptr ? adapter : dlsym(module, find_all_symbol));
    if (find_all == nullptr) return false;

    wire::Reader reader({static_cast<const char*>(bytes), size});
    wire::Writer writer;
    const auto request = reader.read<TimingRequest>();
    std::vector<Input> job;
    for (std::uint32_t done = 0; done < request.jobs; ++done) {
        reader(job);
        writer(time_job(find_all, job, request.budget_ns));
    }
    const std::string_view answer = writer.bytes();
    return write(result_descriptor, answer.data(), answer.size()) == std::ssize(answer);
}

}  // namespace
}  // namespace stringlab

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
    std::_Exit(argc == 2 && stringlab::run(argv[1]) ? EXIT_SUCCESS : EXIT_FAILURE);
}
