#include "core/assignment/assignment.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iterator>
#include <limits>
#include <numeric>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr double most_points = 1e6;
Lines term_keys() {
    Lines keys{"points",    "stages",       "cpu_seconds",    "memory_mib",
               "tolerance", "judge_counts", "partial_credit", "partial_percent"};
    for (const std::string& key : admission_keys()) keys.push_back(key);
    return keys;
}

std::optional<double> number_within(const TomlTable& table, std::string_view key, double low,
                                    double high) {
    const auto value = table.number(key);
    if (value && (*value < low || *value > high)) {
        table.refuse(key, fmt::format("must be from {} to {}", low, high));
    }
    return value;
}

std::vector<std::string> stage_names(const Kit& kit, const std::vector<std::string>& ids) {
    std::vector<std::string> names;
    for (const std::string& id : ids) {
        for (const Stage& stage : kit.exercise(id).stages) {
            if (!is_among(stage.name, names)) names.push_back(stage.name);
        }
    }
    return names;
}

void read_count_terms(const TomlTable& table, Terms& terms) {
    const auto judged = table.boolean("judge_counts");
    const auto tolerance = number_within(table, "tolerance", 1, 1000);
    if (judged == false) {
        if (tolerance) table.refuse("tolerance", "has no use with judge_counts = false");
        terms.tolerance = std::numeric_limits<double>::infinity();
    } else if (judged || tolerance) {
        terms.tolerance = tolerance;
    }
}

void read_credit_terms(const TomlTable& table, Terms& terms) {
    terms.partial_credit = table.boolean("partial_credit").value_or(terms.partial_credit);
    const auto percent = number_within(table, "partial_percent", 0, 100);
    if (percent && !terms.partial_credit) {
        table.refuse("partial_percent", "has no use without partial_credit = true");
    }
    terms.partial_percent = percent.value_or(terms.partial_percent);
}

/// A wrong erase has been paid for in its own stage.
double share_of(const StageResult& stage, const Terms& terms) {
    if (!terms.partial_credit || stage.fails_only_on.empty()) return 0;
    return stage.fails_only_on == Edges{Edge::erase} ? 1 : terms.partial_percent / 100;
}

Terms read_terms(const TomlTable& table, Terms terms, const std::vector<std::string>& stages) {
    const TomlTable stage_table = table.table("stages");
    stage_table.allow_only(stages);
    // An exercise's own stage points are meant as they stand.
    if (table.has("stages")) terms.points.reset();
    for (const std::string& name : stage_table.keys()) {
        terms.stage_points[name] = number_within(stage_table, name, 0, most_points).value_or(0);
    }
    if (const auto points = number_within(table, "points", 0, most_points)) terms.points = points;
    if (const auto seconds = number_within(table, "cpu_seconds", 0.1, 60)) {
        terms.limits.cpu_ms = static_cast<std::uint32_t>(std::lround(*seconds * 1000));
    }
    if (const auto memory = number_within(table, "memory_mib", 16, 8192)) {
        terms.limits.memory_mib = static_cast<std::uint32_t>(*memory);
    }
    read_count_terms(table, terms);
    read_credit_terms(table, terms);
    terms.admission = read_admission(table, terms.admission);
    return terms;
}

void check_id(const TomlTable& table, std::string_view key, const std::string& id, const Kit& kit) {
    if (kit.has(id)) return;
    table.refuse(key, fmt::format("names '{}', which is not an exercise.{}", id,
                                  did_you_mean(id, kit.ids())));
}

std::vector<std::string> read_exercise_ids(const TomlTable& file, const Kit& kit) {
    std::vector<std::string> ids = file.strings("exercises");
    if (file.has("exercises") && ids.empty()) file.refuse("exercises", "is empty");
    for (const std::string& id : ids) {
        check_id(file, "exercises", id, kit);
        if (std::ranges::count(ids, id) > 1) file.refuse("exercises", "names " + id + " twice");
    }
    return ids;
}

double sum_of(const std::vector<double>& points) {
    return std::accumulate(points.begin(), points.end(), 0.0);
}

void read_special_terms(const TomlTable& tables, const Kit& kit, Assignment& assignment) {
    for (const std::string& id : tables.keys()) {
        check_id(tables, id, id, kit);
        if (!assignment.exercises.empty() && !is_among(id, assignment.exercises)) {
            tables.refuse(id, "is not in the list 'exercises'");
        }
        const TomlTable table = tables.table(id);
        table.allow_only(term_keys());
        assignment.special[id] = read_terms(table, assignment.common, stage_names(kit, {id}));
    }
}

}  // namespace

std::string Assignment::students_language() const {
    return language.empty() ? chosen_language().value_or(english) : language;
}

const Terms& Assignment::terms(const std::string& id) const {
    const auto found = special.find(id);
    return found == special.end() ? common : found->second;
}

CheckOptions Assignment::check_options(const std::string& id) const {
    return {.seed = seed,
            .limits = terms(id).limits,
            .tolerance = terms(id).tolerance,
            .admission = terms(id).admission};
}

std::vector<double> Assignment::points(const Exercise& exercise) const {
    const Terms& own = terms(exercise.id);
    std::vector<double> points;
    for (const Stage& stage : exercise.stages) {
        const auto set = own.stage_points.find(stage.name);
        points.push_back(set == own.stage_points.end() ? stage.points : set->second);
    }
    const double sum = sum_of(points);
    if (own.points && sum > 0) {
        for (double& share : points) share = share * *own.points / sum;
    }
    return points;
}

CheckResult Assignment::scored(const Exercise& exercise, CheckResult result) const {
    result = with_points(std::move(result), points(exercise));
    for (StageResult& stage : result.stages) stage.share = share_of(stage, terms(exercise.id));
    return result;
}

Assignment read_assignment(const fs::path& path, const Kit& kit) {
    return read_assignment(TomlTable::read(path), kit);
}

Assignment read_assignment(const TomlTable& file, const Kit& kit) {
    if (file.integer("format").value_or(1) != 1) {
        file.refuse("format", "must be 1; the file may be for a newer stringlab");
    }
    std::vector<std::string> keys{"format", "title", "language", "seed", "exercises", "exercise"};
    for (const std::string& key : term_keys()) keys.push_back(key);
    for (const std::string& key : schedule_keys()) keys.push_back(key);
    file.allow_only(keys);

    Assignment assignment{printable_line(file.string("title").value_or(""))};
    if (const auto seed = file.integer("seed")) {
        if (*seed < 0) file.refuse("seed", "must not be negative");
        assignment.seed = static_cast<std::uint64_t>(*seed);
    }
    if (const auto wish = file.string("language")) {
        assignment.language = find_language(*wish).value_or("");
        if (assignment.language.empty()) {
            file.refuse("language", "must be " + in_words(languages(), "or"));
        }
    }
    assignment.schedule = read_schedule(file);
    assignment.exercises = read_exercise_ids(file, kit);
    const auto& possible = assignment.exercises.empty() ? kit.ids() : assignment.exercises;
    assignment.common =
        read_terms(file, {.admission = Admission::unstated()}, stage_names(kit, possible));
    read_special_terms(file.table("exercise"), kit, assignment);
    for (const std::string& id : possible) {
        if (assignment.terms(id).points > 0 && sum_of(assignment.points(kit.exercise(id))) == 0) {
            file.refuse("points", "cannot be shared out: every stage of " + id + " is worth 0");
        }
    }
    return assignment;
}

Assignment kit_assignment(const Kit& kit) {
    const fs::path file = kit.root() / "assignment.toml";
    const bool has_terms = fs::exists(kit.handout_file()) && fs::exists(file);
    return has_terms ? read_assignment(file, kit) : Assignment{};
}

std::string assignment_text(const Assignment& assignment, const Kit& kit) {
    std::string text = "format = 1\n";
    if (!assignment.title.empty()) text += "title = " + toml_string(assignment.title) + '\n';
    if (!assignment.language.empty()) {
        text += "language = " + toml_string(assignment.language) + '\n';
    }
    if (assignment.seed) text += fmt::format("seed = {}\n", *assignment.seed);
    text += "exercises = " + toml_list(assignment.exercises) + '\n';
    text += schedule_text(assignment.schedule);
    for (const std::string& id : assignment.exercises) {
        const Exercise& exercise = kit.exercise(id);
        const std::vector<double> points = assignment.points(exercise);
        Lines stages;
        for (std::size_t i = 0; i < points.size(); ++i) {
            stages.push_back(
                fmt::format("{} = {}", toml_string(exercise.stages[i].name), points[i]));
        }
        const Terms& terms = assignment.terms(id);
        text += fmt::format(
            "\n[exercise.{}]\nstages = {{ {} }}\ncpu_seconds = {}\nmemory_mib = {}\n", id,
            join(stages, ", "), terms.limits.cpu_ms / 1000.0, terms.limits.memory_mib);
        text += admission_text(terms.admission);
        if (terms.partial_credit) {
            text +=
                fmt::format("partial_credit = true\npartial_percent = {}\n", terms.partial_percent);
        }
        if (!terms.tolerance) continue;
        text += std::isinf(*terms.tolerance) ? "judge_counts = false\n"
                                             : fmt::format("tolerance = {}\n", *terms.tolerance);
    }
    return text;
}

CheckResult with_points(CheckResult result, const std::vector<double>& points) {
    for (std::size_t i = 0; i < result.stages.size(); ++i) result.stages[i].points = points.at(i);
    return result;
}

CheckResult not_handed_in(const Exercise& exercise) {
    return uniform_result(exercise, Verdict::not_written,
                          marked("no file for this exercise was found"));
}

}  // namespace stringlab
