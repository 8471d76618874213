#include "explore/compare/speed_ratios.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/error.hpp"
#include "core/compile/matcher_builds.hpp"
#include "explore/compare/comparison.hpp"

namespace stringlab {
namespace {

Corpus statements(const Kit& kit) {
    Corpus english{"English", {}};
    for (const Exercise* exercise : kit.exercises()) {
        english.bytes += read_file(exercise->statement());
    }
    return english;
}

}  // namespace

double speed_ratio(Toolchain& toolchain, const Exercise& matcher, const std::string& library,
                   const Corpus& text) {
    const SweepPlan plan{.lengths = {4, 8, 16, 32, 64}, .patterns = 4};
    std::vector<Job> jobs;
    for (const std::size_t length : plan.lengths) jobs.push_back(sweep_job(text, length, plan));

    MatcherBuilds builds(toolchain, Build::plain);
    const TimedRun timer(builds.timer(), jobs, std::chrono::milliseconds(5), limits_for(jobs));
    const std::array modules{builds.reference(matcher), builds.baseline(library)};
    std::array<std::vector<double>, 2> least;
    least.fill(std::vector(jobs.size(), std::numeric_limits<double>::infinity()));
    std::array<std::vector<Tally>, 2> found;
    constexpr std::size_t turns = 10;
    for (std::size_t turn = 0; turn < turns; ++turn) {
        const auto timings = timer.time(modules[turn % 2]);
        if (!timings) throw JudgeFault("cannot time " + matcher.id + " against " + library);
        for (std::size_t job = 0; job < jobs.size(); ++job) {
            least[turn % 2][job] = std::min(least[turn % 2][job], (*timings)[job].nanoseconds);
            std::ranges::copy((*timings)[job].found, std::back_inserter(found[turn % 2]));
        }
    }
    if (found[0] != found[1]) throw JudgeFault(matcher.id + " disagrees with " + library);
    const auto sum = [](const std::vector<double>& times) {
        return std::accumulate(times.begin(), times.end(), 0.0);
    };
    return sum(least[0]) / sum(least[1]);
}

std::vector<SpeedRatio> speed_ratios(Toolchain& toolchain) {
    const Kit& kit = toolchain.kit();
    Corpus dna = random_corpus(1'000'000, "ACGT", 1);
    dna.name = "DNA";
    std::vector<SpeedRatio> ratios;
    for (const Corpus& text : {dna, statements(kit)}) {
        for (const Exercise* matcher : kit.exercises()) {
            if (matcher->library.empty()) continue;
            ratios.push_back({matcher->id, matcher->library, text.name,
                              speed_ratio(toolchain, *matcher, matcher->library, text)});
        }
    }
    return ratios;
}

}  // namespace stringlab
