#include "sketch.hpp"

#include <algorithm>
#include <cstring>
#include <map>

#include "../protocol/letters.hpp"
#include "../runner/film.hpp"
#include "driver.hpp"

namespace lab::driver {

using NodeKind = Shape::Node::Kind;
using EdgeKind = Shape::Edge::Kind;

Drawing::Drawing() = default;
Drawing::Drawing(std::vector<std::string> own_lines, std::string own_fault)
    : lines(std::move(own_lines)), fault(std::move(own_fault)) {}
Drawing::Drawing(Shape::Kind kind, int size) : shape{.kind = kind, .size = size} {}
Drawing::Drawing(Drawing&& other) noexcept = default;
Drawing& Drawing::operator=(Drawing&& other) noexcept = default;
Drawing::~Drawing() = default;

namespace {

int add_node(Shape& shape, NodeKind kind, int id, int parent, std::string_view name) {
    Shape::Node& node = shape.nodes.emplace_back();
    node.kind = kind;
    node.id = id;
    node.parent = parent;
    node.name = name;
    return static_cast<int>(shape.nodes.size()) - 1;
}

void add_edge_to(Shape& shape, EdgeKind kind, int from, int to) {
    shape.edges.push_back({kind, from, to});
}

}  // namespace

void Drawing::add_slot(int slot, NodeKind kind, std::string_view cell, bool in_focus) {
    const int index = add_node(shape, kind, slot, -1, {});
    if (!cell.empty()) shape.nodes.back().cells.emplace_back(cell);
    if (in_focus) shape.focus.push_back(index);
}

void Drawing::add_to_list(int id, int key) {
    const int last = static_cast<int>(shape.nodes.size()) - 1;
    add_node(shape, NodeKind::keys, id, last, std::to_string(key));
    shape.nodes.back().cells.push_back(shape.nodes.back().name);
}

void Sketch::name(std::string_view text) {
    node_.name = text;
}

void Sketch::cell(std::string_view text) {
    node_.cells.emplace_back(text);
}

void Sketch::cell(int number) {
    cell(std::to_string(number));
}

void Sketch::way(std::string_view text) {
    node_.way = text;
}

void Sketch::note(std::string_view text) {
    node_.note = text;
}

void Sketch::spells(std::string_view text, int start, int end) {
    if (start < 0 || start >= end || end > std::ssize(text) + 1) return;
    node_.way = spelled_path(text.substr(start, end - start), end > std::ssize(text));
    node_.start = start;
    node_.length = end - start;
}

void Sketch::child(const void* node, std::string_view way) {
    children_.emplace_back(node, way);
}

std::string spelled_path(std::string_view letters, bool terminated) {
    constexpr std::size_t longest = 24;
    std::string text;
    for (const char letter : letters.substr(0, longest)) {
        text += letter == '$' ? "\\$" : stringlab::letter_name(letter);
    }
    return text + (letters.size() > longest ? "..." : "") + (terminated ? "$" : "");
}

class Sketcher {
public:
    Sketcher(Shape::Kind kind, int size, Describer describer)
        : drawing_(kind, size), describer_(describer) {
        drawing_.node_size = describer.node_size;
    }

    void add_tree(const void* node, int parent, const std::string& way) {
        if (is_too_large()) return;
        if (node == nullptr) return void(add_node(shape(), NodeKind::null, 0, parent, "."));
        const int index = add(node, parent, way);
        if (shape().nodes[index].kind >= NodeKind::dangling) return blame_pointer(parent, index);
        const auto children = std::move(children_);
        bool childless = true;
        for (const auto& child : children) childless = childless && child.first == nullptr;
        if (childless) return;
        for (const auto& [child, child_way] : children) add_tree(child, index, child_way);
    }

    void add_list(const void* node, int slot) {
        int last = add_node(shape(), NodeKind::keys, slot, -1, {});
        while (node != nullptr) {
            last = add(node, last, {});
            const Shape::Node& added = shape().nodes[last];
            if (added.kind >= NodeKind::dangling) return blame_list(slot, added);
            node = children_.empty() ? nullptr : children_.front().first;
        }
    }

    Drawing finished() {
        if (is_too_large()) return {{phrase("(too large to draw)")}, drawing_.fault};
        for (const auto& [from, target] : links_) {
            const auto found = seen_.find(target);
            if (found != seen_.end()) add_edge_to(shape(), EdgeKind::link, from, found->second);
        }
        return std::move(drawing_);
    }

private:
    Shape& shape() { return drawing_.shape; }

    bool is_too_large() const {
        constexpr std::size_t most_on_a_page = 1500;
        const bool for_a_page = stringlab::runtime::film_has_room();
        return seen_.size() > (for_a_page ? most_on_a_page : Shape::most_in_text) ||
               drawing_.shape.nodes.size() > Shape::most_nodes;
    }

    bool is_above(int upper, int lower) {
        while (lower > upper) lower = shape().nodes[lower].parent;
        return lower == upper;
    }

    /// Leaves the node's children in children_.
    int add(const void* node, int parent, const std::string& way) {
        const int index = add_node(shape(), NodeKind::keys, stringlab::place_id(node), parent, {});
        Shape::Node& added = shape().nodes.back();
        added.way = way;
        if (!alive(node, describer_.node_size)) {
            added.kind = NodeKind::dangling;
            added.name = phrase("(dangling)");
        } else if (const auto [first, is_new] = seen_.emplace(node, index); !is_new) {
            const std::string& name = shape().nodes[first->second].name;
            added.kind = NodeKind::repeated;
            added.name = is_above(first->second, parent) ? phrase("(back to {})", name)
                                                         : phrase("({} again)", name);
            add_edge_to(shape(), EdgeKind::wild, index, first->second);
        } else {
            Sketch sketch(added);
            describer_.describe(describer_.view, node, sketch);
            if (sketch.in_focus_) shape().focus.push_back(index);
            if (sketch.link_ != nullptr) links_.emplace_back(index, sketch.link_);
            children_ = std::move(sketch.children_);
        }
        return index;
    }

    void blame_pointer(int parent, int index) {
        std::string& fault = drawing_.fault;
        if (!fault.empty()) return;
        const std::string pointer =
            parent < 0 ? phrase("The root") : phrase("A child of {}", shape().nodes[parent].name);
        if (shape().nodes[index].kind == NodeKind::dangling) {
            fault = phrase(
                "{:s} is a dangling pointer: its node was deleted, or was a local variable, or it "
                "was never set.",
                pointer);
            return;
        }
        const int target = shape().edges.back().to;
        const std::string& name = shape().nodes[target].name;
        fault = is_above(target, parent)
                    ? phrase("{:s} leads back to {}, so the tree has a cycle.", pointer, name)
                    : phrase("The node {} hangs in two places, and may have only one.", name);
    }

    void blame_list(int slot, const Shape::Node& node) {
        std::string& fault = drawing_.fault;
        if (!fault.empty()) return;
        if (node.kind == NodeKind::dangling) {
            fault = phrase(
                "The list of slot {} has a dangling pointer: its node was deleted and not "
                "unlinked, or was a local variable.",
                slot);
            return;
        }
        const int target = shape().edges.back().to;
        const std::string& name = shape().nodes[target].name;
        fault = is_above(target, node.parent)
                    ? phrase("The list of slot {} leads back to {}, so it has a cycle.", slot, name)
                    : phrase("The list of slot {} leads to {}, which is in another list too.", slot,
                             name);
    }

    Drawing drawing_;
    Describer describer_;
    std::map<const void*, int> seen_;
    std::vector<std::pair<const void*, std::string>> children_;
    std::vector<std::pair<int, const void*>> links_;
};

Drawing sketch_tree(const void* root, Describer describer) {
    Sketcher sketcher(Shape::Kind::tree, 0, describer);
    if (root != nullptr) sketcher.add_tree(root, -1, {});
    return sketcher.finished();
}

Drawing sketch_lists(const void* heads, int size, Describer describer) {
    Sketcher sketcher(Shape::Kind::lists, size, describer);
    for (int slot = 0; slot < size; ++slot) {
        const void* head = nullptr;
        std::memcpy(static_cast<void*>(&head), static_cast<const char*>(heads) + slot * sizeof head,
                    sizeof head);
        if (head != nullptr) sketcher.add_list(head, slot);
    }
    return sketcher.finished();
}

Automaton::Automaton(Shape::Kind kind) : shape_{kind} {}
Automaton::~Automaton() = default;

void Automaton::add_state(std::span<const int> next, bool is_final, int link) {
    const int state = static_cast<int>(shape_.nodes.size());
    add_node(shape_, is_final ? NodeKind::final : NodeKind::round, state, -1,
             std::to_string(state));
    shape_.nodes.back().cells.push_back(shape_.nodes.back().name);
    if (link != -1) add_edge_to(shape_, EdgeKind::link, state, link);
    for (int letter = 0; letter < std::ssize(next) && letter < alphabet_size; ++letter) {
        if (next[letter] != -1) add_edge(letter, next[letter]);
    }
}

void Automaton::add_edge(int letter, int target) {
    // A forward automaton goes back to its start without an edge, and these would hide all others.
    if (target == 0 && shape_.kind == Shape::Kind::forward_automaton) return;
    const int state = static_cast<int>(shape_.nodes.size()) - 1;
    auto edge = shape_.edges.rbegin();
    for (; edge != shape_.edges.rend() && edge->from == state; ++edge) {
        if (edge->kind != EdgeKind::letters || edge->to != target) continue;
        edge->letters += static_cast<char>(letter);
        return;
    }
    add_edge_to(shape_, EdgeKind::letters, state, target);
    shape_.edges.back().letters += static_cast<char>(letter);
}

Shape Automaton::finished() {
    const int states = static_cast<int>(shape_.nodes.size());
    if (shape_.nodes.size() >= Shape::most_nodes) return {};
    for (Shape::Edge& edge : shape_.edges) {
        if (edge.to >= 0 && edge.to < states) continue;
        if (std::ssize(shape_.nodes) == states) {
            add_node(shape_, NodeKind::dangling, states, -1, phrase("(no such state)"));
        }
        edge.to = states;
    }
    return std::move(shape_);
}

}  // namespace lab::driver
