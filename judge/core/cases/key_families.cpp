#include "core/cases/key_families.hpp"

#include <algorithm>

namespace stringlab {
namespace {

using Keys = std::vector<int>;

Keys progression(int first, int step, int count) {
    Keys keys;
    for (int i = 0; i < count; ++i) keys.push_back(first + i * step);
    return keys;
}

Keys random_keys(Random& random, int count, int least, int most) {
    Keys keys;
    for (int i = 0; i < count; ++i) keys.push_back(random.between(least, most));
    return keys;
}

void add_operations(Input& input, Verb verb, const Keys& keys) {
    for (const int key : keys) input.operations.push_back({verb, key, ""});
}

Input insertions(int size, const Keys& keys) {
    Input input{.size = size};
    add_operations(input, Verb::insert, keys);
    return input;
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
    Input input = insertions(size, keys);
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
    Input input = insertions(sizes.large, keys);
    random.shuffle(keys);
    keys.resize(static_cast<std::size_t>(sample));
    if (erasing == Erasing::yes) {
        add_operations(input, Verb::erase, {keys.begin(), keys.begin() + sample / 2});
    }
    add_operations(input, Verb::find, with_neighbours(keys));
    return input;
}

}  // namespace

std::vector<Case> key_cases(const Sizes& sizes, Erasing erasing, Random& random) {
    constexpr std::size_t random_runs = 150;
    const Keys values = sizes.values.empty() ? Keys{0} : sizes.values;
    std::vector<Case> cases;
    for (const int size : values) {
        cases.push_back({{.size = size, .operations = {{Verb::find, 1, ""}}}});
        for (const Keys& keys : regular_lists(size)) {
            cases.push_back({run_through(size, keys, erasing)});
        }
    }
    for (std::size_t run = 0; run < random_runs; ++run) {
        cases.push_back(
            {random_run(values[run % values.size()], erasing, random), Case::Role::typical});
    }
    cases.push_back({large_run(sizes, erasing, random), Case::Role::typical});
    return cases;
}

std::vector<Case> number_cases(const Sizes& sizes, Random& random) {
    std::vector<Case> cases;
    for (const int size : sizes.values) {
        for (const int key : {0, 1, -1, size - 1, size, -size, 1'000'000'009, INT_MAX, INT_MIN}) {
            cases.push_back({insertions(size, {key})});
        }
        for (std::int64_t power = 1; power < INT_MAX; power *= 10) {
            const auto most = static_cast<int>(std::min<std::int64_t>(10 * power, INT_MAX));
            cases.push_back({insertions(size, {static_cast<int>(power), most - 1})});
            cases.push_back({insertions(size, random_keys(random, 24, 0, most))});
            cases.push_back({insertions(size, random_keys(random, 6, -most, 0))});
        }
    }
    return cases;
}

std::vector<Case> weight_cases(Random& random) {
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
        const int heaviest = random.pick(std::array{3, 30, 100'000});
        lists.push_back(random_keys(random, random.between(4, 14), 0, heaviest));
    }
    lists.push_back(random_keys(random, 80, 0, 100'000));
    lists.back().front() = 100'000;
    std::vector<Case> cases;
    for (const Keys& weights : lists) cases.push_back({insertions(0, weights)});
    return cases;
}

}  // namespace stringlab
