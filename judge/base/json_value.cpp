#include "base/json_value.hpp"

#include "base/json.hpp"

namespace stringlab {

JsonValue::JsonValue(Json json) : json_(new Json(std::move(json))) {}
JsonValue::JsonValue() : JsonValue(Json()) {}
JsonValue::JsonValue(bool value) : JsonValue(Json(value)) {}
JsonValue::JsonValue(int value) : JsonValue(Json(std::int64_t{value})) {}
JsonValue::JsonValue(std::uint64_t value) : JsonValue(Json(value)) {}
JsonValue::JsonValue(double value) : JsonValue(json_number(value)) {}
JsonValue::JsonValue(const char* text) : JsonValue(std::string(text)) {}
JsonValue::JsonValue(const std::string& text) : JsonValue(Json(text)) {}
JsonValue::JsonValue(const std::vector<std::string>& texts)
    : JsonValue(array(Items(texts.begin(), texts.end()))) {}

JsonValue JsonValue::object(const Members& members) {
    Json json(Json::value_t::object);
    for (const auto& [key, value] : members) json[key] = value.json();
    return JsonValue(std::move(json));
}

JsonValue JsonValue::array(const Items& items) {
    Json json(Json::value_t::array);
    for (const JsonValue& item : items) json.push_back(item.json());
    return JsonValue(std::move(json));
}

JsonValue JsonValue::parse(const std::string& text) {
    return JsonValue(Json::parse(text));
}

std::string JsonValue::text() const {
    return json_text(*json_);
}

std::string JsonValue::line() const {
    return json_line(*json_);
}

JsonValue JsonValue::part(const Json& json) const {
    JsonValue part = *this;
    part.json_ = {json_, &json};
    return part;
}

JsonValue JsonValue::at(const std::string& key) const {
    return part(json_->at(key));
}

std::optional<JsonValue> JsonValue::find(const std::string& key) const {
    if (!json_->contains(key)) return std::nullopt;
    return at(key);
}

JsonValue JsonValue::at(const std::string& key, const JsonValue& usual) const {
    return json_->contains(key) ? at(key) : usual;
}

JsonValue::Members JsonValue::members() const {
    Members members;
    for (const auto& [key, value] : json_->get_ref<const Json::object_t&>()) {
        members.push_back({key, part(value)});
    }
    return members;
}

JsonValue::Items JsonValue::items() const {
    Items items;
    for (const Json& item : json_->get_ref<const Json::array_t&>()) items.push_back(part(item));
    return items;
}

bool JsonValue::as_bool() const {
    return json_->get<bool>();
}

int JsonValue::as_int() const {
    return json_->get<int>();
}

std::uint64_t JsonValue::as_count() const {
    return json_->get<std::uint64_t>();
}

double JsonValue::as_number() const {
    return json_->get<double>();
}

std::string JsonValue::as_string() const {
    return json_->get<std::string>();
}

std::vector<std::string> JsonValue::as_strings() const {
    std::vector<std::string> texts;
    for (const JsonValue& item : items()) texts.push_back(item.as_string());
    return texts;
}

}  // namespace stringlab
