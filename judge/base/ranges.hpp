#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace stringlab {

template <std::ranges::range Range>
bool is_among(const std::ranges::range_value_t<Range>& value, const Range& values) {
    return std::ranges::find(values, value) != std::ranges::end(values);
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
