#include "explore/trace/scene.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <map>

#include "base/unicode.hpp"
#include "core/verdict/steps.hpp"

namespace stringlab {
namespace {

void make_printable(std::string& text) {
    constexpr std::size_t widest = 60;
    const auto is_plain = [](char letter) { return letter >= ' ' && letter <= '~'; };
    if (text.size() <= widest && std::ranges::all_of(text, is_plain)) return;
    text = clipped(printable_line(text.substr(0, 4 * widest)), widest);
}

/// A large table lists the slots of its focus twice.
void sort_slots(Shape& shape) {
    std::ranges::stable_sort(shape.nodes, {}, &Shape::Node::id);
    const auto same = [](const Shape::Node& a, const Shape::Node& b) { return a.id == b.id; };
    shape.nodes.erase(std::unique(shape.nodes.begin(), shape.nodes.end(), same), shape.nodes.end());
    std::erase_if(shape.nodes, [](const Shape::Node& slot) {
        return slot.cells.empty() && slot.kind != Shape::Node::Kind::erased;
    });
    for (Shape::Node& slot : shape.nodes) slot.parent = -1;
    shape.focus.clear();
    shape.edges.clear();
}

Json node_to_json(const Scene& scene, int index) {
    constexpr std::array kinds{"keys",   "guide", "round",    "final",
                               "erased", "null",  "dangling", "repeated"};
    const Shape::Node& node = scene[index];
    Json json{{"key", scene.key(index)},
              {"kind", kinds.at(static_cast<std::size_t>(node.kind))},
              {"parent", node.parent},
              {"cells", node.cells}};
    if (scene.is_slot(index)) json["slot"] = node.id;
    if (node.kind >= Shape::Node::Kind::dangling) json["name"] = readers_name(node);
    if (scene.shape.kind == Shape::Kind::rows) {
        json["label"] = node.name;
        json["marked"] = {node.start, node.length};
    }
    if (!node.way.empty()) json["way"] = node.way;
    if (!node.note.empty()) json["note"] = node.note;
    if (scene.is_loose(index)) json["loose"] = true;
    return json;
}

}  // namespace

Scene::Scene(Shape from) : shape(std::move(from)) {
    if (shape.kind == Shape::Kind::slots) sort_slots(shape);
    for (Shape::Node& node : shape.nodes) {
        for (std::string* text : {&node.name, &node.way, &node.note}) make_printable(*text);
        for (std::string& cell : node.cells) make_printable(cell);
    }
    linked = shape.nodes.size();
}

void Scene::keep_loose(const Scene& before, const std::function<bool(int)>& wanted) {
    if (before.shape.kind != shape.kind) return;
    std::map<int, int> here;
    for (int index = 0; index < size(); ++index) {
        if (is_made(index)) here[shape.nodes[index].id] = index;
    }
    // For each node of `before`, its own index here, or else that of the nearest above it.
    std::vector<int> place;
    for (int index = 0; index < before.size(); ++index) {
        Shape::Node node = before[index];
        node.parent = node.parent < 0 ? -1 : place[node.parent];
        if (before.is_slot(index)) {
            place.push_back(slot(node.id));
        } else if (before.is_made(index) && here.contains(node.id)) {
            place.push_back(here[node.id]);
        } else if (before.is_made(index) && wanted(node.id)) {
            if (node.parent < 0 && shape.kind == Shape::Kind::lists) {
                int head = index;
                while (before[head].parent >= 0) head = before[head].parent;
                shape.nodes.push_back(before[head]);
                node.parent = size() - 1;
            }
            place.push_back(size());
            shape.nodes.push_back(std::move(node));
        } else {
            place.push_back(node.parent);
        }
    }
}

bool Scene::is_slot(int index) const {
    return shape.kind == Shape::Kind::slots ||
           (shape.kind == Shape::Kind::lists && shape.nodes[index].parent < 0);
}

bool Scene::is_made(int index) const {
    return !is_slot(index) && shape.nodes[index].kind < Shape::Node::Kind::null;
}

std::string Scene::key(int index) const {
    const Shape::Node& node = shape.nodes[index];
    if (is_slot(index)) return slot_key(node.id);
    if (is_made(index)) return 'n' + std::to_string(node.id);
    return 'p' + std::to_string(index);
}

int Scene::slot(int number) const {
    for (int index = 0; index < size(); ++index) {
        if (is_slot(index) && shape.nodes[index].id == number) return index;
    }
    return -1;
}

int Scene::made(int id) const {
    for (int index = 0; index < size(); ++index) {
        if (shape.nodes[index].id == id && is_made(index)) return index;
    }
    return -1;
}

std::vector<int> Scene::children(int index) const {
    std::vector<int> found;
    for (int child = index + 1; child < size() && !is_loose(child); ++child) {
        if (shape.nodes[child].parent == index) found.push_back(child);
    }
    return found;
}

std::map<std::string, int> Scene::indices() const {
    std::map<std::string, int> found;
    for (int index = 0; index < size(); ++index) found.emplace(key(index), index);
    return found;
}

std::map<std::string, int> Scene::owners() const {
    std::map<std::string, int> found;
    for (int index = 0; index < size(); ++index) {
        if (shape.nodes[index].kind != Shape::Node::Kind::keys) continue;
        for (const std::string& cell : shape.nodes[index].cells) found.emplace(cell, index);
    }
    return found;
}

std::string slot_key(int number) {
    return 's' + std::to_string(number);
}

Json scene_to_json(const Scene& scene) {
    constexpr std::array kinds{"none", "tree", "lists", "slots", "forward", "backward", "rows"};
    constexpr std::array edge_kinds{"letters", "link", "wild"};
    const Shape& shape = scene.shape;
    Json nodes = Json::array();
    for (int index = 0; index < scene.size(); ++index) nodes.push_back(node_to_json(scene, index));
    Json edges = Json::array();
    for (const Shape::Edge& edge : shape.edges) {
        edges.push_back(
            {{"kind", edge_kinds.at(static_cast<std::size_t>(edge.kind))},
             {"from", edge.from},
             {"to", edge.to},
             {"letters", std::vector<unsigned char>(edge.letters.begin(), edge.letters.end())}});
    }
    return {{"kind", kinds.at(static_cast<std::size_t>(shape.kind))},
            {"size", shape.size},
            {"nodes", std::move(nodes)},
            {"edges", std::move(edges)},
            {"focus", shape.focus}};
}

}  // namespace stringlab
