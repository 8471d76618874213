#include "base/ranges.hpp"

namespace stringlab {

std::vector<std::size_t> rising_order(const std::vector<std::int64_t>& keys) {
    std::vector<std::size_t> order(keys.size());
    for (std::size_t index = 0; index < order.size(); ++index) order[index] = index;
    std::sort(order.begin(), order.end(), [&keys](std::size_t left, std::size_t right) {
        return keys[left] != keys[right] ? keys[left] < keys[right] : left < right;
    });
    return order;
}

}  // namespace stringlab
