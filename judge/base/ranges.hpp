// The common algorithms of std::ranges, without their concepts. The compiler checks those anew for
// each lambda, while a student waits for the judge to be built.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace stringlab {
namespace ranges {

/// What a function, or a pointer to a member, gives for an item.
decltype(auto) applied(const auto& function, const auto& item) {
    using Function = std::remove_cvref_t<decltype(function)>;
    if constexpr (std::is_member_function_pointer_v<Function>) {
        return (item.*function)();
    } else if constexpr (std::is_member_object_pointer_v<Function>) {
        return (item.*function);
    } else {
        return function(item);
    }
}

struct Itself {
    template <class Item>
    const Item& operator()(const Item& item) const {
        return item;
    }
};

template <class Key = Itself>
auto find(auto& items, const auto& value, const Key& key = {}) {
    auto place = items.begin();
    while (place != items.end() && !(applied(key, *place) == value)) ++place;
    return place;
}

auto find_if(auto& items, const auto& fits) {
    auto place = items.begin();
    while (place != items.end() && !applied(fits, *place)) ++place;
    return place;
}

template <class Key = Itself>
std::ptrdiff_t count(const auto& items, const auto& value, const Key& key = {}) {
    std::ptrdiff_t found = 0;
    for (const auto& item : items) found += applied(key, item) == value ? 1 : 0;
    return found;
}

std::ptrdiff_t count_if(const auto& items, const auto& fits) {
    std::ptrdiff_t found = 0;
    for (const auto& item : items) found += applied(fits, item) ? 1 : 0;
    return found;
}

bool any_of(const auto& items, const auto& fits) {
    return find_if(items, fits) != items.end();
}

bool none_of(const auto& items, const auto& fits) {
    return !any_of(items, fits);
}

bool all_of(const auto& items, const auto& fits) {
    auto place = items.begin();
    while (place != items.end() && applied(fits, *place)) ++place;
    return place == items.end();
}

void sort(auto& items) {
    std::sort(items.begin(), items.end());
}

/// Both are sorted.
bool includes(const auto& whole, const auto& part) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

auto mismatch(const auto& left, const auto& right) {
    return std::mismatch(left.begin(), left.end(), right.begin(), right.end());
}

bool equal(const auto& left, const auto& right, const auto& agree) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end(), agree);
}

}  // namespace ranges

template <class Range>
bool is_among(const typename Range::value_type& value, const Range& values) {
    return ranges::find(values, value) != values.end();
}

/// What `function` gives for each item.
template <class Result>
std::vector<Result> mapped(const auto& items, const auto& function) {
    std::vector<Result> results(items.size());
    auto place = results.begin();
    for (const auto& item : items) *place++ = function(item);
    return results;
}

/// The indices of the keys, from the least key to the greatest. Equal keys keep their order.
std::vector<std::size_t> rising_order(const std::vector<std::int64_t>& keys);

/// A stable sort by a whole number. All types share one sort, which is slow to compile.
template <class Item, class Key>
void sort_by(std::vector<Item>& items, Key key_of) {
    std::vector<std::int64_t> keys;
    for (const Item& item : items) keys.push_back(static_cast<std::int64_t>(key_of(item)));
    std::vector<Item> sorted;
    for (const std::size_t index : rising_order(keys)) sorted.push_back(std::move(items[index]));
    items.swap(sorted);
}

}  // namespace stringlab
