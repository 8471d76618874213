// A part of each precompiled header.
#ifndef STRINGLAB_EARLY_TEMPLATES_HPP
#define STRINGLAB_EARLY_TEMPLATES_HPP

#include <string>
#include <string_view>

// g++ puts off the templates that the standard headers use until the end of each source, which
// doubles its compile time. Evaluating them here gets them into the precompiled header.
#if !defined(__clang__) && __cpp_lib_constexpr_string >= 201907L
namespace lab::detail {
template <class C>
constexpr bool use_strings() {
    const C letters[40] = {C{'a'}};
    const std::basic_string<C> one(letters, 1);
    const std::basic_string<C> many(letters, 40);
    return std::basic_string_view<C>(letters, 1).length() == one.length() && many.data() != nullptr;
}
static_assert(use_strings<char>() && use_strings<wchar_t>() && use_strings<char8_t>() &&
              use_strings<char16_t>() && use_strings<char32_t>());
static_assert(std::string("a").append("b").insert(0, "c").replace(0, 1, "d").size() +
                  std::string(std::string(2, 'a')).size() ==
              5);
}  // namespace lab::detail
#endif

#endif
