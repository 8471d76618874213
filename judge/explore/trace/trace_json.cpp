#include "explore/trace/trace_json.hpp"

#include <nlohmann/json.hpp>

namespace stringlab {
namespace {

Json table_to_json(const Table& table) {
    Json json{{"name", table.name}, {"columns", table.columns}, {"rows", Json::array()}};
    for (const Table::Row& row : table.rows) {
        json["rows"].push_back({{"label", row.label}, {"cells", row.cells}});
    }
    return json;
}

Json step_to_json(const Step& step) {
    Json json{{"window", or_null(step.window)},
              {"compared", step.compared()},
              {"read", step.read()},
              {"remark", step.remark}};
    if (!step.stage.empty()) json["stage"] = step.stage;
    if (!step.probed().empty()) json["probed"] = step.probed();
    if (step.picture) {
        json["picture"] = {{"title", step.picture->title}, {"lines", step.picture->lines}};
    }
    return json;
}

Json attempts_to_json(const Trace& trace, Measure measure) {
    Json attempts = Json::array();
    for (const Step& step : measure == Measure::reads ? attempts_or_readings(trace.steps)
                                                      : whole_attempts(trace.steps)) {
        attempts.push_back({{"window", or_null(step.window)}, {"compared", step.compared()}});
        if (step.compared().empty()) attempts.back()["read"] = step.read();
    }
    return attempts;
}

Json side_to_json(const Trace& trace, const Exercise& exercise) {
    Json json{{"matches", trace.matches},
              {"comparisons", trace.counts.comparisons},
              {"reads", trace.counts.reads},
              {"preprocessing", trace.counts.preprocessing},
              {"text_comparisons", trace.counts.text_comparisons},
              {"probes", trace.counts.probes},
              {"attempts", attempts_to_json(trace, exercise.policy.measure)},
              {"tables", Json::array()},
              {"steps", Json::array()}};
    for (const Table& table : trace.tables) json["tables"].push_back(table_to_json(table));
    for (const Step& step : trace.steps) json["steps"].push_back(step_to_json(step));
    return json;
}

}  // namespace

Json trace_to_json(const TracePair& trace) {
    Json json{{"exercise", trace.exercise->id}};
    json.update(side_to_json(trace.reference, *trace.exercise));
    if (!trace.submission) return json;
    Json submission = side_to_json(*trace.submission, *trace.exercise);
    submission["file"] = trace.submission->name;
    submission["problems"] = trace.submission->problems;
    submission["printed"] = trace.submission->printed;
    if (!trace.submission->reading.empty()) {
        submission["reading"] = trace.submission->reading;
        submission["reports"] = name_of(trace.submission->reports);
        submission["count"] = or_null(trace.submission->count);
    }
    json["submission"] = std::move(submission);
    json["first_difference"] = or_null(trace.pairing.first_difference);
    return json;
}

}  // namespace stringlab
