// How the judge writes JSON. Keys keep their order, and stray bytes become U+FFFD.
#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <string>

namespace stringlab {

using Json = nlohmann::ordered_json;

template <class T>
Json or_null(const std::optional<T>& value) {
    return value ? Json(*value) : Json();
}

/// 10 and not 10.0.
Json json_number(double value);

/// Indented, with a final line feed.
std::string json_text(const Json& json);
/// On one line, without a line feed.
std::string json_line(const Json& json);

}  // namespace stringlab
