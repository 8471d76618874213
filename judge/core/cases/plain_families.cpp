#include "core/cases/plain_families.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/lists.hpp"
#include "core/cases/families.hpp"

namespace stringlab {
namespace {

using PlainWords = std::vector<std::string>;

constexpr std::string_view a_to_z = "abcdefghijklmnopqrstuvwxyz";
constexpr std::array<std::string_view, 4> plain_alphabets{"ab", "abc", "amz", a_to_z};
constexpr int longest_plain_word = 200;
constexpr int longest_plain_text = 4000;

std::string drawn_from(Random& random, std::string_view letters, int length) {
    std::string word;
    for (int i = 0; i < length; ++i) word += random.pick(letters);
    return word;
}

std::string with_period(std::string_view period, int length) {
    std::string word;
    for (int i = 0; i < length; ++i) word += period[i % period.size()];
    return word;
}

std::string fibonacci_prefix(int length) {
    std::string word = "ab";
    for (std::string before = "a"; std::ssize(word) < length;) word += std::exchange(before, word);
    return word.substr(0, length);
}

PlainWords middling_texts(Random& random) {
    PlainWords texts{
        "banana", "mississippi", std::string(a_to_z), {a_to_z.rbegin(), a_to_z.rend()}};
    for (int run = 0; run < 20; ++run) {
        const std::string_view letters = random.pick(plain_alphabets);
        texts.push_back(drawn_from(random, letters, random.between(8, 60)));

        const std::string period = drawn_from(random, letters, random.between(1, 6));
        std::string periodic = with_period(period, random.between(8, 40));
        periodic += drawn_from(random, letters, random.between(0, 2));
        texts.push_back(periodic + period);

        std::string mirrored = drawn_from(random, letters, 2);
        while (mirrored.size() < 20) {
            const std::string image(mirrored.rbegin() + random.between(0, 1), mirrored.rend());
            mirrored += image + drawn_from(random, letters, random.between(0, 1));
        }
        texts.push_back(mirrored);
    }
    return texts;
}

/// Sorting the suffixes of these is slow even when it is done well, so few are between the sizes.
PlainWords growing_texts(Random& random) {
    PlainWords texts{std::string(1000, 'a')};
    for (const int n : {100, 200, longest_plain_text}) {
        texts.insert(texts.end(), {std::string(n, 'a'), std::string(n - 1, 'a') + 'b',
                                   std::string(n - 1, 'b') + 'a', with_period("ab", n),
                                   fibonacci_prefix(n), drawn_from(random, a_to_z, n)});
    }
    return texts;
}

Case dictionary_case(const PlainWords& words, std::string text) {
    Input input{.text = std::move(text)};
    for (const std::string& word : words) {
        const Operation insertion{Verb::insert, 0, word};
        if (!is_among(insertion, input.operations)) input.operations.push_back(insertion);
    }
    return {input};
}

Case random_dictionary(Random& random) {
    const std::string_view letters = random.pick(plain_alphabets);
    PlainWords words{drawn_from(random, letters, random.between(1, 7))};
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

}  // namespace

std::vector<Case> plain_text_cases(Random& random) {
    std::vector<Case> cases;
    PlainWords three_letters = all_words("abc", 4);
    std::erase_if(three_letters,
                  [](const std::string& word) { return word.find('c') == std::string::npos; });
    for (const PlainWords& texts :
         {all_words("ab", 7), three_letters, middling_texts(random), growing_texts(random)}) {
        for (const std::string& text : texts) {
            if (!text.empty()) cases.push_back({{"", text}});
        }
    }
    return cases;
}

std::vector<Case> plain_lookup_cases(Random& random) {
    std::vector<Case> cases;
    for (const Input& search : all_searches("ab", 2, 4)) {
        if (!search.text.empty()) cases.push_back({search});
    }
    for (const std::string& text : middling_texts(random)) {
        const std::size_t start = random.below(text.size());
        std::string factor = text.substr(start, 1 + random.below(8));
        cases.push_back({{factor, text}});
        factor.back() = random.pick(std::string_view("abz"));
        cases.push_back({{factor, text}});
        cases.push_back({{text.substr(start) + 'a', text}});
    }
    for (const std::string& text : growing_texts(random)) {
        cases.push_back({{text.substr(0, 2), text}});
    }
    cases.push_back({{std::string(longest_plain_word, 'a'), std::string(1000, 'a')}});
    return cases;
}

std::vector<Case> dictionary_cases(Random& random) {
    std::vector<Case> cases{dictionary_case({"a"}, "a"),
                            dictionary_case({"b"}, "a"),
                            dictionary_case({"aa", "z"}, "a"),
                            dictionary_case({"he", "she", "his", "hers"}, "ushers"),
                            dictionary_case({"abcd", "bcz", "cd", "bcde", "d"}, "abcdeabcz"),
                            dictionary_case({"aaaa", "a", "aaaaa", "aaa", "aa"}, "aaaaaaa")};
    const PlainWords few = all_words("ab", 3);
    for (std::size_t first = 1; first < few.size(); ++first) {
        for (std::size_t second = 1; second < first; ++second) {
            PlainWords pair{few[first], few[second]};
            random.shuffle(pair);
            cases.push_back(dictionary_case(pair, "aaababbbaa"));  // It holds each of them.
        }
    }
    for (int run = 0; run < 100; ++run) cases.push_back(random_dictionary(random));

    const std::string run(longest_plain_word - 1, 'a');
    for (const int n : {100, 1000, longest_plain_text, 3 * longest_plain_text}) {
        cases.push_back(dictionary_case({run + 'b'}, std::string(n, 'a')));
        if (n <= longest_plain_text) {
            cases.push_back(dictionary_case({run + 'a'}, std::string(n, 'a')));
        }
    }
    PlainWords many = all_words(a_to_z, 2);
    std::erase_if(many, [](const std::string& word) { return word.size() < 2; });
    random.shuffle(many);
    many.resize(300);
    for (const int n : {100, 3 * longest_plain_text}) {
        cases.push_back(dictionary_case(many, drawn_from(random, a_to_z, n)));
    }
    return cases;
}

}  // namespace stringlab
