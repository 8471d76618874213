// A search structure or an automaton at one moment, as data. The terminal's picture and the page
// are both views of it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace stringlab {

/// A number from 0 to 2^30 - 1 that stands for an address.
inline std::int32_t place_id(const void* address) {
    return static_cast<std::int32_t>(
        (reinterpret_cast<std::uintptr_t>(address) * 0x9E3779B97F4A7C15U) >> 34U);
}

struct Shape {
    enum class Kind : std::uint8_t {
        none,
        tree,
        /// Each node without a parent is a slot, and its descendants are its list.
        lists,
        /// Each node is a slot of an array. Those that are left out are empty.
        slots,
        /// It reads the text once. Where a letter has no edge it follows links, or starts again.
        forward_automaton,
        /// It reads each window from its end, until a letter has no edge.
        backward_automaton,
        /// Each node is a row of letters under its name. Its `start` and `length` mark some.
        rows,
        last = rows
    };

    struct Node {
        enum class Kind : std::uint8_t {
            /// A box of keys; one whose keys only guide a search; a circle; one that ends a word.
            keys,
            guide,
            round,
            final,
            erased,
            /// These stand for a pointer: to nothing, to dead memory, or to a node that was met.
            null,
            dangling,
            repeated,
            last = repeated
        };

        Kind kind = Kind::keys;
        /// A slot's or a state's number. Any other node keeps its id as long as it lives.
        std::int32_t id = 0;
        /// An earlier node, or -1.
        std::int32_t parent = -1;
        /// What sentences and the terminal call it: "[3 5]".
        std::string name{};
        /// What is written in it, on the edge from its parent, and beside it.
        std::vector<std::string> cells{};
        std::string way{};
        std::string note{};
        /// The part of the text that the edge from its parent spells, if it spells one.
        std::int32_t start = 0;
        std::int32_t length = 0;

        bool operator==(const Node&) const = default;
        static void fields(auto& self, auto& visit) {
            visit(self.kind, self.id, self.parent, self.name, self.cells, self.way, self.note,
                  self.start, self.length);
        }
    };

    /// Any edge but that from a parent. Its ends are indices of nodes.
    struct Edge {
        /// `wild` leads from a repeated node to the one that it repeats.
        enum class Kind : std::uint8_t { letters, link, wild, last = wild };

        Kind kind = Kind::letters;
        std::int32_t from = 0;
        std::int32_t to = 0;
        /// The bytes that take it.
        std::string letters{};

        bool operator==(const Edge&) const = default;
        static void fields(auto& self, auto& visit) {
            visit(self.kind, self.from, self.to, self.letters);
        }
    };

    Kind kind = Kind::none;
    std::vector<Node> nodes{};
    std::vector<Edge> edges{};
    /// The nodes that the step points at: its answer, or the start of a probe sequence.
    std::vector<std::int32_t> focus{};
    /// How many slots there are.
    std::int32_t size = 0;
    /// Where the word starts in the text that is being followed from the root, or -1.
    std::int32_t origin = -1;
    /// Where each node has an array of children: the letter of each of its slots.
    std::string alphabet{};

    /// A terminal gets a tree of up to so many nodes, and a table of up to so many slots.
    static constexpr std::size_t most_in_text = 200;
    static constexpr int most_slots_in_text = 64;
    /// No shape has more, its null pointers included.
    static constexpr std::size_t most_nodes = 12'000;

    bool operator==(const Shape&) const = default;
    static void fields(auto& self, auto& visit) {
        visit(self.kind, self.nodes, self.edges, self.focus, self.size, self.origin, self.alphabet);
    }
};

}  // namespace stringlab
