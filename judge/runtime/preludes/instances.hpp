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

// The runner's copies have no hooks, so of a string it holds only members that move no letter.
STRINGLAB_INSTANCE char& std::basic_string<char>::operator[](std::size_t);
STRINGLAB_INSTANCE const char& std::basic_string<char>::operator[](std::size_t) const noexcept;
STRINGLAB_INSTANCE std::size_t std::basic_string<char>::size() const noexcept;
STRINGLAB_INSTANCE std::size_t std::basic_string<char>::length() const noexcept;
STRINGLAB_INSTANCE std::basic_string<char>::basic_string::~basic_string();
STRINGLAB_INSTANCE class std::allocator<int>;

// g++ would make these anew for every source, because std::stoi and its kin name them.
#if !defined(__clang__) && _GLIBCXX_RELEASE <= 14
#define STRINGLAB_PARSER(Read, Result, Letter, ...)                                               \
    STRINGLAB_INSTANCE Result __gnu_cxx::__stoa<Read, Result, Letter __VA_OPT__(, ) __VA_ARGS__>( \
        Read(*)(const Letter*, Letter** __VA_OPT__(, ) __VA_ARGS__), const char*, const Letter*,  \
        std::size_t* __VA_OPT__(, ) __VA_ARGS__);
#define STRINGLAB_PARSERS(Letter)                                         \
    STRINGLAB_PARSER(long, int, Letter, int)                              \
    STRINGLAB_PARSER(long, long, Letter, int)                             \
    STRINGLAB_PARSER(unsigned long, unsigned long, Letter, int)           \
    STRINGLAB_PARSER(long long, long long, Letter, int)                   \
    STRINGLAB_PARSER(unsigned long long, unsigned long long, Letter, int) \
    STRINGLAB_PARSER(float, float, Letter)                                \
    STRINGLAB_PARSER(double, double, Letter)                              \
    STRINGLAB_PARSER(long double, long double, Letter)
STRINGLAB_PARSERS(char)
STRINGLAB_PARSERS(wchar_t)
#endif
// NOLINTEND(cert-dcl58-cpp)

#endif
