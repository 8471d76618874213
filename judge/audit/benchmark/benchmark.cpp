#include "audit/benchmark/benchmark.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/benchmark/server_load.hpp"
#include "audit/sample_class/sample_class.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "base/toml_table.hpp"
#include "explore/compare/speed_ratios.hpp"

namespace stringlab {
namespace {

struct Usage {
    double seconds;
    double mebibytes;
    double in_b = 0;
};

double median_of(int runs, const std::function<double()>& measure) {
    std::vector<double> values(static_cast<std::size_t>(runs));
    std::ranges::generate(values, measure);
    std::ranges::sort(values);
    return values[values.size() / 2];
}

class Benchmark {
public:
    Benchmark(const Kit& kit, const std::function<void(const Figure&)>& report)
        : kit_(kit), report_(report), launcher_(kit.root() / "stringlab") {}

    void measure_yardstick() { report_({"B, a plain compile", yardstick(9), "s"}); }

    void measure_checks() {
        const Trial usual = trial("right");
        const std::string& id = usual.exercise;
        report_({"Edit to verdict, " + id, edit_to_verdict(id, usual.code, 9), "B", 1.0});
        const Trial plain = trial("plain");
        report_({"The same for plain std::string", edit_to_verdict(plain.exercise, plain.code, 9),
                 "B", 1.0});
        measure_program("c_program", "The same for a whole program in C", 1.0);
        measure_program("cpp_program", "The same for a whole program in C++", 1.5);
        for (const auto& [name, work] :
             {std::pair("wrong_count", "a wrong count"), {"crash", "a crash that is shrunk"}}) {
            const Trial wrong = trial(name);
            report_({fmt::format("The same for {}", work),
                     edit_to_verdict(wrong.exercise, wrong.code, 9, 1), "B", 1.5});
        }
        for (const auto& [name, work] : {std::pair("slow_table", "a table that is far too slow"),
                                         {"endless_loop", "an endless loop"},
                                         {"slow_search", "a search that is far too slow"}}) {
            const Trial slow = trial(name);
            report_({fmt::format("The same for {}", work),
                     edit_to_verdict(slow.exercise, slow.code, 1, 1), "B", 15});
        }
        report_({"The same with <bits/stdc++.h>",
                 edit_to_verdict(id, "#include <bits/stdc++.h>\n" + usual.code, 9), "B", 1.5});
        const double unchanged = median_of(9, [&] {
            return timed({launcher_, "check", id, "edited.cpp"}).seconds / yardstick(1);
        });
        report_({"Checking an unchanged file", unchanged, "B", 0.15});
    }

    void measure_exercises() {
        const auto edit = [this](const std::string& id, int runs) {
            return edit_to_verdict(id, read_file(kit_.solution(kit_.exercise(id))), runs);
        };
        std::vector<std::pair<double, std::string>> times;
        for (const std::string& id : kit_.ids()) times.emplace_back(edit(id, 3), id);
        std::ranges::sort(times, std::greater());
        // The highest of many rough figures is too high, so the slowest are timed anew.
        auto slowest = times;
        slowest.resize(std::min<std::size_t>(times.size(), 5));
        for (auto& [time, id] : slowest) time = edit(id, 9);
        std::ranges::sort(slowest, std::greater());
        report_({"The slowest exercise, " + slowest[0].second, slowest[0].first, "B", 2.5});
        for (std::size_t rank = 1; rank < slowest.size(); ++rank) {
            report_({"Then " + slowest[rank].second, slowest[rank].first, "B"});
        }
        report_({"The median exercise", times[times.size() / 2].first, "B"});
    }

    void measure_searchers() {
        Toolchain toolchain(kit_);
        for (const SpeedRatio& each : speed_ratios(toolchain)) {
            report_({fmt::format("{} against {}, {}", each.matcher, each.library, each.text),
                     each.ratio, "x", 1.5});
        }
    }

    void measure_grading(std::size_t students) {
        Toolchain toolchain(kit_);
        for (const std::string& id : core_exercises(kit_)) {
            toolchain.prepare(kit_.exercise(id));
            toolchain.reference(kit_.exercise(id));
        }
        for (const Prelude prelude : {Prelude::common, Prelude::large}) {
            toolchain.precompiled(prelude);
        }
        timed({launcher_, "grade", "--help"});  // The launcher may have to build it.
        const std::size_t few = std::max<std::size_t>(students / 10, 1);
        const Graded small = grade(toolchain, few);
        const Graded large = grade(toolchain, students);
        report_({fmt::format("Grading {} students, {}, for each file", students,
                             counted(large.files, "file")),
                 large.first.in_b / static_cast<double>(large.files), "B", 0.55});
        report_({"Grading them again, unchanged", 100 * large.again.seconds / large.first.seconds,
                 "%", 3});
        report_({"Time for each file, against " + counted(few, "student"),
                 large.seconds_a_file() / small.seconds_a_file(), "x", 1.2});
        report_({"The judge's own memory", std::max(large.first.mebibytes, large.again.mebibytes),
                 "MiB", 300});
    }

    void measure_serving(std::size_t students) {
        // The launcher may have to build them.
        for (const char* command : {"check", "grade", "serve"}) {
            timed({launcher_, command, "--help"});
        }
        const Trial usual = trial("right");
        measure_server(
            {launcher_, usual.exercise, usual.code, students, [this] { return yardstick(3); }},
            report_);
    }

    void measure_clone() {
        timed({"git", "clone", "--quiet", kit_.root(), "clone"});
        const auto first_check = [this](std::string_view name) {
            const Trial submitted = trial(name);
            write_file(scratch_.path() / "edited.cpp", submitted.code);
            return timed_in_b({"env", "-u", "STRINGLAB_KIT", "-u", "STRINGLAB_BUILD",
                               "STRINGLAB_CACHE=empty-cache", "clone/stringlab", "check",
                               submitted.exercise, "edited.cpp"})
                .in_b;
        };
        report_({"Fresh clone to first verdict", first_check("fresh_clone"), "B", 100});
        report_({"Then the first check of " + trial("first_structure").exercise,
                 first_check("first_structure"), "B", 6});
    }

private:
    struct Graded {
        std::size_t files;
        Usage first;
        Usage again;

        double seconds_a_file() const { return first.seconds / static_cast<double>(files); }
    };

    struct Trial {
        std::string exercise;
        std::string code;
        std::string extension;
    };

    void measure_program(std::string_view name, const std::string& work, double limit) const {
        const Trial program = trial(name);
        const std::string file = "edited" + program.extension;
        report_({work, edit_to_verdict(program.exercise, program.code, 9, 0, file), "B", limit});
        write_file(scratch_.path() / file, fmt::format("{}// {}\n", program.code, fresh_seed()));
        const Arguments check{launcher_, "check", program.exercise, file};
        report_({"The judge's own memory for it", timed(check).mebibytes, "MiB", 300});
    }

    Trial trial(std::string_view name) const {
        const TomlTable table =
            TomlTable::read(kit_.root() / "testdata/baseline/trials.toml").table(name);
        const fs::path file = kit_.root() / table.required_string("file");
        return {table.required_string("exercise"), read_file(file), file.extension()};
    }

    Usage timed(const Arguments& command, int expected_status = 0) const {
        constexpr std::chrono::hours patience(12);
        const Launch launch{command,
                            scratch_.path(),
                            inherited_environment(),
                            {.cpu = patience, .wall = patience, .resident_bytes = SIZE_MAX}};
        const auto start = std::chrono::steady_clock::now();
        const Ending ending = run_process(launch);
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        if (ending.cause != Ending::Cause::exited || ending.code != expected_status) {
            throw JudgeFault(fmt::format("`{}` ended with {}:\n{}", join(command, " "), ending.code,
                                         ending.output));
        }
        return {elapsed.count(), static_cast<double>(ending.resident_bytes) / mebibyte};
    }

    /// B, now. A machine's speed drifts, so each figure is divided by a B timed next to it.
    double yardstick(int runs) const {
        const Arguments compile{
            "g++", "-std=c++17", "-O2", kit_.root() / "testdata/baseline/kmp.cpp", "-o", "kmp"};
        return median_of(runs, [&] { return timed(compile).seconds; });
    }

    /// For long work. The lower of B before and B after is the one that does not flatter.
    Usage timed_in_b(const Arguments& command) const {
        const double before = yardstick(5);
        Usage usage = timed(command);
        usage.in_b = usage.seconds / std::min(before, yardstick(5));
        return usage;
    }

    /// In B. The first check is not timed: it builds the kit's own parts.
    double edit_to_verdict(const std::string& id, const std::string& code, int runs, int status = 0,
                           const std::string& file = "edited.cpp") const {
        const auto once = [&] {
            write_file(scratch_.path() / file, fmt::format("{}// {}\n", code, fresh_seed()));
            return timed({launcher_, "check", id, file}, status).seconds;
        };
        once();
        // One timing of B can be a quarter off, and a single run has no median to absorb that.
        return median_of(runs, [&] { return once() / yardstick(runs == 1 ? 9 : 1); });
    }

    /// A speed counts only if the marks are right. The fresh private seed rules out stored
    /// verdicts.
    Graded grade(Toolchain& toolchain, std::size_t students) const {
        const ScratchFolder folder(scratch_.path());
        const SampleClass sample =
            write_sample_class(kit_, folder.path(), students, core_exercises(kit_));
        const Arguments command = Arguments{launcher_} +
                                  sample.grade_arguments(folder.path() / "out") +
                                  Arguments{"--seed", std::to_string(fresh_seed() >> 16U)};
        Graded graded{0, timed_in_b(command), timed(command)};
        for (const SampleStudent& student : sample.students) graded.files += student.work.size();
        const Lines errors =
            sample_class_errors(toolchain, sample, folder.path() / "out" / "results.json");
        if (!errors.empty()) {
            report_({"Wrong marks, first " + errors.front(), static_cast<double>(errors.size()), "",
                     0});
        }
        return graded;
    }

    const Kit& kit_;
    const std::function<void(const Figure&)>& report_;
    std::string launcher_;
    ScratchFolder scratch_;
};

}  // namespace

void run_benchmark(const Kit& kit, const BenchmarkOptions& options,
                   const std::function<void(const Figure&)>& report) {
    if (!fs::exists(kit.root() / "testdata" / "baseline") ||
        !fs::exists(kit.root() / "stringlab")) {
        throw UsageError("the benchmark runs in a checkout of stringlab, as ./stringlab benchmark");
    }
    Benchmark benchmark(kit, report);
    benchmark.measure_yardstick();
    for (const BenchmarkPart part : options.parts) {
        switch (part) {
            case BenchmarkPart::check: benchmark.measure_checks(); break;
            case BenchmarkPart::exercises: benchmark.measure_exercises(); break;
            case BenchmarkPart::searchers: benchmark.measure_searchers(); break;
            case BenchmarkPart::grade:
                benchmark.measure_grading(options.students.value_or(200));
                break;
            case BenchmarkPart::server:
                benchmark.measure_serving(options.students.value_or(300));
                break;
            case BenchmarkPart::clone: benchmark.measure_clone(); break;
        }
    }
}

}  // namespace stringlab
