#include "core/cases/edges.hpp"

#include "base/language.hpp"
#include "base/text.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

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
    return batch.kind->edges(batch, input);
}

std::string only_at_edges(const Edges& edges) {
    Lines conditions;
    for (const Edge edge : edges) conditions.push_back(edge_in_words(edge));
    return tr("Right on every ordinary case; fails only when {:s}.", in_words(conditions, "or"));
}

}  // namespace stringlab
