// A text of any bytes to make an index of, and perhaps a pattern to look up in it.
#include <utility>

#include "core/kinds/registry.hpp"
#include "core/kinds/search_families.hpp"
#include "core/kinds/shared/samples.hpp"
#include "core/kinds/shared/string_kind.hpp"

namespace stringlab {
namespace {

Words longer_texts(Random& random) {
    const std::string odd_bytes("$#\0\xFF\x80", 5);
    Words texts{"banana", "mississippi", std::string(200, 'a'), odd_bytes + odd_bytes};
    for (const char byte : odd_bytes) texts.push_back({'a', byte, 'a'});
    for (std::string before = "a", word = "ab"; word.size() < 250;
         word += std::exchange(before, word)) {
        texts.push_back(word);
    }
    for (int run = 0; run < 30; ++run) {
        const std::string_view letters =
            random.pick(std::array<std::string_view, 4>{"ab", "ACGT", a_to_z, odd_bytes});
        texts.push_back(drawn_from(random, letters, random.between(8, 80)));
        const std::string period = drawn_from(random, letters, random.between(1, 5));
        std::string& periodic = texts.emplace_back();
        for (int copies = random.between(2, 10); copies > 0; --copies) periodic += period;
        periodic += drawn_from(random, letters, random.between(0, 2)) + period;
    }
    return texts;
}

class TextKind : public StringKind {
public:
    using StringKind::StringKind;

    /// Every short text over two and three letters; periodic, Fibonacci and random texts; odd
    /// bytes.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        for (const Words& texts : {all_words("ab", 6), all_words("abc", 4), longer_texts(random)}) {
            for (const std::string& text : texts) all.push_back({{"", text}});
        }
        return all;
    }
};

class LookupKind : public StringKind {
public:
    using StringKind::StringKind;

    /// Such texts, each with patterns that occur in it and that nearly do.
    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        for (const Input& search : all_searches("ab", 3, 4)) all.push_back({search});
        for (const std::string& text : longer_texts(random)) {
            const std::size_t start = random.below(text.size());
            const std::string factor = text.substr(start, 1 + random.below(12));
            all.push_back({{factor, text}});
            all.push_back({{random.pick(near_misses_of(factor, random)), text}});
            // This one runs into the terminator, with a byte that might pass for it.
            all.push_back({{text.substr(start) + random.pick(std::array{'\0', '$'}), text}});
        }
        return all;
    }
};

}  // namespace

const InputKind& texts_kind() {
    static const TextKind kind({.name = "texts",
                                .toml_keys = {"pattern", "text"},
                                .has_text = true,
                                .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

const InputKind& lookups_kind() {
    static const LookupKind kind({.name = "lookups",
                                  .toml_keys = {"pattern", "text"},
                                  .has_pattern = true,
                                  .has_text = true,
                                  .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

}  // namespace stringlab
