// What has happened to a structure between two scenes, in words.
#pragma once

#include <string>
#include <vector>

#include "explore/trace/scene.hpp"

namespace stringlab {

struct Change {
    /// "[1 2 3] splits."
    std::string says;
    /// The keys of the nodes that are new or not as they were.
    std::vector<std::string> nodes;
    /// The keys that have gone up from a node to its parent.
    std::vector<std::string> risen;
};

Change change_between(const Scene& before, const Scene& after);

}  // namespace stringlab
