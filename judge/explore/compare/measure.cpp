#include "explore/compare/measure.hpp"

#include <algorithm>
#include <cstring>
#include <deque>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/parallel.hpp"
#include "base/stop.hpp"
#include "core/check/charge.hpp"
#include "core/check/faults.hpp"
#include "core/compile/matcher_builds.hpp"
#include "core/compile/submission.hpp"
#include "core/execute/run.hpp"
#include "core/forms/build.hpp"

namespace stringlab {
namespace {

using namespace std::chrono_literals;
using Kind = Contender::Kind;

constexpr const char* prints_while_searching =
    marked("the search prints, and that would be timed too");

std::size_t longest_text(const std::vector<Job>& jobs) {
    std::size_t longest = 0;
    for (const Job& job : jobs) {
        for (const Input& input : job) longest = std::max(longest, input.text.size());
    }
    return longest;
}

/// Long enough for several runs of a quick matcher, and short enough to wait for forty matchers.
std::chrono::nanoseconds timing_budget(const std::vector<Job>& jobs) {
    if (jobs.size() > 1) return 3ms;
    return std::clamp<std::chrono::nanoseconds>(20ns * longest_text(jobs), 10ms, 200ms);
}

/// Each count holds three copies of the text, and one with many matches far more.
unsigned counting_threads(const std::vector<Job>& jobs) {
    const std::size_t affordable = 256 * mebibyte / std::max<std::size_t>(longest_text(jobs), 1);
    return static_cast<unsigned>(std::clamp<std::size_t>(affordable, 1, core_count()));
}

std::uint64_t matches_told(const Recording& recording) {
    return recording.count ? std::max(*recording.count, 0) : recording.tally.matches;
}

/// What a search that stops at its first match should find, and how much text it passes.
std::pair<Tally, std::size_t> up_to_first_match(const Input& input) {
    const std::size_t start = input.text.find(input.pattern);
    if (start == std::string::npos) return {{}, input.text.size()};
    return {Tally::of({static_cast<int>(start)}), start};
}

void accumulate(Score& score, const Recording& recording) {
    score.matches += matches_told(recording);
    Counts& counts = score.counts ? *score.counts : score.counts.emplace();
    counts.comparisons += recording.counts.comparisons;
    counts.reads += recording.counts.reads;
    counts.preprocessing += recording.counts.preprocessing;
    counts.text_comparisons += recording.counts.text_comparisons;
}

/// A contender on its way through the stages.
struct Entrant {
    Performance performance;
    std::optional<ScratchFolder> scratch{};
    std::optional<Module> counted{};
    std::optional<Module> plain{};
    /// Of a student's own function: what its plain build must give in each search.
    std::optional<std::vector<Tally>> own_values{};

    bool stops_at_first_match() const {
        return counted && counted->reading && counted->reading->stops_at_first_match();
    }
    void note(const std::string& sentence) {
        if (!is_among(sentence, performance.notes)) performance.notes.push_back(sentence);
    }
    void leave_untimed(const std::string& reason) {
        performance.untimed = reason;
        plain.reset();
    }
};

class Measurement {
public:
    Measurement(Toolchain& toolchain, const std::vector<Contender>& contenders,
                const std::vector<Job>& jobs, Timed timed, ProgressBar& progress)
        : toolchain_(toolchain),
          jobs_(jobs),
          timed_(timed == Timed::yes),
          progress_(progress),
          limits_(limits_for(jobs)),
          counted_(toolchain, Build::counted, volume_of(contenders)),
          plain_(toolchain, Build::plain, volume_of(contenders)) {
        for (const Contender& contender : contenders) {
            entries_.emplace_back().performance = {contender};
        }
        for (std::size_t job = 0; job < jobs.size(); ++job) {
            for (const Input& input : jobs[job]) {
                inputs_.push_back(&input);
                job_of_.push_back(job);
            }
        }
    }

    std::vector<Performance> run() {
        build_all();
        count_all();
        if (timed_) time_all();
        std::vector<Performance> performances;
        for (Entrant& entry : entries_) performances.push_back(std::move(entry.performance));
        return performances;
    }

private:
    static Volume volume_of(const std::vector<Contender>& contenders) {
        const auto references = std::ranges::count(contenders, Kind::reference, &Contender::kind);
        return references > 1 ? Volume::many : Volume::few;
    }

    void build_all() {
        std::vector<std::function<void()>> tasks{[this] { toolchain_.runner(); },
                                                 [this] { counted_.prepare(); },
                                                 [this] { find_expected(); }};
        if (timed_) tasks.emplace_back([this] { plain_.prepare(); });
        for (Entrant& entry : entries_) {
            tasks.emplace_back([this, &entry] {
                build(entry);
                progress_.advance();
            });
        }
        progress_.begin("building", entries_.size());
        in_parallel(tasks);
    }

    void find_expected() {
        for (const Input* input : inputs_) {
            Tally& tally = expected_.emplace_back();
            for_each_match(*input, [&tally](std::size_t start) {
                tally.add(static_cast<std::int64_t>(start));
            });
        }
    }

    void build(Entrant& entry) {
        const Contender& contender = entry.performance.contender;
        if (contender.kind == Kind::library) {
            entry.plain = plain_.baseline(contender.id);
            return;
        }
        const Exercise& exercise = *contender.exercise;
        if (contender.kind == Kind::file) return build_file(entry, exercise);
        entry.counted = counted_.reference(exercise);
        if (!timed_) return;
        if (plain_.has_reference(exercise)) {
            entry.plain = plain_.reference(exercise);
        } else {
            entry.performance.untimed = tr("this kit has no uninstrumented build of the reference");
        }
    }

    void build_file(Entrant& entry, const Exercise& exercise) {
        const fs::path scratch = entry.scratch.emplace(scratch_parent(toolchain_)).path();
        auto built =
            build_submission(toolchain_, exercise, *entry.performance.contender.source, scratch);
        if (const auto* error = std::get_if<CompileError>(&built)) {
            entry.performance.problem = {
                error->is_unwritten ? Verdict::not_written : Verdict::compile_error,
                error->message};
            return;
        }
        const Module& module = std::get<Module>(built);
        if (module.reading) entry.note(translated(module.reading->sentence));
        if (!module.serves(std::string(search_call))) {
            entry.performance.problem = {Verdict::not_written, tr("it has no search")};
            return;
        }
        entry.counted = module;
        if (timed_) build_for_timing(entry, exercise, module);
    }

    void build_for_timing(Entrant& entry, const Exercise& exercise, const Module& module) {
        if (module.reading && module.reading->is_program()) {
            return entry.leave_untimed(
                tr("a whole program also reads and prints, and that would be timed too"));
        }
        if (module.reading && module.reading->answer.field.slot == Field::printed) {
            return entry.leave_untimed(looked_up(prints_while_searching));
        }
        if (module.reading) entry.own_values.emplace();
        const auto is_there = [this](const std::string& giver) {
            return plain_.has_reference(toolchain_.kit().exercise(giver));
        };
        if (!std::ranges::all_of(exercise.given, is_there)) {
            entry.performance.untimed =
                tr("this kit has no uninstrumented build of the given tables");
            return;
        }
        entry.plain = plain_.submission(exercise, module);
        if (!entry.plain) {
            entry.performance.untimed = tr("it does not build without instrumentation");
        }
    }

    std::vector<Entrant*> entries_with(std::optional<Module> Entrant::*module) {
        std::vector<Entrant*> chosen;
        for (Entrant& entry : entries_) {
            if (entry.*module) chosen.push_back(&entry);
        }
        return chosen;
    }

    void count_all() {
        const std::vector<Entrant*> chosen = entries_with(&Entrant::counted);
        progress_.begin("counting", chosen.size());
        const auto count_one = [&](std::size_t index) {
            count(*chosen[index]);
            progress_.advance();
        };
        for_each_in_parallel(chosen.size(), count_one, counting_threads(jobs_));
    }

    void count(Entrant& entry) {
        Performance& performance = entry.performance;
        performance.scores.resize(jobs_.size());
        const auto take = [&](std::size_t index, const Recording& recording) {
            Score& score = performance.scores[job_of_[index]];
            accumulate(score, recording);
            if (entry.own_values) keep_own_values(entry, recording.output);
            if (entry.stops_at_first_match() && expected_[index].matches > 0) {
                score.is_partial = true;
                entry.note(tr("It stops at the first match, so it has no cost, time or rank."));
            }
            if (!performance.problem) performance.problem = problem_with(entry, recording, index);
        };
        const RunOutcome outcome = run_cases(toolchain_, *entry.counted,
                                             {"tally", Detail::counts, limits_}, inputs_, take);
        if (outcome.fault) {
            performance.scores.clear();
            performance.problem = {
                verdict_of(*outcome.fault),
                fault_sentence(toolchain_, *entry.counted, *outcome.fault, limits_)};
        }
        const bool answers =
            !performance.problem || performance.problem->verdict == Verdict::wrong_count;
        if (!answers) entry.plain.reset();
    }

    static void keep_own_values(Entrant& entry, const Output& output) {
        if (!output.printed.empty()) entry.leave_untimed(looked_up(prints_while_searching));
        const int slot = timed_slot(entry.counted->reading->answer);
        entry.own_values->push_back(
            slot < std::ssize(output.values) ? Tally::of(output.values[slot]) : Tally());
    }

    std::optional<Problem> problem_with(const Entrant& entry, const Recording& recording,
                                        std::size_t index) const {
        const Input& input = *inputs_[index];
        const auto [expected, passed] = entry.stops_at_first_match()
                                            ? up_to_first_match(input)
                                            : std::pair(expected_[index], input.text.size());
        if (entry.stops_at_first_match() && recording.tally != expected) {
            return Problem{Verdict::wrong_answer, tr("its first match is not that of memmem")};
        }
        if (matches_told(recording) != expected.matches) {
            return Problem{Verdict::wrong_answer,
                           tr("it finds {} where memmem finds {}",
                              trn("{} match", "{} matches", matches_told(recording)),
                              with_commas(expected.matches))};
        }
        if (recording.tally != expected) {
            return Problem{Verdict::wrong_answer,
                           tr("it finds as many matches as memmem, but elsewhere")};
        }
        // No search can be right without looking into each stretch of m characters.
        if (cost_of(recording.counts) < passed / input.pattern.size() / 2) {
            return Problem{Verdict::wrong_count,
                           tr("it looks at too little of the text to have found these matches")};
        }
        return std::nullopt;
    }

    /// One at a time, so that they do not slow each other.
    void time_all() {
        const std::vector<Entrant*> chosen = entries_with(&Entrant::plain);
        progress_.begin("timing", chosen.size());
        const TimedRun timer(plain_.timer(), jobs_, timing_budget(jobs_), limits_);
        for (Entrant* entry : chosen) {
            take_times(*entry, timer.time(*entry->plain));
            progress_.advance();
        }
    }

    void take_times(Entrant& entry, const std::optional<std::vector<Timing>>& timings) const {
        Performance& performance = entry.performance;
        if (!timings) {
            performance.untimed = tr("without instrumentation it crashes or breaks a limit");
            return;
        }
        std::vector<Tally> found;
        for (const Timing& timing : *timings) {
            found.insert(found.end(), timing.found.begin(), timing.found.end());
        }
        if (entry.own_values && found != *entry.own_values) {
            performance.untimed = tr(
                "its answer could not be confirmed when it ran many times without instrumentation");
            return;
        }
        if (!entry.own_values && found != expected_) {
            performance.untimed = tr(
                "without instrumentation, where the terminator is a NUL, it finds other matches");
            return;
        }
        performance.scores.resize(jobs_.size());
        for (std::size_t job = 0; job < jobs_.size(); ++job) {
            Score& score = performance.scores[job];
            // Such a time would be mostly that of copying the text which the search never reaches.
            if (score.is_partial) continue;
            score.nanoseconds = (*timings)[job].nanoseconds;
            if (score.counts) continue;
            for (const Tally& tally : (*timings)[job].found) score.matches += tally.matches;
        }
    }

    Toolchain& toolchain_;
    const std::vector<Job>& jobs_;
    bool timed_;
    ProgressBar& progress_;
    CaseLimits limits_;
    MatcherBuilds counted_;
    MatcherBuilds plain_;
    std::deque<Entrant> entries_;
    /// These three have an element for each search of each job.
    std::vector<const Input*> inputs_;
    std::vector<std::size_t> job_of_;
    std::vector<Tally> expected_;
};

}  // namespace

std::vector<Performance> measure(Toolchain& toolchain, const std::vector<Contender>& contenders,
                                 const std::vector<Job>& jobs, Timed timed, ProgressBar& progress) {
    // A module that is deleted from the cache in mid-run would look like its matcher's fault.
    const std::uint64_t losses = toolchain.cache().losses();
    try {
        auto performances = Measurement(toolchain, contenders, jobs, timed, progress).run();
        if (toolchain.cache().losses() == losses) return performances;
    } catch (const std::runtime_error&) {
        if (toolchain.cache().losses() == losses) throw;
    }
    return Measurement(toolchain, contenders, jobs, timed, progress).run();
}

std::uint64_t cost_of(const Counts& counts) {
    return counts.comparisons + counts.reads + counts.text_comparisons;
}

void for_each_match(const Input& input, const std::function<void(std::size_t)>& found) {
    const std::string& text = input.text;
    for (std::size_t from = 0, searches = 0; from < text.size(); ++from) {
        if (++searches % 4096 == 0) throw_if_stopped();
        const void* match = memmem(text.data() + from, text.size() - from, input.pattern.data(),
                                   input.pattern.size());
        if (match == nullptr) return;
        from = static_cast<std::size_t>(static_cast<const char*>(match) - text.data());
        found(from);
    }
}

CaseLimits limits_for(const std::vector<Job>& jobs) {
    const std::size_t n = longest_text(jobs);
    // A vector that grows to n matches briefly holds three ints for each.
    return {.cpu_ms = static_cast<std::uint32_t>(5000 + n / 1000),
            .memory_mib = static_cast<std::uint32_t>(512 + 3 * sizeof(int) * n / mebibyte)};
}

}  // namespace stringlab
