// Describes a submission's nodes through a driver's View of them.
#pragma once

#include <string>
#include <vector>

#include "../driver.hpp"
#include "../sketch.hpp"

namespace lab::structures {

using driver::Camera;
using driver::Drawing;
using driver::Shape;
using driver::Sketch;
using Lines = std::vector<std::string>;
using NodeKind = Shape::Node::Kind;

/// A View has `sketch(node, Sketch&)`. Or it has only `label(node)` and `children(node)`, a vector
/// of pointers, and each node is a box with its label.
template <class Node, class View>
driver::Describer describer_of(const View& view) {
    const auto describe = [](const void* any_view, const void* any_node, Sketch& sketch) {
        const View& own = *static_cast<const View*>(any_view);
        const Node& node = *static_cast<const Node*>(any_node);
        if constexpr (requires { own.sketch(node, sketch); }) {
            own.sketch(node, sketch);
        } else {
            sketch.name(own.label(node));
            sketch.cell(own.label(node));
            for (const Node* child : own.children(node)) sketch.child(child);
        }
    };
    return {&view, describe, sizeof(Node)};
}

template <class Node, class View>
Drawing draw_tree(const Node* root, const View& view) {
    return driver::sketch_tree(root, describer_of<Node>(view));
}

}  // namespace lab::structures
