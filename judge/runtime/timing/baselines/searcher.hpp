// A searcher of the C++ library, started again after each match. Its tables are built once.
#pragma once

#include <functional>

#include "../types.hpp"

template <class Searcher>
std::vector<int> find_all_with(lab::String pattern, lab::String text) {
    const std::string_view needle = lab::detail::view(pattern);
    const char* const start = lab::detail::view(text).data();
    const char* const end = start + text.size();
    const Searcher search(needle.data(), needle.data() + needle.size());
    std::vector<int> matches;
    for (const char* at = start; (at = search(at, end).first) != end; ++at) {
        matches.push_back(static_cast<int>(at - start));
    }
    return matches;
}
