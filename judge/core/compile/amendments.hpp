// The few changes that are made to a student's text before it is compiled. No line moves.
#pragma once

#include <string>

#include "core/catalog/kit.hpp"
#include "core/source/source.hpp"

namespace stringlab {

inline constexpr const char* whole_library = "bits/stdc++.h";

/// Also puts the student's own headers into `scratch`, under names that the text then has.
std::string as_compiled(const Source& source, const Kit& kit, const fs::path& scratch);

/// Without any copies of the kit's headers.
std::vector<Source> own_headers_of(const Source& source, const Kit& kit);

/// g++ lets `main` go without a type, but not under the name that the prelude gives it.
std::string with_typed_main(std::string text);

/// With the headers in common use in place of the whole library.
std::string with_common_headers(std::string text);

/// "horspool" for "..\include\Horspool.hpp". Empty unless the name ends in .hpp.
std::string header_stem(const std::string& included);

/// Every #include of `name`, in either kind of quotes, then names `other`.
std::string with_include_replaced(std::string text, const std::string& name,
                                  const std::string& other);

}  // namespace stringlab
