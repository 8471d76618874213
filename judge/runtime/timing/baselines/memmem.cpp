// The C library's search, started again after each match.
#include <cstring>

#include "../types.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    const std::string_view needle = lab::detail::view(pattern);
    const std::string_view whole = lab::detail::view(text);
    std::vector<int> matches;
    for (std::string_view rest = whole;; rest = whole.substr(matches.back() + 1)) {
        const void* found = memmem(rest.data(), rest.size(), needle.data(), needle.size());
        if (found == nullptr) return matches;
        matches.push_back(static_cast<int>(static_cast<const char*>(found) - whole.data()));
    }
}
