// Where a submission's structure is not the reference's.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "explore/trace/scene.hpp"

namespace stringlab {

/// The keys of the two nodes at the first place where the scenes differ. A side that has no node
/// there has an empty key.
struct WrongPlace {
    std::string theirs;
    std::string yours;
};

/// A wild pointer comes first. The order within a list is free.
std::optional<WrongPlace> first_wrong_place(const Scene& theirs, const Scene& yours);

/// Of two automata for this pattern. The numbers of their states are free.
std::optional<WrongPlace> first_wrong_state(const Scene& theirs, const Scene& yours,
                                            std::string pattern);

/// The ids of those nodes of `before` that `after` has lost, and that `wanted` shows a need for.
std::set<int> lost_nodes(const Scene& before, const Scene& after, const Scene& wanted);

}  // namespace stringlab
