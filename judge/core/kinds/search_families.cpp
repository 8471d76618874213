// Each use of `random` is a statement of its own or stands in braces: the order in which a
// function's arguments are evaluated differs between compilers.
#include "core/kinds/search_families.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

constexpr int all_bytes = 256;
constexpr int longest_pattern_case = 300;
constexpr int longest_text_case = 34'000;

char random_letter(Random& random, int letters) {
    const int index = random.between(0, letters - 1);
    return static_cast<char>(letters == all_bytes ? index : 'a' + index);
}

std::string random_word(Random& random, int length, int letters) {
    std::string word;
    for (int i = 0; i < length; ++i) word += random_letter(random, letters);
    return word;
}

std::string changed_at(std::string word, std::size_t position) {
    word[position] = word[position] == 'a' ? 'b' : 'a';
    return word;
}

std::string near_miss(Random& random, const std::string& word) {
    return changed_at(word, random.below(word.size()));
}

/// Random, periodic, or with a border or an inner copy of its suffix.
std::string structured_pattern(Random& random, int m, int letters) {
    const int part = random.between(1, (m + 1) / 2);
    const std::string root = random_word(random, part, letters);
    switch (random.below(5)) {
        case 0: return repeated(root, m);
        case 1: return near_miss(random, repeated(root, m));
        case 2: {
            const std::string middle = random_word(random, std::max(m - 2 * part, 0), letters);
            return (root + middle + root).substr(0, static_cast<std::size_t>(m));
        }
        default: return random_word(random, m, letters);
    }
}

std::string spliced_text(Random& random, const std::string& pattern, int n, int letters) {
    std::string text;
    while (std::ssize(text) < n) {
        const std::size_t cut = random.below(pattern.size());
        switch (random.below(8)) {
            case 0:
            case 1: text += pattern; break;
            case 2: text += pattern.substr(0, cut + 1); break;
            case 3:
            case 4: text += pattern.substr(cut); break;
            case 5: text += pattern.substr(cut, random.below(pattern.size()) + 1); break;
            case 6: text += changed_at(pattern, cut); break;
            default: text += random_letter(random, letters + 1); break;
        }
    }
    return text;
}

Input planted(Random& random, int m, int n, int letters, int copies) {
    Input input{random_word(random, m, letters), random_word(random, n, letters)};
    for (; copies > 0; --copies) {
        const auto start = static_cast<std::size_t>(random.between(0, n - m));
        input.text.replace(start, input.pattern.size(), input.pattern);
    }
    return input;
}

void add_edges(std::vector<Input>& inputs, Random& random, int m) {
    const std::string pattern = random_word(random, m, 4);
    const std::string filler = random_word(random, 9, 4);
    const std::string last_differs = changed_at(pattern, pattern.size() - 1);
    const std::string first_differs = changed_at(pattern, 0);
    inputs.push_back({pattern, pattern});
    inputs.push_back({pattern, pattern.substr(1)});
    inputs.push_back({pattern, pattern + filler + pattern});
    inputs.push_back({pattern, last_differs + first_differs + near_miss(random, pattern)});
    const std::string periodic = repeated(random_word(random, 3, 2), m + 9);
    inputs.push_back({periodic.substr(0, pattern.size()), periodic});
    const std::string bordered = structured_pattern(random, m, 2);
    inputs.push_back({bordered, spliced_text(random, bordered, 2 * m, 2)});
}

}  // namespace

std::vector<std::string> all_words(std::string_view alphabet, std::size_t longest) {
    std::vector<std::string> words{""};
    for (std::size_t next = 0; words[next].size() < longest; ++next) {
        for (const char letter : alphabet) words.push_back(words[next] + letter);
    }
    return words;
}

std::vector<Input> all_searches(std::string_view alphabet, std::size_t longest_pattern,
                                std::size_t longest_text) {
    std::vector<Input> inputs;
    const std::vector<std::string> texts = all_words(alphabet, longest_text);
    for (const std::string& pattern : all_words(alphabet, longest_pattern)) {
        if (pattern.empty()) continue;
        for (const std::string& text : texts) inputs.push_back({pattern, text});
    }
    return inputs;
}

std::vector<Input> worked_examples() {
    return {{"GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"},
            {"0001", "000010001010001"},
            {"ain", "the rain in spain stays mainly on the plain"},
            {"ABABCABAB", "ABABDABACDABABCABAB"},
            {"abababca", "aaabababcacababababca"},
            {"abacab", "abacaabadcabacabaabb"},
            {"acba", "abacbacacbac"},
            {"aaah", "aaaaaaaaaaaaaaaaaaah"}};
}

std::vector<Input> odd_byte_searches() {
    std::vector<Input> inputs;
    std::string every_byte;
    for (int value = 0; value < all_bytes; ++value) {
        const char byte = static_cast<char>(value);
        every_byte += byte;
        inputs.push_back({{'a', byte}, {byte, 'a', byte, byte, 'a', byte}});
    }
    for (const char byte : {'\0', '\n', ' ', '#', '$', '\x7F', '\x80', '\xFF'}) {
        inputs.push_back({{byte}, ""});
        inputs.push_back({{byte}, {byte, 'a', byte}});
        inputs.push_back({"a", {'a', byte, 'a'}});
        inputs.push_back({{byte, 'a', byte}, {'a', byte, 'a', byte, 'a', byte, 'a'}});
        inputs.push_back(
            {{'a', byte, byte, 'b'}, {byte, 'a', byte, byte, 'b', 'a', byte, 'b', 'b'}});
    }
    // Bytes that differ in their top bit alone.
    inputs.push_back({"aba",
                      "a\xE2"
                      "a\xE1"
                      "baab\xE1"
                      "aba"});
    inputs.push_back({every_byte, every_byte.substr(250) + every_byte + every_byte.substr(0, 9)});
    return inputs;
}

std::vector<Input> probe_searches() {
    Random random(1);
    std::vector<Input> inputs;
    for (int i = 0; i < 60; ++i) {
        const int letters = 2 + i % 3;
        const std::string pattern = structured_pattern(random, 4 + i % 13, letters);
        inputs.push_back({pattern, spliced_text(random, pattern, 70, letters)});
    }
    return inputs;
}

std::vector<Input> edge_searches(Random& random) {
    std::vector<Input> inputs;
    for (const int m : {1, 2, 15, 16, 17, 24, 31, 32, 33, 63, 64, 65, 101, 127, 128, 129, 256,
                        longest_pattern_case}) {
        add_edges(inputs, random, m);
    }
    return inputs;
}

std::vector<Input> repetitive_searches(Random& random) {
    std::vector<Input> inputs;
    for (const int m : {3, 4, 5, 7, 8, 11, 12, 13, 19, 21, 32, 34}) {
        const std::string fibonacci = fibonacci_word(m);
        inputs.push_back({fibonacci, fibonacci_word(5 * m)});
        inputs.push_back({{fibonacci.rbegin(), fibonacci.rend()}, fibonacci_word(5 * m)});
        inputs.push_back({fibonacci, repeated(fibonacci_word(m - 1) + 'c', 4 * m)});
    }
    // These are what makes a quadratic table show.
    for (const int m : {6, 40, 200}) {
        const std::string run = repeated("a", m);
        const std::string text = repeated("a", m + 24);
        for (const std::size_t odd : {std::size_t{0}, run.size() / 2, run.size() - 1}) {
            inputs.push_back({changed_at(run, odd), text});
        }
        inputs.push_back({run, text});
        inputs.push_back({repeated("ab", m), repeated("ab", m + 24)});
    }
    for (int i = 0; i < 70; ++i) {
        const int period = random.between(1, 5);
        const std::string root = random_word(random, period, 2 + i % 2);
        const int m = random.between(3, 16);
        const std::string pattern = repeated(root, m);
        const std::string text = repeated(root, 3 * m + i % 7);
        inputs.push_back({pattern, near_miss(random, text)});
        inputs.push_back({near_miss(random, pattern), near_miss(random, text)});
    }
    return inputs;
}

std::vector<Input> spliced_searches(Random& random, std::size_t count) {
    std::vector<Input> inputs;
    std::string pattern;
    int letters = 2;
    for (std::size_t i = 0; i < count; ++i) {
        if (i % 2 == 0) {
            letters = random.pick(std::array{2, 2, 3, 3, 4});
            const int longest = random.one_in(8) ? 20 : 10;
            pattern = structured_pattern(random, random.between(3, longest), letters);
        }
        const int m = static_cast<int>(pattern.size());
        inputs.push_back(
            {pattern, spliced_text(random, pattern, random.between(m + 1, 4 * m), letters)});
    }
    return inputs;
}

std::vector<Input> random_searches(Random& random) {
    std::vector<Input> inputs;
    for (const int letters : {2, 4, 6, 26, all_bytes}) {
        for (int i = 0; i < 24; ++i) {
            const int m = random.between(1, i % 4 == 0 ? 32 : 10);
            inputs.push_back(planted(random, m, random.between(40, 240), letters, i % 3));
        }
    }
    return inputs;
}

std::vector<Input> largest_searches() {
    Random random(2);
    Input planted_text = planted(random, 12, longest_text_case - 12, 6, 20);
    planted_text.text += planted_text.pattern;
    // Its last letter is its largest and occurs once, so that every rule can give a long shift.
    const std::string pattern = random_word(random, longest_pattern_case - 1, 4) + 'e';
    // With any fewer, a shift of 255 could make as many attempts as one of 300.
    const int n = 9 * longest_pattern_case;
    return {planted_text,
            {"a", repeated("a", longest_text_case)},
            {pattern, repeated("z", n)},
            {pattern, repeated(pattern, n)},
            {pattern, repeated('z' + pattern.substr(1), n)},
            {pattern, repeated(pattern.substr(0, pattern.size() - 1) + 'z', n)}};
}

std::vector<Input> every_byte_searches(Random& random) {
    std::vector<Input> inputs = odd_byte_searches();
    for (int value = 0; value < all_bytes; ++value) {
        for (Input& input : spliced_searches(random, 8)) {
            const std::array bytes{value, value ^ 0x80, random.between(0, all_bytes - 1)};
            for (std::string* word : {&input.pattern, &input.text}) {
                for (char& letter : *word) letter = static_cast<char>(bytes[(letter - 'a') % 3]);
            }
            inputs.push_back(std::move(input));
        }
    }
    return inputs;
}

std::vector<Input> long_searches(Random& random, std::size_t count) {
    std::vector<Input> inputs;
    while (inputs.size() < count) {
        const int letters = random.pick(std::array{2, 2, 4, 26, all_bytes - 1});
        const int m = random.between(65, random.one_in(4) ? 1500 : 300);
        const std::string pattern = structured_pattern(random, m, letters);
        inputs.push_back({pattern, spliced_text(random, pattern, 4 * m, letters)});
    }
    return inputs;
}

}  // namespace stringlab
