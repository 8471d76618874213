// Finds what each event of one operation touches in the structure, and puts it in words.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "explore/trace/scene.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

struct Touch {
    /// "keys", "probe", "read", "match" or "mismatch".
    std::string kind;
    std::string says;
    /// The key of a node, if one is touched, and which of its cells.
    std::string node{};
    std::optional<int> cell{};
    /// In the text.
    std::optional<int> position{};
};

class TouchFinder {
public:
    /// `events` are all those of the operation.
    TouchFinder(const Input& input, std::span<const Event> events);

    /// Give it the events in order, each with the scene in which it happened.
    Touch find(const Event& event, const Scene& scene);

private:
    Touch compared_keys(const Event& event, const Scene& scene);
    Touch compared_letters(const Event& event, const Scene& scene) const;
    Touch read_letter(const Event& event, const Scene& scene) const;

    const Input& input_;
    /// The key that most comparisons have, which is the one that is looked for.
    std::optional<int> sought_;
    /// The node that the last comparison was in.
    std::string last_node_;
};

}  // namespace stringlab
