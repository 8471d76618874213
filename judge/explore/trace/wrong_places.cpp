#include "explore/trace/wrong_places.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"

namespace stringlab {
namespace {

int link_of(const Scene& scene, int index) {
    for (const Shape::Edge& edge : scene.shape.edges) {
        if (edge.kind == Shape::Edge::Kind::link && edge.from == index) return edge.to;
    }
    return -1;
}

std::optional<WrongPlace> wrong_node(const Scene& theirs, int their, const Scene& yours, int your) {
    const WrongPlace here{theirs.key(their), yours.key(your)};
    if (theirs[their].name != yours[your].name || theirs[their].kind != yours[your].kind) {
        return here;
    }
    const std::vector<int> wanted = theirs.children(their);
    const std::vector<int> found = yours.children(your);
    if (wanted.size() != found.size()) return here;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (auto wrong = wrong_node(theirs, wanted[i], yours, found[i])) return wrong;
    }
    return std::nullopt;
}

std::optional<WrongPlace> wrong_in_tree(const Scene& theirs, const Scene& yours) {
    if (theirs.linked == 0 && yours.linked == 0) return std::nullopt;
    if (theirs.linked == 0) return WrongPlace{"", yours.key(0)};
    if (yours.linked == 0) return WrongPlace{theirs.key(0), ""};
    if (auto wrong = wrong_node(theirs, 0, yours, 0)) return wrong;
    // The nodes now pair up in order. A link to the root may be left out, and so may the root's.
    const bool has_links = !theirs.shape.edges.empty();
    for (int index = 1; has_links && !theirs.is_loose(index) && !yours.is_loose(index); ++index) {
        if (std::max(link_of(theirs, index), 0) == std::max(link_of(yours, index), 0)) continue;
        return WrongPlace{theirs.key(index), yours.key(index)};
    }
    return std::nullopt;
}

std::optional<WrongPlace> wrong_row(const Scene& theirs, const Scene& yours) {
    const auto wanted = std::ranges::mismatch(theirs.shape.nodes, yours.shape.nodes).in1;
    const auto row = static_cast<int>(wanted - theirs.shape.nodes.begin());
    if (row == theirs.size() && row == yours.size()) return std::nullopt;
    return WrongPlace{row < theirs.size() ? theirs.key(row) : "",
                      row < yours.size() ? yours.key(row) : ""};
}

/// For each slot that is not empty, what it holds, in ascending order.
std::map<int, Lines> contents_of(const Scene& scene) {
    std::map<int, Lines> contents;
    int slot = 0;
    for (int index = 0; !scene.is_loose(index); ++index) {
        if (scene.is_slot(index)) slot = scene[index].id;
        if (scene[index].kind == Shape::Node::Kind::erased) contents[slot].emplace_back();
        for (const std::string& cell : scene[index].cells) contents[slot].push_back(cell);
    }
    for (auto& [number, keys] : contents) std::ranges::sort(keys);
    return contents;
}

/// A slot that holds what it should not says more than one that lacks something.
std::optional<WrongPlace> wrong_slot(const Scene& theirs, const Scene& yours) {
    std::map<int, Lines> wanted = contents_of(theirs);
    std::map<int, Lines> found = contents_of(yours);
    std::optional<int> lacking;
    for (const auto& [slot, keys] : wanted) {
        if (!lacking && !std::ranges::includes(found[slot], keys)) lacking = slot;
    }
    for (const auto& [slot, keys] : found) {
        if (std::ranges::includes(wanted[slot], keys)) continue;
        return WrongPlace{slot_key(lacking.value_or(slot)), slot_key(slot)};
    }
    if (!lacking) return std::nullopt;
    return WrongPlace{slot_key(*lacking), slot_key(*lacking)};
}

/// For each state, where each letter leads. The link goes by a number that is no letter.
std::vector<std::map<int, int>> exits_of(const Scene& automaton) {
    constexpr int by_link = 256;
    std::vector<std::map<int, int>> exits(automaton.size());
    for (const Shape::Edge& edge : automaton.shape.edges) {
        if (edge.kind == Shape::Edge::Kind::link) exits[edge.from][by_link] = edge.to;
        for (const unsigned char letter : edge.letters) exits[edge.from][letter] = edge.to;
    }
    return exits;
}

/// The states of two automata that stand for each other, in the order in which they were found.
struct StatePairs {
    std::vector<std::pair<int, int>> pairs{{0, 0}};
    std::map<int, int> partner{{0, 0}};
    std::set<int> taken{0};

    /// False if one of them stands for another state already.
    bool join(int their, int your) {
        if (partner.contains(their)) return partner[their] == your;
        if (!taken.insert(your).second) return false;
        partner[their] = your;
        pairs.emplace_back(their, your);
        return true;
    }
};

}  // namespace

/// The pattern pairs the states of its prefixes, and then the edges pair the others.
std::optional<WrongPlace> first_wrong_state(const Scene& theirs, const Scene& yours,
                                            std::string pattern) {
    const auto wanted = exits_of(theirs);
    const auto found = exits_of(yours);
    if (theirs.shape.kind == Shape::Kind::backward_automaton) std::ranges::reverse(pattern);
    StatePairs states;
    for (const unsigned char letter : pattern) {
        const auto [their, your] = states.pairs.back();
        if (!wanted[their].contains(letter) || !found[your].contains(letter)) break;
        if (!states.join(wanted[their].at(letter), found[your].at(letter))) break;
    }
    for (std::size_t next = 0; next < states.pairs.size(); ++next) {
        const auto [their, your] = states.pairs[next];
        bool agree =
            theirs[their].kind == yours[your].kind && wanted[their].size() == found[your].size();
        for (const auto& [letter, target] : wanted[their]) {
            agree = agree && found[your].contains(letter) &&
                    states.join(target, found[your].at(letter));
        }
        if (!agree) return WrongPlace{theirs.key(their), yours.key(your)};
    }
    return std::nullopt;
}

std::optional<WrongPlace> first_wrong_place(const Scene& theirs, const Scene& yours) {
    const Shape::Kind kind = theirs.shape.kind;
    if (kind != yours.shape.kind || kind == Shape::Kind::none) return std::nullopt;
    for (int index = 0; index < yours.size(); ++index) {
        if (yours[index].kind >= Shape::Node::Kind::dangling) {
            return WrongPlace{"", yours.key(index)};
        }
    }
    if (kind == Shape::Kind::rows) return wrong_row(theirs, yours);
    return kind == Shape::Kind::tree ? wrong_in_tree(theirs, yours) : wrong_slot(theirs, yours);
}

std::set<int> lost_nodes(const Scene& before, const Scene& after, const Scene& wanted) {
    const std::map<std::string, int> kept = after.owners();
    const std::map<std::string, int> needed = wanted.owners();
    const std::map<std::string, int> present = after.indices();
    const auto is_missed = [&](const std::string& key) {
        return needed.contains(key) && !kept.contains(key);
    };
    std::set<int> lost;
    for (int index = 0; index < before.size(); ++index) {
        const Shape::Node& node = before[index];
        if (!before.is_made(index) || present.contains(before.key(index))) continue;
        if (node.kind == Shape::Node::Kind::keys ? std::ranges::any_of(node.cells, is_missed)
                                                 : after.size() < wanted.size()) {
            lost.insert(node.id);
        }
    }
    return lost;
}

}  // namespace stringlab
