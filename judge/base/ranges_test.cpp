#include "base/ranges.hpp"

#include "base/random.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct Card {
    int rank;
    int is_odd() const { return rank % 2 * 7; }  // Any number but 0 is true, as from isdigit().
};

TEST(Ranges, AgreeWithTheStandardLibrary) {
    Random random(1);
    for (int trial = 0; trial < 300; ++trial) {
        std::vector<Card> cards(static_cast<std::size_t>(random.between(0, 4)));
        for (Card& card : cards) card.rank = random.between(0, 3);
        const auto odd = &Card::is_odd;
        EXPECT_EQ(ranges::find(cards, 2, &Card::rank), std::ranges::find(cards, 2, &Card::rank));
        EXPECT_EQ(ranges::count(cards, 2, &Card::rank), std::ranges::count(cards, 2, &Card::rank));
        EXPECT_EQ(ranges::find_if(cards, odd), std::ranges::find_if(cards, odd));
        EXPECT_EQ(ranges::count_if(cards, odd), std::ranges::count_if(cards, odd));
        EXPECT_EQ(ranges::any_of(cards, odd), std::ranges::any_of(cards, odd));
        EXPECT_EQ(ranges::all_of(cards, odd), std::ranges::all_of(cards, odd));
        EXPECT_EQ(ranges::none_of(cards, odd), std::ranges::none_of(cards, odd));

        const auto ranks = mapped<int>(cards, [](const Card& card) { return card.rank; });
        EXPECT_TRUE(std::ranges::equal(ranks, cards, {}, {}, &Card::rank));
        const std::vector<int> other{1, 2};
        EXPECT_EQ(ranges::mismatch(ranks, other).first, std::ranges::mismatch(ranks, other).in1);
        EXPECT_EQ(ranges::equal(ranks, other, std::equal_to()), ranks == other);
        std::vector<int> sorted = ranks;
        ranges::sort(sorted);
        EXPECT_TRUE(std::ranges::is_sorted(sorted));
        EXPECT_EQ(ranges::includes(sorted, other), is_among(1, ranks) && is_among(2, ranks));
    }
}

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
