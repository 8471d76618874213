#include "explore/trace/touches.hpp"

#include <algorithm>
#include <map>

#include "base/language.hpp"
#include "runtime/protocol/letters.hpp"

namespace stringlab {
namespace {

std::string letter_in(const std::string& string, int position) {
    return position < std::ssize(string) ? letter_name(string[position]) : "$";
}

Touch probed_slot(int number, const Scene& scene) {
    const int index = scene.slot(number);
    Touch touch{"probe", "", slot_key(number)};
    if (index < 0 || scene.is_loose(index)) {
        touch.says = tr("Probe slot {}: it is empty.", number);
    } else if (scene[index].kind == Shape::Node::Kind::erased) {
        touch.says = tr("Probe slot {}: it is marked erased.", number);
    } else if (scene[index].cells.empty()) {
        touch.says = tr("Probe slot {}: it has a list.", number);
    } else {
        touch.says = tr("Probe slot {}: it holds {}.", number, scene[index].cells.front());
    }
    return touch;
}

Touch probed_child(const Event& event, const Scene& scene) {
    const std::string& alphabet = scene.shape.alphabet;
    const std::string letter = event.index < std::ssize(alphabet)
                                   ? letter_name(alphabet[event.index])
                                   : std::to_string(event.index);
    const int node = scene.made(event.position);
    if (node < 0) {
        return {"probe", tr("Probe slot {} of a node that is not linked in.", letter)};
    }
    for (const int child : scene.children(node)) {
        if (!scene[child].way.starts_with(letter)) continue;
        return {"probe", tr("Probe slot {}: it has a child.", letter), scene.key(child)};
    }
    return {"probe", tr("Probe slot {}: it is empty.", letter), scene.key(node)};
}

/// For each node, how many letters the path from the root to its parent has.
std::vector<std::int64_t> depths_above(const Scene& scene) {
    std::vector<std::int64_t> depths;
    for (const Shape::Node& node : scene.shape.nodes) {
        depths.push_back(node.parent < 0 ? 0 : depths[node.parent] + scene[node.parent].length);
    }
    return depths;
}

}  // namespace

TouchFinder::TouchFinder(const Input& input, std::span<const Event> events) : input_(input) {
    std::map<int, int> uses;
    for (const Event& event : events) {
        if (event.kind != Event::Kind::keys) continue;
        ++uses[event.index];
        ++uses[event.position];
    }
    const auto count_of = &std::pair<const int, int>::second;
    const auto most = std::ranges::max_element(uses, {}, count_of);
    if (most != uses.end() && std::ranges::count(uses, most->second, count_of) == 1) {
        sought_ = most->first;
    }
}

Touch TouchFinder::find(const Event& event, const Scene& scene) {
    if (event.kind == Event::Kind::keys) return compared_keys(event, scene);
    if (event.is_comparison()) return compared_letters(event, scene);
    if (event.kind == Event::Kind::read) return read_letter(event, scene);
    return scene.shape.kind == Shape::Kind::tree ? probed_child(event, scene)
                                                 : probed_slot(event.index, scene);
}

/// A key may also stand in the nodes above its own, so the search goes on from where it was.
Touch TouchFinder::compared_keys(const Event& event, const Scene& scene) {
    int key = event.index;
    int other = event.position;
    if (other == sought_) std::swap(key, other);
    int start = 0;
    while (start < scene.size() && scene.key(start) != last_node_) ++start;
    Touch touch{"keys", ""};
    for (int i = 0; i < scene.size() && touch.node.empty(); ++i) {
        const int index = (start + i) % scene.size();
        const std::vector<std::string>& cells = scene[index].cells;
        auto cell = std::ranges::find(cells, std::to_string(other));
        if (cell == cells.end() && key != sought_) {
            cell = std::ranges::find(cells, std::to_string(key));
            if (cell != cells.end()) std::swap(key, other);
        }
        if (cell == cells.end()) continue;
        last_node_ = touch.node = scene.key(index);
        touch.cell = static_cast<int>(cell - cells.begin());
    }
    const char sign = key < other ? '<' : key > other ? '>' : '=';
    touch.says = tr("Compare: {} {} {}", key, sign, other);
    return touch;
}

Touch TouchFinder::compared_letters(const Event& event, const Scene& scene) const {
    const bool equal = event.kind == Event::Kind::match;
    const std::string own = letter_in(input_.pattern, event.index);
    const std::string other = letter_in(input_.text, event.position);
    Touch touch{
        equal ? "match" : "mismatch",
        equal ? tr("pattern[{}] = {} equals text[{}] = {}", event.index, own, event.position, other)
              : tr("pattern[{}] = {} differs from text[{}] = {}", event.index, own, event.position,
                   other)};
    touch.position = event.position;
    const std::vector<std::int64_t> depths = depths_above(scene);
    for (int index = 0; index < scene.size() && touch.node.empty(); ++index) {
        const std::int64_t offset = std::int64_t{event.position} - scene[index].start;
        if (offset < 0 || offset >= scene[index].length) continue;
        if (depths[index] + offset == event.index) touch.node = scene.key(index);
    }
    return touch;
}

/// It touches the node that the word has led to so far, if that many letters lead anywhere.
Touch TouchFinder::read_letter(const Event& event, const Scene& scene) const {
    const std::string& text = input_.text;
    Touch touch{"read", tr("Read text[{}] = {}", event.position, letter_in(text, event.position))};
    touch.position = event.position;
    const int origin = scene.shape.origin;
    if (origin < 0 || origin > event.position || event.position > std::ssize(text)) return touch;
    const std::string_view word = std::string_view(text).substr(origin, event.position - origin);
    const std::vector<std::int64_t> depths = depths_above(scene);
    for (int index = 0; index < scene.size(); ++index) {
        const Shape::Node& node = scene[index];
        const std::int64_t start = node.start - depths[index];
        if (depths[index] + node.length != std::ssize(word) || !scene.is_made(index)) continue;
        if (start < 0 || start > std::ssize(text) || !text.substr(start).starts_with(word)) {
            continue;
        }
        touch.node = scene.key(index);
        break;
    }
    return touch;
}

}  // namespace stringlab
