// What multiway trees and B-trees share. A Node has the vectors `keys` and `children`.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "set_driver.hpp"

namespace lab::structures {

/// The part of a Subject that does not depend on how the tree is balanced.
template <class Tree, class Node>
class MultiwaySubject {
public:
    using Item = int;

    explicit MultiwaySubject(int order) : order_(order), tree_{order} {}

    Drawing draw() const { return draw_tree(tree_.root, *this); }

    static std::string label(const Node& node) {
        std::string keys;
        for (const Key key : node.keys) keys += (keys.empty() ? "" : " ") + to_string(number(key));
        return "[" + keys + "]";
    }
    static void sketch(const Node& node, Sketch& sketch) {
        sketch.name(label(node));
        for (const Key key : node.keys) sketch.cell(number(key));
        for (const Node* child : node.children) sketch.child(child);
    }

    std::vector<int> path(int key) const {
        std::vector<int> keys;
        for (const Node* node = tree_.root; node != nullptr;) {
            std::size_t smaller = 0;
            bool found = false;
            for (const Key own : follow(node).keys) {
                keys.push_back(number(own));
                smaller += number(own) < key ? 1 : 0;
                found = found || number(own) == key;
            }
            node = found || smaller >= node->children.size() ? nullptr : node->children[smaller];
        }
        return keys;
    }

protected:
    /// Checks the order of the keys and the most that a node may hold, and `rules(node, depth)`.
    void check_tree(const std::vector<int>& keys, const auto& rules) const {
        std::vector<int> stored;
        stored.reserve(keys.size());
        if (tree_.root != nullptr) walk(follow(tree_.root), {}, 0, stored, rules);
        require_items(stored, keys);
    }

    static void report_shape(const Node& node, int depth, Report& report) {
        report.fact(static_cast<std::uint64_t>(depth));
        report.fact(node.keys.size());
        report.fact(static_cast<std::uint64_t>(number(node.keys.front())));
    }

    int order_;
    Tree tree_;
    /// The nodes of a tree that the driver has built.
    std::deque<Node> loaded_;

private:
    /// The keys above a subtree that it must lie between.
    struct Limits {
        const Key* left = nullptr;
        const Key* right = nullptr;
    };

    void walk(const Node& node, Limits limits, int depth, std::vector<int>& stored,
              const auto& rules) const {
        check_fill(node);
        check_order(node, limits);
        rules(node, depth);
        const Key* keys = node.keys.data();
        const std::size_t count = node.keys.size();
        for (std::size_t i = 0; i <= count; ++i) {
            if (i < node.children.size() && node.children[i] != nullptr) {
                const Limits gap{i == 0 ? limits.left : keys + i - 1,
                                 i == count ? limits.right : keys + i};
                walk(follow(node.children[i]), gap, depth + 1, stored, rules);
            }
            if (i < count) stored.push_back(number(keys[i]));
        }
    }

    void check_fill(const Node& node) const {
        if (node.keys.empty()) violated(phrase("A node has no keys, and needs at least one."));
        if (std::ssize(node.keys) < order_) return;
        violated(phrase_n(
            "The node {1} is too full: in a tree of order {2} a node holds at most {0} key.",
            "The node {1} is too full: in a tree of order {2} a node holds at most {0} keys.",
            order_ - 1, label(node), order_));
    }

    static void check_order(const Node& node, Limits limits) {
        const Key* keys = node.keys.data();
        const std::size_t last = node.keys.size() - 1;
        for (std::size_t i = 0; i < last; ++i) {
            if (number(keys[i]) < number(keys[i + 1])) continue;
            violated(phrase("The keys of the node {} are not in ascending order.", label(node)));
        }
        if (limits.left != nullptr && number(keys[0]) <= number(*limits.left)) {
            out_of_order(keys[0], *limits.left);
        }
        if (limits.right != nullptr && number(keys[last]) >= number(*limits.right)) {
            out_of_order(keys[last], *limits.right);
        }
    }

    [[noreturn]] static void out_of_order(Key key, Key limit) {
        const std::string name = spelled_item(number(key));
        if (number(key) == number(limit)) violated(phrase("{:s} is stored twice.", name));
        violated(
            phrase(number(key) < number(limit)
                       ? phrase("{:s} is out of order: it is in the subtree to the right of {}.")
                       : phrase("{:s} is out of order: it is in the subtree to the left of {}."),
                   name, number(limit)));
    }
};

}  // namespace lab::structures
