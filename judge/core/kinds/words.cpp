// Operations on the words of a trie.
#include <algorithm>

#include "base/language.hpp"
#include "base/text.hpp"
#include "core/kinds/registry.hpp"
#include "core/kinds/search_families.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/plainer.hpp"
#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

Words random_words(Random& random, std::string_view letters, int count, int longest) {
    Words words;
    for (int i = 0; i < count; ++i) {
        words.push_back(drawn_from(random, letters, random.between(1, longest)));
    }
    return words;
}

Case word_run(const Words& words, Random& random) {
    constexpr std::size_t most_sought = 60;
    Input input;
    const auto add = [&input](Verb verb, const std::string& word) {
        input.operations.push_back({verb, 0, word});
    };
    for (const std::string& word : words) add(Verb::insert, word);
    for (std::size_t i = 0; i < std::min(words.size(), most_sought); ++i) {
        add(Verb::find, words[i]);
        for (const std::string& miss : near_misses_of(words[i], random)) add(Verb::find, miss);
    }
    add(Verb::insert, words.front());
    return {input};
}

class WordKind : public ItemKind {
public:
    using ItemKind::ItemKind;

    /// Every pair of short words; words that are prefixes of each other, in either order; long
    /// words; random runs, and one large. Each also searches for words that are there and near
    /// misses.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all{{{.operations = {{Verb::find, 0, "a"}}}}};
        Words few = all_words("ab", 3);
        few.erase(few.begin());
        for (const std::string& first : few) {
            for (const std::string& second : few) all.push_back(word_run({first, second}, random));
        }
        Words prefixes;
        for (std::size_t length = 1; length <= a_to_z.size(); ++length) {
            prefixes.emplace_back(a_to_z.substr(0, length));
        }
        const std::string stem(147, 'z');
        for (const Words& words : {prefixes, Words(prefixes.rbegin(), prefixes.rend()), few,
                                   Words{stem + "ab", stem + "ba", stem, stem.substr(75)}}) {
            all.push_back(word_run(words, random));
        }
        for (int run = 0; run < 80; ++run) {
            const auto letters = random.pick(std::array<std::string_view, 3>{"ab", "amz", a_to_z});
            all.push_back(
                word_run(random_words(random, letters, random.between(3, 16), 7), random));
        }
        all.push_back(word_run(random_words(random, "aeinrst", 599, 8), random));
        return all;
    }

protected:
    Wording wording(const Exercise& exercise) const override {
        return {tr("words"), "bear,bell,bid",
                tr("{} takes 1 to {} words", exercise.id, with_commas(most_items()))};
    }

    Words items_in(const TomlTable& table) const override { return table.strings("words"); }

    Operation read_item(const std::string& item) const override {
        return {.word = read_word(item)};
    }

    void add_plainer_items(std::vector<Input>& candidates, const Input& input) const override {
        add_shorter_words(candidates, input);
    }
};

}  // namespace

const InputKind& words_kind() {
    static const WordKind kind({.name = "words",
                                .toml_keys = {"words", "size", "ops"},
                                .verbs = {Verb::insert, Verb::find}});
    return kind;
}

}  // namespace stringlab
