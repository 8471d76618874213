// A list of keys to hash, and the size of the table.
#include <fmt/ranges.h>

#include <algorithm>

#include "base/language.hpp"
#include "core/kinds/registry.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/lists.hpp"
#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

class NumberKind : public ItemKind {
public:
    using ItemKind::ItemKind;

    /// Lists of keys of every length in digits, for each size.
    std::vector<Case> generate(const Batch& batch, Random& random) const override {
        std::vector<Case> all;
        for (const int size : batch.sizes.values) {
            const auto add = [&](const Keys& keys) {
                all.push_back({with_numbers(keys, {.size = size})});
            };
            for (const int key :
                 {0, 1, -1, size - 1, size, -size, 1'000'000'009, INT_MAX, INT_MIN}) {
                add({key});
            }
            for (std::int64_t power = 1; power < INT_MAX; power *= 10) {
                const auto most = static_cast<int>(std::min<std::int64_t>(10 * power, INT_MAX));
                add({static_cast<int>(power), most - 1});
                add(random_keys(random, 24, 0, most));
                add(random_keys(random, 6, -most, 0));
            }
        }
        return all;
    }

protected:
    std::string items_in_words(const Input& input) const override {
        return tr("keys {}", fmt::format("{}", fmt::join(numbers_in(input), ", ")));
    }
};

}  // namespace

const InputKind& numbers_kind() {
    static const NumberKind kind({.name = "numbers",
                                  .toml_keys = {"keys", "size", "ops"},
                                  .pitfalls = KindTraits::Pitfalls::hashed_numbers});
    return kind;
}

}  // namespace stringlab
