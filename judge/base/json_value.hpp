// JSON for the parts that a student waits for. Each unit that includes base/json.hpp compiles the
// library anew, so these use it through a class that has no templates.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stringlab {

using Json = nlohmann::ordered_json;

/// It never changes, so copies and parts of it are cheap. Asking for what is not there, or for
/// another type, throws a std::exception.
class JsonValue {
public:
    using Members = std::vector<std::pair<std::string, JsonValue>>;
    using Items = std::vector<JsonValue>;

    /// null.
    JsonValue();
    JsonValue(bool value);
    JsonValue(int value);
    JsonValue(std::uint64_t value);
    /// As json_number().
    JsonValue(double value);
    JsonValue(const char* text);
    JsonValue(const std::string& text);
    JsonValue(const std::vector<std::string>& texts);
    explicit JsonValue(Json json);

    static JsonValue object(const Members& members);
    static JsonValue array(const Items& items);
    static JsonValue parse(const std::string& text);

    /// As json_text().
    std::string text() const;
    /// As json_line().
    std::string line() const;
    const Json& json() const { return *json_; }

    JsonValue at(const std::string& key) const;
    std::optional<JsonValue> find(const std::string& key) const;
    /// `usual` stands in for a key that is missing.
    JsonValue at(const std::string& key, const JsonValue& usual) const;
    Members members() const;
    Items items() const;

    bool as_bool() const;
    int as_int() const;
    std::uint64_t as_count() const;
    double as_number() const;
    std::string as_string() const;
    std::vector<std::string> as_strings() const;

private:
    JsonValue part(const Json& json) const;

    std::shared_ptr<const Json> json_;
};

}  // namespace stringlab
