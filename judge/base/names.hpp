// Enumerations that are spelt out in files and on the command line.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/lists.hpp"

namespace stringlab {

/// Specialise as an array of the enumerators' names, in their order.
template <class Enum>
inline constexpr std::nullptr_t names_of = nullptr;

template <class Enum>
std::string name_of(Enum value) {
    return names_of<Enum>.at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> from_name(std::string_view name) {
    const auto found = std::ranges::find(names_of<Enum>, name);
    if (found == names_of<Enum>.end()) return std::nullopt;
    return static_cast<Enum>(found - names_of<Enum>.begin());
}

template <class Enum>
std::vector<std::string> all_names() {
    return {names_of<Enum>.begin(), names_of<Enum>.end()};
}

}  // namespace stringlab
