#include "core/kinds/registry.hpp"

namespace stringlab {

std::vector<const InputKind*>& input_kinds() {
    static std::vector<const InputKind*> kinds{
        &patterns_kind(),        &searches_kind(),      &texts_kind(),        &lookups_kind(),
        &plain_texts_kind(),     &plain_lookups_kind(), &dictionaries_kind(), &keys_kind(),
        &keys_with_erase_kind(), &numbers_kind(),       &weights_kind(),      &words_kind()};
    return kinds;
}

}  // namespace stringlab
