// The weights of the keys of an optimal tree.
#include <fmt/ranges.h>

#include "base/language.hpp"
#include "base/text.hpp"
#include "core/kinds/registry.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/lists.hpp"
#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

/// With these two, the cost of an optimal tree fits an int.
constexpr std::size_t most_weights = 300;
constexpr int heaviest_weight = 100'000;

class WeightKind : public ItemKind {
public:
    using ItemKind::ItemKind;

    /// Every short list of small weights, then lists with ties, zeros, slopes and a long one.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Keys> lists{{}};
        for (std::size_t shorter = 0; lists[shorter].size() < 4; ++shorter) {
            for (const int weight : {1, 2, 4, 0}) {
                Keys longer = lists[shorter];
                longer.push_back(weight);
                lists.push_back(longer);
            }
        }
        lists.erase(lists.begin());
        for (const int count : {7, 16, 25}) {
            for (const int step : {-1, 0, 1}) lists.push_back(progression(count, step, count));
        }
        for (int run = 0; run < 150; ++run) {
            const int heaviest = random.pick(std::array{3, 30, heaviest_weight});
            lists.push_back(random_keys(random, random.between(4, 14), 0, heaviest));
        }
        lists.push_back(random_keys(random, 80, 0, heaviest_weight));
        lists.back().front() = heaviest_weight;
        return mapped<Case>(lists, [](const Keys& weights) { return Case{with_numbers(weights)}; });
    }

protected:
    Wording wording(const Exercise& exercise) const override {
        return {tr("weights"), "24,22,23,30,1",
                tr("{} takes 1 to {} weights", exercise.id, with_commas(most_weights))};
    }

    std::size_t most_items() const override { return most_weights; }

    Operation read_item(const std::string& item) const override {
        return {.key = read_number(item, tr("a weight"), 0, heaviest_weight), .word = ""};
    }

    std::string items_in_words(const Input& input) const override {
        return tr("weights {}", fmt::format("{}", fmt::join(numbers_in(input), ", ")));
    }
};

}  // namespace

const InputKind& weights_kind() {
    static const WeightKind kind({.name = "weights",
                                  .toml_keys = {"weights", "size", "ops"},
                                  .pitfalls = KindTraits::Pitfalls::weights});
    return kind;
}

}  // namespace stringlab
