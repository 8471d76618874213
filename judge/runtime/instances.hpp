// The templates that nearly every submission uses. The runner holds them, sanitized and optimised,
// so a submission neither spends time compiling them nor runs them unoptimised.
#ifndef STRINGLAB_INSTANCES_HPP
#define STRINGLAB_INSTANCES_HPP

#include "library_checks.hpp"
// Only now the standard library.
#include <cstdint>
#include <string>
#include <vector>

#ifndef STRINGLAB_INSTANCE
#define STRINGLAB_INSTANCE extern template
#endif

// NOLINTBEGIN(cert-dcl58-cpp)
STRINGLAB_INSTANCE class std::vector<int>;
STRINGLAB_INSTANCE int& std::vector<int>::emplace_back<int>(int&&);
STRINGLAB_INSTANCE int& std::vector<int>::emplace_back<int&>(int&);
STRINGLAB_INSTANCE class std::vector<std::uint64_t>;
STRINGLAB_INSTANCE class std::vector<std::vector<int>>;
// NOLINTEND(cert-dcl58-cpp)

#endif
