// A result as JSON: what `check --json` prints, and what the cache and `grade` store.
#pragma once

#include "base/json.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

Json result_to_json(const CheckResult& result);
/// Throws a std::exception if it is not a result.
CheckResult result_from_json(const Json& json);

/// The same as one line of text, for storing and sending.
std::string result_to_text(const CheckResult& result);
CheckResult result_from_text(const std::string& text);

}  // namespace stringlab
