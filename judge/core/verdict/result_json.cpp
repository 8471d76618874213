#include "core/verdict/result_json.hpp"

#include "base/error.hpp"
#include "base/notation.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

namespace {

constexpr std::string_view command_prefix = "stringlab ";

template <class Enum>
Enum enum_from_json(const Json& json) {
    const std::string name = json;
    if (const auto value = from_name<Enum>(name)) return *value;
    throw UsageError("unknown name \"" + name + '"');
}

Json input_to_json(const Input& input) {
    Json json{{"pattern", to_notation(input.pattern)}, {"text", to_notation(input.text)}};
    if (input.size != 0) json["size"] = input.size;
    for (const Operation& operation : input.operations) {
        json["operations"].push_back(
            Json::array({name_of(operation.verb), operation.key, to_notation(operation.word)}));
    }
    return json;
}

Input input_from_json(const Json& json) {
    Input input{from_notation(json.at("pattern").get<std::string>()),
                from_notation(json.at("text").get<std::string>()), json.value("size", 0)};
    for (const Json& parts : json.value("operations", Json::array_t{})) {
        input.operations.push_back({enum_from_json<Verb>(parts.at(0)), parts.at(1),
                                    from_notation(parts.at(2).get<std::string>())});
    }
    return input;
}

Json failure_to_json(const Failure& failure) {
    Json json{{"input", input_to_json(failure.input)},
              {"description", failure.description},
              {"picture", failure.picture},
              {"signs", failure.signs},
              {"look_alikes", failure.look_alikes},
              {"printed", failure.printed},
              {"replay", std::string(command_prefix) + failure.replay},
              {"fingerprint", failure.fingerprint},
              {"is_smallest", failure.is_smallest}};
    if (!failure.program_input.empty()) {
        json["program_input"] = failure.program_input;
        json["expected_output"] = failure.expected_output;
    }
    if (!failure.translated_pictures.empty()) {
        json["translated_pictures"] = failure.translated_pictures;
    }
    return json;
}

Failure failure_from_json(const Json& json) {
    return {input_from_json(json.at("input")),
            json.at("description"),
            json.at("picture"),
            json.at("signs"),
            json.at("look_alikes"),
            json.at("printed"),
            json.at("replay").get<std::string>().substr(command_prefix.size()),
            json.value("fingerprint", ""),
            json.value("translated_pictures", std::map<std::string, Lines>{}),
            json.value("is_smallest", true),
            json.value("program_input", Lines{}),
            json.value("expected_output", Lines{})};
}

Json manner_to_json(const Manner& manner) {
    Json json{
        {"form", manner.form}, {"language", manner.language}, {"reports", name_of(manner.reports)}};
    if (manner.has_own_headers) json["own_headers"] = true;
    return json;
}

Manner manner_from_json(const Json& json) {
    return {json.at("form"), json.at("language"), enum_from_json<Reports>(json.at("reports")),
            json.value("own_headers", false)};
}

Json stage_to_json(const StageResult& stage) {
    Json json{{"name", stage.name},
              {"verdict", name_of(stage.verdict)},
              {"message", stage.message},
              {"score", json_number(stage.score())},
              {"max_score", json_number(stage.points)},
              {"optional", stage.optional},
              {"cases", stage.cases}};
    if (stage.totals) {
        json["totals"] = {{"measure", stage.totals->measure},
                          {"submission", stage.totals->submission},
                          {"reference", stage.totals->reference}};
    }
    if (stage.failure) json["failure"] = failure_to_json(*stage.failure);
    for (const Edge edge : stage.fails_only_on) json["fails_only_on"].push_back(name_of(edge));
    if (stage.share > 0) json["share"] = json_number(stage.share);
    return json;
}

StageResult stage_from_json(const Json& json) {
    StageResult stage{json.at("name"),     enum_from_json<Verdict>(json.at("verdict")),
                      json.at("message"),  json.at("max_score"),
                      json.at("optional"), json.at("cases")};
    if (json.contains("totals")) {
        const Json& totals = json.at("totals");
        stage.totals = {totals.at("measure"), totals.at("submission"), totals.at("reference")};
    }
    if (json.contains("failure")) stage.failure = failure_from_json(json.at("failure"));
    for (const Json& edge : json.value("fails_only_on", Json::array_t{})) {
        stage.fails_only_on.insert(enum_from_json<Edge>(edge));
    }
    stage.share = json.value("share", 0.0);
    return stage;
}

}  // namespace

Json result_to_json(const CheckResult& result) {
    Json json{{"exercise", result.exercise},
              {"file", result.file},
              {"verdict", name_of(result.verdict())},
              {"score", json_number(result.score())},
              {"max_score", json_number(result.max_score())},
              {"cases", result.cases},
              {"stages", Json::array()}};
    for (const StageResult& stage : result.stages) json["stages"].push_back(stage_to_json(stage));
    if (result.seed) json["seed"] = *result.seed;
    if (!result.compiler_output.empty()) json["compiler_output"] = result.compiler_output;
    if (!result.advice.empty()) json["advice"] = result.advice;
    if (result.manner) json.update(manner_to_json(*result.manner));
    if (!result.reading.empty()) json["reading"] = result.reading;
    if (result.not_admitted) json["not_admitted"] = manner_to_json(*result.not_admitted);
    return json;
}

CheckResult result_from_json(const Json& json) {
    CheckResult result{json.at("exercise"), json.at("file")};
    if (json.contains("seed")) result.seed = json.at("seed").get<std::uint64_t>();
    result.cases = json.at("cases");
    for (const Json& stage : json.at("stages").get<Json::array_t>()) {
        result.stages.push_back(stage_from_json(stage));
    }
    result.compiler_output = json.value("compiler_output", Lines{});
    result.advice = json.value("advice", Lines{});
    if (json.contains("form")) result.manner = manner_from_json(json);
    result.reading = json.value("reading", "");
    if (json.contains("not_admitted")) {
        result.not_admitted = manner_from_json(json.at("not_admitted"));
    }
    return result;
}

std::string result_to_text(const CheckResult& result) {
    return json_line(result_to_json(result));
}

CheckResult result_from_text(const std::string& text) {
    return result_from_json(Json::parse(text));
}

}  // namespace stringlab
