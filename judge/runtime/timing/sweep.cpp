// sweep LIBRARY M N: holds a matcher's find_all to a naive search on every pattern of up to M and
// every text of up to N letters, out of two. Prints how many there were, or the first that fails.
#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>

#include "two_letters.hpp"

namespace {

using FindAll = std::vector<int>(lab::String, lab::String);

/// Bit i of `bits` tells which letter stands at position i.
struct Word {
    std::uint32_t bits;
    int length;
    std::string bytes = spelt('\1');

    std::string spelt(char first_letter) const {
        std::string letters;
        for (int i = 0; i < length; ++i) {
            letters += static_cast<char>(first_letter + (bits >> i & 1));
        }
        return letters;
    }
};

std::vector<Word> words_between(int shortest, int longest) {
    std::vector<Word> words;
    for (int length = shortest; length <= longest; ++length) {
        for (std::uint32_t bits = 0; bits >> length == 0; ++bits) words.push_back({bits, length});
    }
    return words;
}

bool is_right(const std::vector<int>& answer, const Word& pattern, const Word& text) {
    const std::uint32_t mask = (1U << pattern.length) - 1;
    auto next = answer.begin();
    for (int start = 0; start + pattern.length <= text.length; ++start) {
        if ((text.bits >> start & mask) != pattern.bits) continue;
        if (next == answer.end() || *next++ != start) return false;
    }
    return next == answer.end();
}

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
    void* module = argc == 4 ? dlopen(argv[1], RTLD_LAZY) : nullptr;
    void* symbol = module != nullptr ? dlsym(module, "_Z8find_allN3lab6StringES0_") : nullptr;
    if (symbol == nullptr) {
        std::puts("the sweep cannot load find_all");
        return EXIT_FAILURE;
    }
    auto* find_all = reinterpret_cast<FindAll*>(symbol);
    const std::vector<Word> texts = words_between(0, std::stoi(argv[3]));
    std::size_t searches = 0;
    for (const Word& pattern : words_between(1, std::stoi(argv[2]))) {
        for (const Word& text : texts) {
            ++searches;
            if (is_right(find_all(pattern.bytes, text.bytes), pattern, text)) continue;
            std::printf("on pattern \"%s\", text \"%s\": wrong positions\n",
                        pattern.spelt('a').c_str(), text.spelt('a').c_str());
            return EXIT_FAILURE;
        }
    }
    std::printf("%zu\n", searches);
}
