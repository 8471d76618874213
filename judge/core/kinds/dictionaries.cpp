// Different words, and a text to find them in, all over the letters a to z.
#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/notation.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "core/kinds/registry.hpp"
#include "core/kinds/search_families.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/lists.hpp"
#include "core/kinds/shared/plainer.hpp"
#include "core/kinds/shared/samples.hpp"
#include "core/kinds/shared/string_kind.hpp"

namespace stringlab {
namespace {

Case dictionary_case(const Words& words, std::string text) {
    Words distinct;
    for (const std::string& word : words) {
        if (!is_among(word, distinct)) distinct.push_back(word);
    }
    return {with_words(distinct, {.text = std::move(text)})};
}

Case random_dictionary(Random& random) {
    const std::string_view letters = random.pick(plain_alphabets);
    Words words{drawn_from(random, letters, random.between(1, 7))};
    for (int more = random.between(1, 8); more > 0; --more) {
        // Links need words that begin with a part of another.
        const std::string other = random.pick(words);
        std::string word = other.substr(random.below(other.size()));
        word.resize(random.below(word.size() + 1));
        words.push_back(word +
                        drawn_from(random, letters, random.between(word.empty() ? 1 : 0, 3)));
    }
    std::string text;
    for (const int length = random.between(5, 50); std::ssize(text) < length;) {
        const std::string word = random.pick(words);
        text += word.substr(0, 1 + random.below(2 * word.size()));
        if (random.below(4) == 0) text += random.pick(letters);
    }
    return dictionary_case(words, text);
}

Words checked_dictionary(Words words) {
    for (const std::string& word : words) {
        if (std::ranges::count(words, word) > 1) {
            throw UsageError(tr("the word '{}' is given twice", word));
        }
        read_word(word);
    }
    return words;
}

/// In the notation of --escapes.
std::string written_words(const Input& input, std::string_view separator) {
    return join(mapped<std::string>(words_in(input),
                                    [](const std::string& word) { return to_notation(word); }),
                separator);
}

class DictionaryKind : public PlainKind {
public:
    using PlainKind::PlainKind;

    /// Every pair of short words; words that lie in each other; long words; many words. The texts
    /// are spliced from them.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all{dictionary_case({"a"}, "a"),
                              dictionary_case({"b"}, "a"),
                              dictionary_case({"aa", "z"}, "a"),
                              dictionary_case({"he", "she", "his", "hers"}, "ushers"),
                              dictionary_case({"abcd", "bcz", "cd", "bcde", "d"}, "abcdeabcz"),
                              dictionary_case({"aaaa", "a", "aaaaa", "aaa", "aa"}, "aaaaaaa")};
        const Words few = all_words("ab", 3);
        for (std::size_t first = 1; first < few.size(); ++first) {
            for (std::size_t second = 1; second < first; ++second) {
                Words pair{few[first], few[second]};
                random.shuffle(pair);
                all.push_back(dictionary_case(pair, "aaababbbaa"));  // It holds each of them.
            }
        }
        for (int run = 0; run < 100; ++run) all.push_back(random_dictionary(random));

        const std::string run(longest_plain_word - 1, 'a');
        for (const int n : {100, 1000, longest_plain_text, 3 * longest_plain_text}) {
            all.push_back(dictionary_case({run + 'b'}, std::string(n, 'a')));
            if (n <= longest_plain_text) {
                all.push_back(dictionary_case({run + 'a'}, std::string(n, 'a')));
            }
        }
        Words many = all_words(a_to_z, 2);
        std::erase_if(many, [](const std::string& word) { return word.size() < 2; });
        random.shuffle(many);
        many.resize(300);
        for (const int n : {100, 3 * longest_plain_text}) {
            all.push_back(dictionary_case(many, drawn_from(random, a_to_z, n)));
        }
        return all;
    }

    bool admits(const Batch& batch, const Input& input) const override {
        const Words words = words_in(input);
        return !words.empty() && std::set(words.begin(), words.end()).size() == words.size() &&
               PlainKind::admits(batch, input);
    }

    std::vector<Input> plainer(const Batch& /*batch*/, const Input& input) const override {
        std::vector<Input> candidates;
        add_shorter_words(candidates, input);
        return candidates;
    }

    Input read_toml(const Exercise& exercise, const TomlTable& table) const override {
        const Input input = PlainKind::read_toml(exercise, table);
        Words words = table.strings("words");
        for (std::string& word : words) word = from_notation(word);
        return with_words(checked_dictionary(words), input);
    }

    Words fields(const Exercise& /*exercise*/) const override { return {"words", "text"}; }

    Input read_typed(const Exercise& exercise, const TypedInput& typed) const override {
        const bool needs_words = exercise.stages.front().batch.kind == this;
        if ((needs_words && !typed.has("words")) || !typed.has("text")) {
            throw UsageError(
                tr("give words and a text, as in `{} trace {} --words he,she -t ushers`",
                   program_name(), exercise.id));
        }
        const Input input = PlainKind::read_typed(exercise, typed);
        return with_words(checked_dictionary(listed_items(typed.bytes("words"))), input);
    }

    std::string describe(const Batch& /*batch*/, const Input& input) const override {
        return tr("words {}; text {:s}", clipped(written_words(input, ", "), 72),
                  in_quotes(input.text));
    }

    std::string arguments(const Input& input) const override {
        const std::string words = written_words(input, ",");
        std::string options = PlainKind::arguments(input);
        if (contains(words, "{") && !options.ends_with(" --escapes")) options += " --escapes";
        return words.empty() ? options : "--words " + shell_word(words) + ' ' + options;
    }
};

}  // namespace

const InputKind& dictionaries_kind() {
    static const DictionaryKind kind(
        {.name = "dictionaries", .toml_keys = {"words", "text"}, .leads_exercise = true});
    return kind;
}

}  // namespace stringlab
