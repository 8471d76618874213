#include "audit/sample_class/sample_class.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "audit/sample_class/downloads.hpp"
#include "audit/verify/samples.hpp"
#include "base/json.hpp"
#include "base/random.hpp"
#include "core/assignment/assignment.hpp"

namespace stringlab {
namespace {

constexpr std::uint64_t sample_seed = 2718;

/// Of 50 files, 30 are right, 17 wrong, one unwritten, one does not compile and one is missing.
std::optional<SampleOrigin> draw_origin(const Kit& kit, const Exercise& exercise, Random& random) {
    const Source reference = Source::read(kit.solution(exercise));
    const std::size_t lot = random.below(50);
    if (lot == 0) return std::nullopt;
    if (lot == 1) return {{Source::read(exercise.skeleton()), Verdict::not_written}};
    if (lot == 2) {
        return {{{"unfinished", reference.bytes + "int unfinished(\n"}, Verdict::compile_error}};
    }
    std::vector<Sample> samples = lot < 20 ? samples_of(kit, exercise) : std::vector<Sample>{};
    // In some forms of download, only the header tells a file's exercise.
    std::erase_if(samples, [&exercise](const Sample& sample) {
        return !contains(sample.source.bytes, exercise.id + ".hpp");
    });
    if (samples.empty()) return {{reference, Verdict::accepted}};
    const Sample sample = random.pick(samples);
    return {{sample.source, sample.verdict}};
}

/// Checks each origin once.
class ExpectedPoints {
public:
    ExpectedPoints(Toolchain& toolchain, const std::string& id)
        : examiner_(toolchain, toolchain.kit().exercise(id), {.seed = sample_seed}) {}

    double of(const SampleOrigin& origin) {
        if (!points_.contains(origin.source.name)) {
            points_[origin.source.name] = examiner_.check(origin.source).score();
        }
        return points_.at(origin.source.name);
    }

private:
    Examiner examiner_;
    std::map<std::string, double> points_;
};

}  // namespace

std::vector<std::string> SampleClass::grade_arguments(const fs::path& out) const {
    std::vector<std::string> arguments{"grade"};
    arguments.insert(arguments.end(), inputs.begin(), inputs.end());
    arguments.insert(arguments.end(), {"--assignment", assignment, "--out", out});
    return arguments;
}

std::vector<std::string> core_exercises(const Kit& kit) {
    return read_assignment(kit.root() / "testdata" / "core-course.toml", kit).exercises;
}

SampleClass write_sample_class(const Kit& kit, const fs::path& folder, std::size_t students,
                               std::vector<std::string> exercises) {
    SampleClass sample{std::move(exercises)};
    SampleDownloads downloads;
    Random random(sample_seed);
    for (std::size_t number = 1; number <= students; ++number) {
        SampleStudent& student = sample.students.emplace_back();
        std::map<std::string, std::string> code;
        for (const std::string& id : sample.exercises) {
            const auto origin = draw_origin(kit, kit.exercise(id), random);
            if (!origin) continue;
            student.work.emplace(id, *origin);
            code[id] = fmt::format("{}// Sample student {}\n", origin->source.bytes, number);
        }
        student.identity = downloads.add(number, code);
        student.has_unread = has_damaged_archive(number) || code.empty();
    }
    sample.inputs = downloads.write(folder);
    sample.assignment = folder / "assignment.toml";
    write_file(sample.assignment,
               assignment_text({"Sample class", sample_seed, sample.exercises}, kit));
    return sample;
}

Lines sample_class_errors(Toolchain& toolchain, const SampleClass& sample,
                          const fs::path& results) {
    const Json json = Json::parse(read_file(results));
    std::map<std::string, const Json*> graded;
    for (const Json& student : json.at("students")) graded[student.at("id")] = &student;
    Lines errors;
    const auto expect = [&errors](const std::string& what, const Json& found, const Json& wanted) {
        if (found != wanted) {
            errors.push_back(fmt::format("{}: {}, not {}", what, found.dump(), wanted.dump()));
        }
    };
    expect("students", json.at("students").size(), sample.students.size());
    for (const SampleStudent& student : sample.students) {
        expect("the presence of " + student.identity.id, graded.contains(student.identity.id),
               true);
    }
    if (!errors.empty()) return errors;

    std::map<std::string, double> totals;
    for (const std::string& id : sample.exercises) {
        ExpectedPoints expected(toolchain, id);
        for (const auto& [identity, work, has_unread] : sample.students) {
            const Json& result = graded.at(identity.id)->at("exercises").at(id);
            const bool missing = !work.contains(id);
            const double points = missing ? 0 : expected.of(work.at(id));
            const Verdict verdict = missing ? Verdict::not_written : work.at(id).verdict;
            expect(identity.id + ", " + id, result.at("verdict"), name_of(verdict));
            expect(identity.id + ", " + id, result.at("score"),
                   missing && has_unread ? Json() : Json(points));
            totals[identity.id] += points;
        }
    }
    for (const auto& [identity, work, has_unread] : sample.students) {
        expect(identity.id, graded.at(identity.id)->at("name"), identity.name);
        const bool is_held = has_unread && work.size() < sample.exercises.size();
        expect(identity.id, graded.at(identity.id)->at("score"),
               is_held ? Json() : Json(totals[identity.id]));
    }
    return errors;
}

}  // namespace stringlab
