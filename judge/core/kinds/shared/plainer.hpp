// Plainer forms of the keys or words of an input, for InputKind::plainer().
#pragma once

#include <vector>

#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// With keys that are positive and small.
void add_plainer_keys(std::vector<Input>& candidates, const Input& input);
void add_shorter_words(std::vector<Input>& candidates, const Input& input);

}  // namespace stringlab
