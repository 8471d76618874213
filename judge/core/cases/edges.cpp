#include "core/cases/edges.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr int longest_ordinary_pattern = 32;
constexpr int longest_ordinary_text = 1000;
constexpr int largest_ordinary_key = 1'000'000'000;

bool is_prime(int number) {
    for (int factor = 2; factor <= number / factor; ++factor) {
        if (number % factor == 0) return false;
    }
    return number >= 2;
}

bool has_edge(const Batch& batch, const Input& input, Edge edge) {
    const auto has_letter = [&input](auto fits) {
        return std::ranges::any_of(input.pattern, fits) || std::ranges::any_of(input.text, fits);
    };
    const auto has_key = [&input](auto fits) {
        return std::ranges::any_of(input.operations,
                                   [&](const Operation& one) { return fits(one.key); });
    };
    switch (edge) {
        case Edge::empty_text: return has_text(batch.cases) && input.text.empty();
        case Edge::pattern_longer_than_text:
            return has_text(batch.cases) && input.pattern.size() > input.text.size();
        case Edge::nul_byte: return has_letter([](char letter) { return letter == '\0'; });
        case Edge::high_byte: return has_letter([](unsigned char letter) { return letter >= 127; });
        case Edge::long_pattern:
            // In a stage for long patterns, they are what is ordinary.
            return std::ssize(input.pattern) > longest_ordinary_pattern &&
                   batch.min_pattern <= longest_ordinary_pattern;
        case Edge::long_text: return std::ssize(input.text) > longest_ordinary_text;
        case Edge::negative_key: return has_key([](int key) { return key < 0; });
        case Edge::huge_key: return has_key([](int key) { return key > largest_ordinary_key; });
        case Edge::size_not_prime:
            return batch.sizes.ordinary == Sizes::Ordinary::prime && !is_prime(input.size);
        case Edge::odd_order:
            return batch.sizes.ordinary == Sizes::Ordinary::even && input.size % 2 == 1;
        case Edge::erase: break;
    }
    return false;
}

std::string edge_in_words(Edge edge) {
    switch (edge) {
        case Edge::empty_text: return tr("the text is empty");
        case Edge::pattern_longer_than_text: return tr("the pattern is longer than the text");
        case Edge::nul_byte: return tr("a character is the byte 0 (NUL)");
        case Edge::high_byte: return tr("a character is a byte from 127 to 255");
        case Edge::long_pattern:
            return tr("the pattern has more than {} characters", longest_ordinary_pattern);
        case Edge::long_text:
            return tr("the text has more than {} characters", with_commas(longest_ordinary_text));
        case Edge::negative_key: return tr("a key is negative");
        case Edge::huge_key:
            return tr("a key is larger than {}", with_commas(largest_ordinary_key));
        case Edge::size_not_prime: return tr("the size of the table is not a prime number");
        case Edge::odd_order: return tr("the order of the tree is odd");
        case Edge::erase: break;
    }
    return tr("erase is called");
}

}  // namespace

Edges edges_of(const Batch& batch, const Input& input) {
    Edges edges;
    for (std::size_t i = 0; i < names_of<Edge>.size(); ++i) {
        const auto edge = static_cast<Edge>(i);
        if (has_edge(batch, input, edge)) edges.insert(edge);
    }
    return edges;
}

std::string only_at_edges(const Edges& edges) {
    Lines conditions;
    for (const Edge edge : edges) conditions.push_back(edge_in_words(edge));
    return tr("Right on every ordinary case; fails only when {:s}.", in_words(conditions, "or"));
}

}  // namespace stringlab
