// A text over the letters a to z, and perhaps a pattern to look up in it.
#include "core/kinds/registry.hpp"
#include "core/kinds/search_families.hpp"
#include "core/kinds/shared/samples.hpp"
#include "core/kinds/shared/string_kind.hpp"

namespace stringlab {
namespace {

Words middling_texts(Random& random) {
    Words texts{"banana", "mississippi", std::string(a_to_z), {a_to_z.rbegin(), a_to_z.rend()}};
    for (int run = 0; run < 20; ++run) {
        const std::string_view letters = random.pick(plain_alphabets);
        texts.push_back(drawn_from(random, letters, random.between(8, 60)));

        const std::string period = drawn_from(random, letters, random.between(1, 6));
        std::string periodic = repeated(period, random.between(8, 40));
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
Words growing_texts(Random& random) {
    Words texts{std::string(1000, 'a')};
    for (const int n : {100, 200, longest_plain_text}) {
        texts.insert(texts.end(), {std::string(n, 'a'), std::string(n - 1, 'a') + 'b',
                                   std::string(n - 1, 'b') + 'a', repeated("ab", n),
                                   fibonacci_word(n), drawn_from(random, a_to_z, n)});
    }
    return texts;
}

class PlainTextKind : public PlainKind {
public:
    using PlainKind::PlainKind;

    /// Every short text over two and three letters; random, periodic and mirrored texts.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        Words three_letters = all_words("abc", 4);
        std::erase_if(three_letters,
                      [](const std::string& word) { return word.find('c') == std::string::npos; });
        for (const Words& texts :
             {all_words("ab", 7), three_letters, middling_texts(random), growing_texts(random)}) {
            for (const std::string& text : texts) {
                if (!text.empty()) all.push_back({{"", text}});
            }
        }
        return all;
    }
};

class PlainLookupKind : public PlainKind {
public:
    using PlainKind::PlainKind;

    /// Such texts, each with patterns that occur in it and that nearly do.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        for (const Input& search : all_searches("ab", 2, 4)) {
            if (!search.text.empty()) all.push_back({search});
        }
        for (const std::string& text : middling_texts(random)) {
            const std::size_t start = random.below(text.size());
            std::string factor = text.substr(start, 1 + random.below(8));
            all.push_back({{factor, text}});
            factor.back() = random.pick(std::string_view("abz"));
            all.push_back({{factor, text}});
            all.push_back({{text.substr(start) + 'a', text}});
        }
        for (const std::string& text : growing_texts(random)) {
            all.push_back({{text.substr(0, 2), text}});
        }
        all.push_back({{std::string(longest_plain_word, 'a'), std::string(1000, 'a')}});
        return all;
    }
};

}  // namespace

const InputKind& plain_texts_kind() {
    static const PlainTextKind kind({.name = "plain-texts",
                                     .toml_keys = {"pattern", "text"},
                                     .takes_programs = true,
                                     .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

const InputKind& plain_lookups_kind() {
    static const PlainLookupKind kind({.name = "plain-lookups",
                                       .toml_keys = {"pattern", "text"},
                                       .has_pattern = true,
                                       .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

}  // namespace stringlab
