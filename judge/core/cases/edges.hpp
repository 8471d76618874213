// What sets a case apart from those that a lecture would show. A case without edges is ordinary.
#pragma once

#include <set>
#include <string>

#include "core/catalog/exercise.hpp"

namespace stringlab {

inline constexpr int longest_ordinary_pattern = 32;
inline constexpr int longest_ordinary_text = 1000;
inline constexpr int largest_ordinary_key = 1'000'000'000;

/// Where one implies another, the narrower comes first.
enum class Edge {
    empty_text,
    pattern_longer_than_text,
    nul_byte,
    high_byte,
    long_pattern,
    long_text,
    negative_key,
    huge_key,
    size_not_prime,
    odd_order,
    /// No case has this one. It is held against a stage that only needs `erase` to be right.
    erase
};
template <>
inline constexpr std::array names_of<Edge>{"empty-text",     "pattern-longer-than-text",
                                           "nul-byte",       "high-byte",
                                           "long-pattern",   "long-text",
                                           "negative-key",   "huge-key",
                                           "size-not-prime", "odd-order",
                                           "erase"};

using Edges = std::set<Edge>;

Edges edges_of(const Batch& batch, const Input& input);

/// "Right on every ordinary case; fails only when a key is negative."
std::string only_at_edges(const Edges& edges);

}  // namespace stringlab
