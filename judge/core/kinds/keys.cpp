// Operations on the keys of a tree or a table, with or without erasing.
#include <algorithm>

#include "core/kinds/registry.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

enum class Erasing { no, yes };

void add_operations(Input& input, Verb verb, const Keys& keys) {
    for (const int key : keys) input.operations.push_back({verb, key, ""});
}

/// The keys, and those next to them.
Keys with_neighbours(const Keys& keys) {
    Keys all;
    for (const int key : keys) {
        all.insert(all.end(), {key - (key > INT_MIN ? 1 : 0), key, key + (key < INT_MAX ? 1 : 0)});
    }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

/// Inserts the keys and searches. Then it erases half of them, and offers all of them again, the
/// latest first: in a hash table those lie beyond the erased slots.
Input run_through(int size, const Keys& keys, Erasing erasing) {
    Input input{.size = size};
    add_operations(input, Verb::insert, keys);
    add_operations(input, Verb::find, with_neighbours(keys));
    if (erasing == Erasing::yes) {
        for (std::size_t i = 0; i < keys.size(); i += 2) {
            add_operations(input, Verb::erase, {keys[i], keys[i]});
        }
        add_operations(input, Verb::find, keys);
    }
    add_operations(input, Verb::insert, {keys.rbegin(), keys.rend()});
    return input;
}

std::vector<Keys> orders_of_few(int most) {
    std::vector<Keys> lists;
    for (int count = 1; count <= most; ++count) {
        Keys keys = progression(2, 2, count);
        do {
            lists.push_back(keys);
        } while (std::next_permutation(keys.begin(), keys.end()));
    }
    return lists;
}

std::vector<Keys> regular_lists(int size) {
    std::vector<Keys> lists = orders_of_few(size == 0 ? 5 : 4);
    lists.insert(lists.end(), {{0},
                               {-1},
                               {3, 3, 3},
                               {1, 0, -1, -2, 2, 0},
                               {INT_MAX, INT_MIN, 0, INT_MAX - 1, INT_MIN + 1, -1, 1}});
    for (const int count : {9, 22, 60}) {
        lists.push_back(progression(2, 2, count));
        lists.push_back(progression(count, -2, count));
        Keys& inwards = lists.emplace_back();
        for (int i = 0; i < count; ++i) inwards.push_back(i % 2 == 0 ? i : 2 * count - i);
    }
    if (size == 0) return lists;
    // Keys with one remainder, until a table is over full; some wrap around its end.
    for (const int first : {0, size - 1, -size * size}) {
        lists.push_back(progression(first, size, size + 2));
    }
    lists.push_back(progression(INT_MAX, -size, size + 2));
    return lists;
}

/// Searches come in batches, because a driver may build a new structure for each.
Input random_run(int size, Erasing erasing, Random& random) {
    const int reach = random.pick(std::array{8, 30, 100, 100'000});
    const int least = random.one_in(2) ? 1 : -reach;
    const int batch = random.pick(std::array{3, 6, 12, 24});
    Input input{.size = size};
    Keys seen;
    const auto old_and_new = [&] {
        Keys keys = random_keys(random, random.between(1, batch), least, reach);
        for (int& key : keys) key = random.one_in(3) ? key : random.pick(seen);
        return keys;
    };
    for (int round = 0; round < 4; ++round) {
        const Keys fresh = random_keys(random, random.between(1, batch), least, reach);
        seen.insert(seen.end(), fresh.begin(), fresh.end());
        add_operations(input, Verb::insert, fresh);
        if (erasing == Erasing::yes) add_operations(input, Verb::erase, old_and_new());
        add_operations(input, Verb::find, old_and_new());
    }
    return input;
}

Input large_run(const Sizes& sizes, Erasing erasing, Random& random) {
    const int sample = sizes.large_keys / 5;
    Keys keys = random_keys(random, sizes.large_keys, -1'000'000, 1'000'000);
    Input input{.size = sizes.large};
    add_operations(input, Verb::insert, keys);
    random.shuffle(keys);
    keys.resize(static_cast<std::size_t>(sample));
    if (erasing == Erasing::yes) {
        add_operations(input, Verb::erase, {keys.begin(), keys.begin() + sample / 2});
    }
    add_operations(input, Verb::find, with_neighbours(keys));
    return input;
}

class KeyKind : public ItemKind {
public:
    using ItemKind::ItemKind;

    /// For each size: every order of a few keys; sorted, reversed, repeated and colliding keys; 0,
    /// negative keys and the limits of int; more keys than a table has slots. Then random runs, and
    /// one large. Each also searches for keys that are there and keys that are not.
    std::vector<Case> generate(const Batch& batch, Random& random) const override {
        constexpr std::size_t random_runs = 150;
        const Erasing erasing = is_among(Verb::erase, traits.verbs) ? Erasing::yes : Erasing::no;
        const Sizes& sizes = batch.sizes;
        const Keys values = sizes.values.empty() ? Keys{0} : sizes.values;
        std::vector<Case> all;
        for (const int size : values) {
            all.push_back({{.size = size, .operations = {{Verb::find, 1, ""}}}});
            for (const Keys& keys : regular_lists(size)) {
                all.push_back({run_through(size, keys, erasing)});
            }
        }
        for (std::size_t run = 0; run < random_runs; ++run) {
            all.push_back(
                {random_run(values[run % values.size()], erasing, random), Case::Role::typical});
        }
        all.push_back({large_run(sizes, erasing, random), Case::Role::typical});
        return all;
    }
};

}  // namespace

const InputKind& keys_kind() {
    static const KeyKind kind({.name = "keys",
                               .toml_keys = {"keys", "size", "ops"},
                               .verbs = {Verb::insert, Verb::find},
                               .pitfalls = KindTraits::Pitfalls::keys});
    return kind;
}

const InputKind& keys_with_erase_kind() {
    static const KeyKind kind({.name = "keys-with-erase",
                               .toml_keys = {"keys", "size", "ops"},
                               .verbs = {Verb::insert, Verb::find, Verb::erase},
                               .without_erase = &keys_kind(),
                               .pitfalls = KindTraits::Pitfalls::keys});
    return kind;
}

}  // namespace stringlab
