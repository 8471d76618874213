#include "core/verdict/result.hpp"

#include <algorithm>

namespace stringlab {

const StageResult* CheckResult::deciding_stage() const {
    const StageResult* unwritten = nullptr;
    for (const StageResult& stage : stages) {
        if (stage.verdict == Verdict::accepted) continue;
        if (stage.verdict != Verdict::not_written) return &stage;
        if (unwritten == nullptr && !stage.optional) unwritten = &stage;
    }
    return unwritten;
}

Verdict CheckResult::verdict() const {
    const StageResult* stage = deciding_stage();
    return stage == nullptr ? Verdict::accepted : stage->verdict;
}

std::optional<std::string> CheckResult::judge_fault() const {
    const auto stage = std::ranges::find(stages, Verdict::judge_error, &StageResult::verdict);
    return stage == stages.end() ? std::nullopt : std::optional(stage->message);
}

double CheckResult::score() const {
    double sum = 0;
    for (const StageResult& stage : stages) sum += stage.score();
    return sum;
}

double CheckResult::max_score() const {
    double sum = 0;
    for (const StageResult& stage : stages) sum += stage.points;
    return sum;
}

StageResult blank_result(const Stage& stage, Verdict verdict, std::string message) {
    return {stage.name, verdict, std::move(message), stage.points, stage.optional};
}

CheckResult uniform_result(const Exercise& exercise, Verdict verdict, const std::string& message) {
    CheckResult result{exercise.id, ""};
    for (const Stage& stage : exercise.stages) {
        result.stages.push_back(blank_result(stage, verdict, message));
    }
    return result;
}

}  // namespace stringlab
