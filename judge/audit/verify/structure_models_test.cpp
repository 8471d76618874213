// The references of the search structures against models that share no code with their drivers.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "base/random.hpp"
#include "core/cases/cases.hpp"
#include "core/check/expectations.hpp"
#include "core/kinds/search_families.hpp"
#include "runtime/terminal_trees/shape_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

void run_reference(const std::string& id, const std::string& call, const std::vector<Input>& inputs,
                   const std::function<void(const Input&, const Recording&)>& expect) {
    Toolchain& toolchain = test_toolchain();
    const RunOutcome outcome = run_cases(toolchain, toolchain.reference(test_kit().exercise(id)),
                                         {call, Detail::full, reference_limits}, inputs_of(inputs),
                                         [&](std::size_t index, const Recording& recording) {
                                             EXPECT_EQ(recording.broken + recording.miscounted, "");
                                             expect(inputs[index], recording);
                                         });
    EXPECT_EQ(outcome.finished, inputs.size());
}

std::string cell_of(const Recording& recording, const std::string& table) {
    const auto found = std::ranges::find(recording.tables, table, &Table::name);
    return found == recording.tables.end() ? "no such table" : found->rows.at(0).cells.back();
}

/// A picture's title is "insert 5: true", "find 5: slot 3" or "find 5: -1".
bool says_yes(const Picture& picture) {
    return !contains(picture.title, ": false") && !picture.title.ends_with(": -1");
}

struct SetExercise {
    std::string id;
    std::vector<int> sizes;
    std::vector<Verb> verbs{Verb::insert, Verb::insert, Verb::find};
    /// Its insert answers with a slot, and fails only when the table is full.
    bool is_open_addressing = false;
};

void PrintTo(const SetExercise& exercise, std::ostream* out) {  // NOLINT(*-identifier-naming)
    *out << exercise.id;
}

bool model_answer(std::set<int>& model, const Operation& operation, std::optional<int> capacity) {
    if (operation.verb == Verb::find) return model.contains(operation.key);
    if (operation.verb == Verb::erase) return model.erase(operation.key) > 0;
    if (!capacity) return model.insert(operation.key).second;
    if (std::ssize(model) < *capacity) model.insert(operation.key);
    return model.contains(operation.key);
}

class SetReference : public testing::TestWithParam<SetExercise> {};

TEST_P(SetReference, AnswersAsStdSetDoes) {
    const SetExercise& exercise = GetParam();
    Random random(4);
    std::vector<Input> inputs(40);
    for (Input& input : inputs) {
        input.size = random.pick(exercise.sizes);
        for (int i = 0; i < 70; ++i) {
            input.operations.push_back({random.pick(exercise.verbs), random.between(-20, 20), ""});
        }
    }
    run_reference(exercise.id, "operations", inputs,
                  [&](const Input& input, const Recording& seen) {
                      std::set<int> model;
                      std::optional<int> capacity;
                      if (exercise.is_open_addressing) capacity = input.size;
                      ASSERT_EQ(seen.pictures.size(), input.operations.size());
                      for (std::size_t i = 0; i < input.operations.size(); ++i) {
                          ASSERT_EQ(says_yes(seen.pictures[i]),
                                    model_answer(model, input.operations[i], capacity))
                              << seen.pictures[i].title;
                      }
                  });
}

const std::vector<Verb> all_verbs{Verb::insert, Verb::insert, Verb::find, Verb::erase};

INSTANTIATE_TEST_SUITE_P(
    Structures, SetReference,
    testing::Values(SetExercise{"multiway-tree", {2, 3, 6, 9}}, SetExercise{"two-three-tree", {0}},
                    SetExercise{"b-tree", {3, 4, 5, 8, 9}},
                    SetExercise{"chaining", {1, 4, 7}, all_verbs},
                    SetExercise{"linear-probing", {1, 4, 7, 23}, all_verbs, true},
                    SetExercise{"double-hashing", {3, 6, 9, 23, 30}, all_verbs, true}),
    [](const auto& test) { return replace_all(test.param.id, "-", "_"); });

std::vector<Input> random_word_runs() {
    Random random(4);
    const std::vector<std::string> words = all_words("abz", 4);
    std::vector<Input> inputs(40);
    for (Input& input : inputs) {
        for (int i = 0; i < 50; ++i) {
            input.operations.push_back({i > 0 && random.one_in(2) ? Verb::find : Verb::insert, 0,
                                        words[1 + random.below(words.size() - 1)]});
        }
    }
    return inputs;
}

TEST(TrieReference, AnswersAsStdSetDoes) {
    for (const std::string call :
         {"insertions", "searches", "compressed_insertions", "compressed_searches"}) {
        const Verb drawn = call.ends_with("searches") ? Verb::find : Verb::insert;
        run_reference(
            "trie", call, random_word_runs(), [&](const Input& input, const Recording& seen) {
                std::set<std::string> model;
                std::size_t step = 0;
                for (const auto& [verb, key, word] : input.operations) {
                    const bool yes =
                        verb == Verb::find ? model.contains(word) : model.insert(word).second;
                    if (verb != drawn) continue;
                    ASSERT_EQ(says_yes(seen.pictures.at(step++)), yes) << call << ' ' << word;
                }
            });
    }
}

TEST(TrieReference, HasANodeForEachPrefix) {
    run_reference("trie", "insertions", random_word_runs(),
                  [](const Input& input, const Recording& seen) {
                      std::set<std::string> prefixes;
                      for (const auto& [verb, key, word] : input.operations) {
                          for (std::size_t length = 0;
                               verb == Verb::insert && length <= word.size(); ++length) {
                              prefixes.insert(word.substr(0, length));
                          }
                      }
                      EXPECT_EQ(cell_of(seen, "nodes"), std::to_string(prefixes.size()));
                  });
}

TEST(SuffixTreeReference, FindsWhatANaiveSearchFinds) {
    run_reference("suffix-tree", "lookup", all_searches("ab", 3, 6),
                  [](const Input& input, const Recording& seen) {
                      EXPECT_EQ(seen.positions, naive_search(input.pattern, input.text));
                  });
}

TEST(SuffixTreeReference, BuildsTheSameTreeBothWays) {
    std::vector<Input> inputs;
    for (const std::string& text : all_words("ab", 8)) inputs.push_back({"", text});
    std::vector<Lines> slow;
    std::vector<Lines> fast;
    run_reference("suffix-tree", "build", inputs, [&](const Input&, const Recording& seen) {
        slow.push_back(picture_lines(seen, seen.pictures.back()));
    });
    run_reference("suffix-tree", "linear", inputs, [&](const Input&, const Recording& seen) {
        fast.push_back(picture_lines(seen, seen.pictures.back()));
    });
    EXPECT_TRUE(slow == fast);
}

/// Every search tree comes from inserting its keys in some order.
int least_cost_by_trying_all(const std::vector<Operation>& weights) {
    std::vector<int> order(weights.size());
    std::iota(order.begin(), order.end(), 0);
    int least = INT_MAX;
    do {
        std::vector<int> depth(order.size());
        int cost = 0;
        for (const int key : order) {
            // A new key hangs below the deeper of its two neighbours.
            const auto is_in = [](int level) { return level > 0; };
            const auto above = std::find_if(depth.begin() + key, depth.end(), is_in);
            const auto below = std::find_if(depth.rend() - key, depth.rend(), is_in);
            const int level =
                1 + std::max(above == depth.end() ? 0 : *above, below == depth.rend() ? 0 : *below);
            depth[static_cast<std::size_t>(key)] = level;
            cost += level * weights[static_cast<std::size_t>(key)].key;
        }
        least = std::min(least, cost);
    } while (std::next_permutation(order.begin(), order.end()));
    return least;
}

TEST(OptimalTreeReference, CostsTheLeastOfAllTrees) {
    Random random(4);
    std::vector<Input> inputs(100);
    for (Input& input : inputs) {
        for (int keys = random.between(1, 6); keys > 0; --keys) {
            input.operations.push_back({Verb::insert, random.between(0, 12), ""});
        }
    }
    for (const std::string call : {"table", "tree"}) {
        run_reference("optimal-bst", call, inputs, [&](const Input& input, const Recording& seen) {
            EXPECT_EQ(cell_of(seen, call == "tree" ? "cost" : "cost_table"),
                      std::to_string(least_cost_by_trying_all(input.operations)));
        });
    }
}

TEST(HashFunctionsReference, MultipliesAsRealNumbersDo) {
    Input input{.size = 97};
    for (int key = 0; key < 500; ++key) input.operations.push_back({Verb::insert, key, ""});
    run_reference(
        "hash-functions", "multiplication", {input}, [](const Input&, const Recording& seen) {
            const Lines& slots = seen.tables.at(0).rows.at(0).cells;
            ASSERT_EQ(slots.size(), 500U);
            for (std::size_t key = 0; key < slots.size(); ++key) {
                const double product = static_cast<double>(key) * (std::sqrt(5.0) - 1) / 2;
                EXPECT_EQ(slots[key], std::to_string(static_cast<int>(97 * std::fmod(product, 1))));
            }
        });
}

}  // namespace
}  // namespace stringlab
