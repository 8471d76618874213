// libstdc++ 11 prints a failed check and aborts. This makes it call what later releases call, which
// the runner turns into a plain sentence. It must come before every standard header.
#ifndef STRINGLAB_LIBRARY_CHECKS_HPP
#define STRINGLAB_LIBRARY_CHECKS_HPP

#include <cstddef>

#if _GLIBCXX_RELEASE == 11
namespace std {  // NOLINT(cert-dcl58-cpp)
[[noreturn]] void __glibcxx_assert_fail(const char*, int, const char*, const char*) noexcept;
}
#define __replacement_assert __glibcxx_assert_fail
#endif

#endif
