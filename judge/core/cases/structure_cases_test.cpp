#include <algorithm>
#include <set>

#include "core/cases/cases.hpp"
#include "core/cases/shrink.hpp"
#include "core/kinds/kind.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

const Batch& last_batch(const std::string& id) {
    return test_kit().exercise(id).stages.back().batch;
}

std::vector<Case> last_cases(const std::string& id, std::optional<std::uint64_t> seed = {}) {
    return cases_for(test_kit().exercise(id), last_batch(id), seed);
}

Input scripted(const std::string& id, std::optional<std::int64_t> size, const std::string& script) {
    return operations_input(test_kit().exercise(id), size, {}, script);
}

std::string shrunk_script(const std::string& id, const Input& input,
                          const std::function<bool(const Input&)>& fails) {
    const Input smallest = shrink(input, last_batch(id), [&](const std::vector<Input>& candidates) {
        const auto found = std::ranges::find_if(candidates, fails);
        if (found == candidates.end()) return std::optional<std::size_t>();
        return std::optional(static_cast<std::size_t>(found - candidates.begin()));
    });
    return last_batch(id).describe(smallest);
}

TEST(StructureCases, FillEveryTableAndThenOfferAnotherKey) {
    std::set<int> overfilled;
    for (const Case& each : last_cases("double-hashing")) {
        std::set<int> keys;
        for (const Operation& operation : each.input.operations) {
            if (operation.verb == Verb::insert) keys.insert(operation.key);
            if (operation.verb == Verb::erase) keys.erase(operation.key);
            if (std::ssize(keys) > each.input.size) overfilled.insert(each.input.size);
        }
    }
    EXPECT_THAT(overfilled, testing::IsSupersetOf(last_batch("double-hashing").sizes.values));
}

TEST(StructureCases, TryEachOperationOnTheAwkwardKeys) {
    std::set<std::pair<Verb, int>> seen;
    for (const Case& each : last_cases("chaining")) {
        for (const Operation& operation : each.input.operations) {
            seen.emplace(operation.verb, operation.key);
        }
    }
    for (const Verb verb : {Verb::insert, Verb::find, Verb::erase}) {
        for (const int key : {0, -1, INT_MAX}) EXPECT_TRUE(seen.contains({verb, key})) << key;
    }
    EXPECT_TRUE(seen.contains({Verb::insert, INT_MIN}));
}

TEST(StructureCases, ASeedAddsToThePublicOnes) {
    for (const char* id : {"b-tree", "trie", "suffix-tree", "optimal-bst", "hash-functions"}) {
        const std::vector<Case> plain = last_cases(id);
        const std::vector<Case> seeded = last_cases(id, 7);
        EXPECT_GT(seeded.size(), plain.size() + 40) << id;
        EXPECT_TRUE(std::ranges::all_of(plain, [&](const Case& each) {
            return std::ranges::find(seeded, each.input, &Case::input) != seeded.end();
        })) << id;
    }
}

TEST(StructureCases, AreDescribedInWordsAndAsArguments) {
    const Input input = scripted("chaining", 5, "insert -1, insert 4, erase 4, find 2, find 3");
    EXPECT_EQ(last_batch("chaining").describe(input), "size 5; insert -1, 4; erase 4; find 2, 3");
    EXPECT_EQ(last_batch("chaining").kind->arguments(input),
              "--size 5 --keys -1,4 --ops 'erase 4, find 2, find 3'");
}

TEST(StructureShrinking, KeepsACollisionAndMakesItsKeysSmall) {
    const auto collides = [](const Input& input) {
        std::set<int> keys;
        std::set<int> slots;
        for (const Operation& operation : input.operations) {
            keys.insert(operation.key);
            slots.insert((operation.key % 11 + 11) % 11);
        }
        return slots.size() < keys.size();
    };
    const Input input = scripted("chaining", 11, "insert 7, insert -98, find 0, insert 11001");
    EXPECT_EQ(shrunk_script("chaining", input, collides), "size 11; insert 1, 12");
}

TEST(StructureShrinking, ShortensWordsAndMakesTheirLettersPlain) {
    const auto extends = [](const Input& input) {
        const std::string& first = input.operations.front().word;
        const std::string& last = input.operations.back().word;
        return last != first && last.starts_with(first);
    };
    const Input input = scripted("trie", {}, "insert stock, insert bell, find stockroom");
    EXPECT_EQ(shrunk_script("trie", input, extends), "insert a; find aa");
}

}  // namespace
}  // namespace stringlab
