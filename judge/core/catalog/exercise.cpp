#include "core/catalog/exercise.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

double occurrences(std::string_view word, std::string_view text) {
    double count = 0;
    if (word.empty()) return count;
    for (auto at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
        ++count;
    }
    return count;
}

}  // namespace

bool Batch::admits(const Input& input) const {
    return kind->admits(*this, input);
}

std::string Batch::describe(const Input& input) const {
    return kind->describe(*this, input);
}

std::uint64_t measured(const Counts& counts, Measure measure) {
    switch (measure) {
        case Measure::comparisons: return counts.comparisons;
        case Measure::reads: return counts.reads;
        case Measure::inspections: return counts.comparisons + counts.reads;
        case Measure::probes: return counts.probes;
        case Measure::preprocessing: return counts.preprocessing;
        case Measure::text_comparisons: return counts.text_comparisons;
        case Measure::all_comparisons:
            return counts.comparisons + counts.preprocessing + counts.text_comparisons;
        case Measure::steps: return counts.steps;
        case Measure::heap: break;
    }
    return counts.heap;
}

std::string amount(std::uint64_t count, Measure measure) {
    switch (measure) {
        case Measure::comparisons: return trn("{} comparison", "{} comparisons", count);
        case Measure::reads: return trn("{} read", "{} reads", count);
        case Measure::inspections: return trn("{} inspection", "{} inspections", count);
        case Measure::probes: return trn("{} probe", "{} probes", count);
        case Measure::preprocessing:
            return trn("{} preprocessing comparison", "{} preprocessing comparisons", count);
        case Measure::text_comparisons:
            return trn("{} comparison within the text", "{} comparisons within the text", count);
        case Measure::all_comparisons:
            return trn("{} comparison of all kinds", "{} comparisons of all kinds", count);
        case Measure::steps: return trn("{} step", "{} steps", count);
        case Measure::heap: break;
    }
    return trn("{} byte of heap", "{} bytes of heap", count);
}

double Formula::operator()(const Input& input) const {
    auto pattern = static_cast<double>(input.pattern.size());
    double matches = z == 0 ? 0 : occurrences(input.pattern, input.text);
    for (const Operation& operation : input.operations) {
        pattern += static_cast<double>(operation.word.size());
        if (z != 0) matches += occurrences(operation.word, input.text);
    }
    const auto log = static_cast<double>(std::bit_width(input.text.size()));
    const auto text = static_cast<double>(input.text.size());
    return constant + m * pattern + n * text + mm * pattern * pattern +
           mw * pattern * (text - pattern + 1) + (mlog * pattern + nlog * text) * log +
           nlog2 * text * log * log + z * matches;
}

std::string Formula::text() const {
    const std::array<std::pair<double, std::string_view>, 9> terms{{{mw, "m(n - m + 1)"},
                                                                    {mm, "m^2"},
                                                                    {nlog2, "n (log n)^2"},
                                                                    {nlog, "n log n"},
                                                                    {mlog, "m log n"},
                                                                    {n, "n"},
                                                                    {m, "m"},
                                                                    {z, "z"},
                                                                    {constant, ""}}};
    std::string sum;
    for (const auto& [coefficient, variable] : terms) {
        if (coefficient == 0) continue;
        if (!sum.empty()) sum += coefficient < 0 ? " - " : " + ";
        const double shown = sum.empty() ? coefficient : std::abs(coefficient);
        if (shown != 1 || variable.empty()) sum += fmt::format("{:.4g}", shown);
        sum += variable;
    }
    return sum.empty() ? "0" : sum;
}

bool Exercise::is_matcher() const {
    return std::ranges::any_of(stages,
                               [](const Stage& stage) { return stage.batch.call == search_call; });
}

bool Exercise::takes_programs() const {
    return is_matcher() || std::ranges::count(stages, "", &Stage::program) < std::ssize(stages);
}

const InputKind& Exercise::input_kind() const {
    const auto leading = std::ranges::find_if(
        stages, [](const Stage& stage) { return stage.batch.kind->traits.leads_exercise; });
    return *(leading != stages.end() ? *leading : stages.front()).batch.kind;
}

bool Exercise::is_traced_by_stage() const {
    return input_kind().traits.is_traced_by_stage;
}

bool Exercise::takes_plain_code() const {
    return input_kind().traits.takes_plain_code;
}

bool Exercise::counts_steps() const {
    return std::ranges::count(bounds, Measure::steps, &Bound::measure) > 0;
}

double Exercise::points() const {
    double sum = 0;
    for (const Stage& stage : stages) sum += stage.points;
    return sum;
}

std::vector<Batch> Exercise::batches() const {
    std::vector<Batch> distinct;
    for (const Stage& stage : stages) {
        if (!is_among(stage.batch, distinct)) {
            distinct.push_back(stage.batch);
        }
    }
    return distinct;
}

std::vector<std::size_t> Exercise::hints_about(std::string_view stage) const {
    const auto own = std::ranges::find(stages, stage, &Stage::name);
    std::vector<std::size_t> about = own == stages.end() ? std::vector<std::size_t>() : own->hints;
    // One function, find_all, is behind both the matches and the counts.
    const auto helps = [&](const Stage& other) {
        return own == stages.end() ||
               (other.batch.call == search_call && own->batch.call == search_call &&
                other.batch.max_pattern == own->batch.max_pattern);
    };
    for (std::size_t hint = 0; hint < hints.size(); ++hint) {
        const auto owner = std::ranges::find_if(
            stages, [hint](const Stage& other) { return is_among(hint, other.hints); });
        if (owner == stages.end() || (owner != own && helps(*owner))) about.push_back(hint);
    }
    return about;
}

std::vector<std::string> ids_of(const std::vector<const Exercise*>& exercises) {
    return mapped<std::string>(exercises, [](const Exercise* exercise) { return exercise->id; });
}

}  // namespace stringlab
