// The kinds of input that the judge has. Each is defined in a file of this folder.
#pragma once

#include <vector>

#include "core/kinds/kind.hpp"

namespace stringlab {

const InputKind& patterns_kind();
const InputKind& texts_kind();
const InputKind& lookups_kind();
const InputKind& plain_texts_kind();
const InputKind& plain_lookups_kind();
const InputKind& dictionaries_kind();
const InputKind& keys_kind();
const InputKind& keys_with_erase_kind();
const InputKind& numbers_kind();
const InputKind& weights_kind();
const InputKind& words_kind();

/// Those that a stage can name, in the order in which a message lists them.
std::vector<const InputKind*>& input_kinds();

}  // namespace stringlab
