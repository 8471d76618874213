#include "core/kinds/kind.hpp"

#include <algorithm>

#include "base/notation.hpp"

namespace stringlab {

std::string TypedInput::bytes(const std::string& field) const {
    return escapes ? from_notation(text(field)) : text(field);
}

std::vector<Case> InputKind::cases(const Exercise& exercise, const Batch& batch,
                                   std::optional<std::uint64_t> seed) const {
    Random public_random(public_seed);
    std::vector<Case> all = generate(batch, public_random);
    for (const Input& own : exercise.cases) all.push_back({own});
    if (!seed) return all;
    Random random(*seed);
    for (Case& added : generate(batch, random)) {
        if (std::ranges::count(all, added.input, &Case::input) == 0) {
            all.push_back(std::move(added));
        }
    }
    return all;
}

}  // namespace stringlab
