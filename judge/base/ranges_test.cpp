#include "base/ranges.hpp"

#include "base/random.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(SortBy, AgreesWithAStableSort) {
    using Item = std::pair<int, std::string>;
    Random random(1);
    for (const int count : {0, 1, 2, 300}) {
        std::vector<Item> items;
        items.reserve(static_cast<std::size_t>(count));
        while (std::ssize(items) < count) {
            items.emplace_back(random.between(-5, 5), std::to_string(items.size()));
        }
        std::vector<Item> expected = items;
        std::ranges::stable_sort(expected, {}, &Item::first);
        sort_by(items, [](const Item& item) { return item.first; });
        EXPECT_EQ(items, expected);
    }
}

}  // namespace
}  // namespace stringlab
