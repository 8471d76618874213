// A shape as a page shows it.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/json.hpp"
#include "runtime/protocol/shape.hpp"

namespace stringlab {

/// All its text is printable.
struct Scene {
    Shape shape{};
    /// The nodes from this one on are loose: they were there before, and no pointer leads to them.
    /// Each has its former parent, so that it keeps its place.
    std::size_t linked = 0;

    Scene() = default;
    explicit Scene(Shape from);

    /// Keeps those of the nodes of `before` that are gone, and whose ids are `wanted`.
    void keep_loose(const Scene& before, const std::function<bool(int)>& wanted);

    const Shape::Node& operator[](int index) const { return shape.nodes[index]; }
    int size() const { return static_cast<int>(shape.nodes.size()); }
    bool is_loose(int index) const { return static_cast<std::size_t>(index) >= linked; }
    /// Whether it is a slot of a table; whether it is a node that the submission has made.
    bool is_slot(int index) const;
    bool is_made(int index) const;
    /// What names the node in every scene that has it.
    std::string key(int index) const;
    /// The index of the slot with this number; of the made node with this id. -1 if there is none.
    int slot(int number) const;
    int made(int id) const;
    /// Those that are linked.
    std::vector<int> children(int index) const;
    /// The index of each node by its key, and of the node that holds each stored key.
    std::map<std::string, int> indices() const;
    std::map<std::string, int> owners() const;

    bool operator==(const Scene&) const = default;
};

std::string slot_key(int number);

Json scene_to_json(const Scene& scene);

}  // namespace stringlab
