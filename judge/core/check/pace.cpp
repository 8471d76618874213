#include "core/check/pace.hpp"

#include <algorithm>
#include <ctime>

#include "base/digest.hpp"
#include "base/files.hpp"

namespace stringlab {
namespace {

double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

double seconds_for_a_digest() {
    const std::string block(mebibyte / 4, '\0');
    const double start = thread_seconds();
    digest({block});
    return thread_seconds() - start;
}

}  // namespace

double machine_slowness() {
    constexpr double usual_seconds = 350e-6;
    static const double seconds = std::min(seconds_for_a_digest(), seconds_for_a_digest());
    return seconds / usual_seconds;
}

std::chrono::seconds scaled_limit(std::chrono::duration<double> limit, double slowness) {
    using std::chrono::seconds;
    return std::max(std::chrono::ceil<seconds>(limit * 4 / 5),
                    std::chrono::round<seconds>(limit * std::min(slowness, 4.0)));
}

}  // namespace stringlab
