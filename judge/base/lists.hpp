// What std::ranges lacks in C++20.
#pragma once

#include <algorithm>
#include <vector>

namespace stringlab {

template <class Range>
bool is_among(const typename Range::value_type& value, const Range& values) {
    return std::ranges::find(values, value) != values.end();
}

/// What `function` gives for each item.
template <class Result>
std::vector<Result> mapped(const auto& items, const auto& function) {
    std::vector<Result> results;
    for (const auto& item : items) results.push_back(function(item));
    return results;
}

}  // namespace stringlab
