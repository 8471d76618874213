// The rules of a suffix tree. Include it after the exercise's header, which declares Node.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "rules.hpp"

namespace lab::structures {

using driver::spelled_path;

/// Checks that a tree holds the first `suffixes` suffixes, compressed. It does not recurse,
/// because the tree of a repeated letter is as deep as the text is long.
class SuffixWalk {
public:
    SuffixWalk(std::string_view text, int suffixes, bool with_links)
        : text_(text), n_(static_cast<int>(text.size())), met_(suffixes), with_links_(with_links) {}

    void check(const Node* root) {
        root_ = &follow(root);
        open(*root_);
        while (!pending_.empty()) {
            const Edge edge = pending_.back();
            pending_.pop_back();
            visit(edge);
        }
        for (int suffix = 0; suffix < std::ssize(met_); ++suffix) {
            if (met_[suffix] != 0) continue;
            violated(phrase("Suffix {}, {}, has no leaf.", suffix,
                            spelled_path(text_.substr(suffix), true)));
        }
        for (const auto& [node, path] : paths_) check_link(*node, path);
    }

    int inner_nodes() const { return inner_nodes_; }
    /// Without compression and without the terminator, each letter of each edge would be a node.
    std::int64_t trie_nodes() const { return 1 + letters_; }

private:
    struct Edge {
        const Node* node;
        int filed_under;
        std::size_t parent_depth;
    };

    static std::string node_name(std::string_view path) {
        return path.empty() ? phrase("the root")
                            : phrase("the node for {}", spelled_path(path, false));
    }

    std::string name() const { return node_name(path_); }

    void open(const Node& node) {
        ++inner_nodes_;
        for (const auto& [letter, child] : node.children) {
            pending_.push_back({child, letter, path_.size()});
        }
    }

    void visit(const Edge& edge) {
        path_.resize(edge.parent_depth);
        const Node& node = follow(edge.node);
        check_edge(node, edge.filed_under);
        const int length = std::min(node.end, n_) - node.start;
        path_.append(text_.data() + node.start, length);
        letters_ += length;
        if (node.children.empty()) return visit_leaf(node);
        if (node.end > n_) {
            violated(phrase("An edge that ends with the terminator must lead to a leaf."));
        }
        if (path_.size() > text_.size()) violated(phrase("A path is longer than the text."));
        if (node.children.size() == 1) {
            violated(phrase("The tree is not compressed: {:s} has only one child.", name()));
        }
        if (with_links_) unplaced_.push_back({&node, 0, path_.size()});
        open(node);
    }

    void check_edge(const Node& node, int filed_under) const {
        if (node.start < 0 || node.start >= node.end || node.end > n_ + 1) {
            violated(phrase(
                "An edge below {:s} has start {} and end {}. It needs 0 <= start < end <= {}.",
                name(), node.start, node.end, n_ + 1));
        }
        const int first =
            node.start == n_ ? terminator : static_cast<unsigned char>(text_[node.start]);
        if (filed_under == first) return;
        violated(
            phrase("An edge below {:s} starts with {}, so it must be filed under letter_at(text, "
                   "{}) = {}. It is under {}.",
                   name(), spelled_path(text_.substr(node.start, 1), node.start == n_), node.start,
                   first, filed_under));
    }

    void visit_leaf(const Node& leaf) {
        const auto path = [&] { return spelled_path(path_, leaf.end > n_); };
        if (leaf.end <= n_) {
            violated(phrase("The leaf for {} must end with the terminator: its end must be {}.",
                            path(), n_ + 1));
        }
        const int suffix = n_ - static_cast<int>(path_.size());
        if (!text_.ends_with(path_) || suffix >= std::ssize(met_)) {
            violated(
                phrase("The leaf for {} spells none of the suffixes that were added.", path()));
        }
        if (leaf.suffix != suffix) {
            violated(phrase("The leaf for {} must have suffix = {}, and has {}.", path(), suffix,
                            leaf.suffix));
        }
        met_[suffix] = 1;
        for (const Edge& above : unplaced_) {
            paths_[above.node] = text_.substr(suffix, above.parent_depth);
        }
        unplaced_.clear();
    }

    void check_link(const Node& node, std::string_view path) const {
        const std::string_view wanted = path.substr(1);
        if (wanted.empty() && (node.link == nullptr || node.link == root_)) return;
        const auto target = paths_.find(node.link);
        if (target != paths_.end() && target->second == wanted) return;
        violated(phrase("The link of {:s} must lead to {:s}.", node_name(path), node_name(wanted)));
    }

    std::string_view text_;
    int n_;
    std::vector<int> met_;
    bool with_links_;
    const Node* root_ = nullptr;
    std::vector<Edge> pending_;
    std::string path_;
    /// What each inner node spells. The next leaf tells where in the text that is.
    std::map<const Node*, std::string_view> paths_;
    std::vector<Edge> unplaced_;
    int inner_nodes_ = 0;
    std::int64_t letters_ = 0;
};

}  // namespace lab::structures
