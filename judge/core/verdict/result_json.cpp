#include "core/verdict/result_json.hpp"

#include "base/error.hpp"
#include "base/notation.hpp"
#include "core/catalog/inputs.hpp"

namespace stringlab {

namespace {

constexpr std::string_view command_prefix = "stringlab ";

template <class Enum>
Enum enum_from_json(const JsonValue& json) {
    if (const auto value = from_name<Enum>(json.as_string())) return *value;
    throw UsageError("unknown name \"" + json.as_string() + '"');
}

JsonValue input_to_json(const Input& input) {
    JsonValue::Members json{{"pattern", to_notation(input.pattern)},
                            {"text", to_notation(input.text)}};
    if (input.size != 0) json.push_back({"size", input.size});
    JsonValue::Items operations;
    for (const Operation& operation : input.operations) {
        operations.push_back(JsonValue::array(
            {name_of(operation.verb), operation.key, to_notation(operation.word)}));
    }
    if (!operations.empty()) json.push_back({"operations", JsonValue::array(operations)});
    return JsonValue::object(json);
}

Input input_from_json(const JsonValue& json) {
    Input input{from_notation(json.at("pattern").as_string()),
                from_notation(json.at("text").as_string()), json.at("size", 0).as_int()};
    for (const JsonValue& operation : json.at("operations", Lines{}).items()) {
        const JsonValue::Items parts = operation.items();
        input.operations.push_back({enum_from_json<Verb>(parts.at(0)), parts.at(1).as_int(),
                                    from_notation(parts.at(2).as_string())});
    }
    return input;
}

JsonValue failure_to_json(const Failure& failure) {
    JsonValue::Members json{{"input", input_to_json(failure.input)},
                            {"description", failure.description},
                            {"picture", failure.picture},
                            {"signs", failure.signs},
                            {"look_alikes", failure.look_alikes},
                            {"printed", failure.printed},
                            {"replay", std::string(command_prefix) + failure.replay},
                            {"fingerprint", failure.fingerprint},
                            {"is_smallest", failure.is_smallest}};
    if (!failure.program_input.empty()) {
        json.push_back({"program_input", failure.program_input});
        json.push_back({"expected_output", failure.expected_output});
    }
    JsonValue::Members pictures;
    for (const auto& [name, picture] : failure.translated_pictures) {
        pictures.push_back({name, picture});
    }
    if (!pictures.empty()) json.push_back({"translated_pictures", JsonValue::object(pictures)});
    return JsonValue::object(json);
}

Failure failure_from_json(const JsonValue& json) {
    Failure failure{input_from_json(json.at("input")),
                    json.at("description").as_string(),
                    json.at("picture").as_strings(),
                    json.at("signs").as_strings(),
                    json.at("look_alikes").as_strings(),
                    json.at("printed").as_strings(),
                    json.at("replay").as_string().substr(command_prefix.size()),
                    json.at("fingerprint", "").as_string()};
    failure.is_smallest = json.at("is_smallest", true).as_bool();
    failure.program_input = json.at("program_input", Lines{}).as_strings();
    failure.expected_output = json.at("expected_output", Lines{}).as_strings();
    if (const auto pictures = json.find("translated_pictures")) {
        for (const auto& [name, picture] : pictures->members()) {
            failure.translated_pictures[name] = picture.as_strings();
        }
    }
    return failure;
}

JsonValue::Members manner_to_json(const Manner& manner) {
    JsonValue::Members json{
        {"form", manner.form}, {"language", manner.language}, {"reports", name_of(manner.reports)}};
    if (manner.has_own_headers) json.push_back({"own_headers", true});
    return json;
}

Manner manner_from_json(const JsonValue& json) {
    return {json.at("form").as_string(), json.at("language").as_string(),
            enum_from_json<Reports>(json.at("reports")), json.at("own_headers", false).as_bool()};
}

JsonValue stage_to_json(const StageResult& stage) {
    JsonValue::Members json{{"name", stage.name},        {"verdict", name_of(stage.verdict)},
                            {"message", stage.message},  {"score", stage.score()},
                            {"max_score", stage.points}, {"optional", stage.optional},
                            {"cases", stage.cases}};
    if (stage.totals) {
        json.push_back({"totals", JsonValue::object({{"measure", stage.totals->measure},
                                                     {"submission", stage.totals->submission},
                                                     {"reference", stage.totals->reference}})});
    }
    if (stage.failure) json.push_back({"failure", failure_to_json(*stage.failure)});
    Lines edges;
    for (const Edge edge : stage.fails_only_on) edges.push_back(name_of(edge));
    if (!edges.empty()) json.push_back({"fails_only_on", edges});
    if (stage.share > 0) json.push_back({"share", stage.share});
    return JsonValue::object(json);
}

StageResult stage_from_json(const JsonValue& json) {
    StageResult stage{json.at("name").as_string(),    enum_from_json<Verdict>(json.at("verdict")),
                      json.at("message").as_string(), json.at("max_score").as_number(),
                      json.at("optional").as_bool(),  json.at("cases").as_count()};
    if (const auto totals = json.find("totals")) {
        stage.totals = {totals->at("measure").as_string(), totals->at("submission").as_count(),
                        totals->at("reference").as_count()};
    }
    if (const auto failure = json.find("failure")) stage.failure = failure_from_json(*failure);
    for (const JsonValue& edge : json.at("fails_only_on", Lines{}).items()) {
        stage.fails_only_on.insert(enum_from_json<Edge>(edge));
    }
    stage.share = json.at("share", 0).as_number();
    return stage;
}

}  // namespace

JsonValue result_to_json(const CheckResult& result) {
    JsonValue::Items stages;
    for (const StageResult& stage : result.stages) stages.push_back(stage_to_json(stage));
    JsonValue::Members json{{"exercise", result.exercise},          {"file", result.file},
                            {"verdict", name_of(result.verdict())}, {"score", result.score()},
                            {"max_score", result.max_score()},      {"cases", result.cases},
                            {"stages", JsonValue::array(stages)}};
    if (result.seed) json.push_back({"seed", *result.seed});
    if (!result.compiler_output.empty()) {
        json.push_back({"compiler_output", result.compiler_output});
    }
    if (!result.advice.empty()) json.push_back({"advice", result.advice});
    if (result.manner) {
        for (const auto& member : manner_to_json(*result.manner)) json.push_back(member);
    }
    if (!result.reading.empty()) json.push_back({"reading", result.reading});
    if (result.not_admitted) {
        json.push_back({"not_admitted", JsonValue::object(manner_to_json(*result.not_admitted))});
    }
    return JsonValue::object(json);
}

CheckResult result_from_json(const JsonValue& json) {
    CheckResult result{json.at("exercise").as_string(), json.at("file").as_string()};
    if (const auto seed = json.find("seed")) result.seed = seed->as_count();
    result.cases = json.at("cases").as_count();
    for (const JsonValue& stage : json.at("stages").items()) {
        result.stages.push_back(stage_from_json(stage));
    }
    result.compiler_output = json.at("compiler_output", Lines{}).as_strings();
    result.advice = json.at("advice", Lines{}).as_strings();
    if (json.find("form")) result.manner = manner_from_json(json);
    result.reading = json.at("reading", "").as_string();
    if (const auto other = json.find("not_admitted"))
        result.not_admitted = manner_from_json(*other);
    return result;
}

std::string result_to_text(const CheckResult& result) {
    return result_to_json(result).line();
}

CheckResult result_from_text(const std::string& text) {
    return result_from_json(JsonValue::parse(text));
}

}  // namespace stringlab
