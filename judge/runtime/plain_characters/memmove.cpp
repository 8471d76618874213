// AddressSanitizer's memmove goes a byte at a time, and every copy of a vector calls it. Its memcpy
// makes the same checks and then uses libc's, so that serves wherever the two ranges are apart.
// This one also takes the origins of letters along, for the library code that has no hooks.
#include <cstdint>
#include <cstring>

#include "shadow.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" void* __asan_memmove(void* to, const void* from, std::size_t size);

extern "C" void* memmove(void* to, const void* from, std::size_t size) noexcept {
    const auto ahead =
        reinterpret_cast<std::uintptr_t>(to) - reinterpret_cast<std::uintptr_t>(from);
    const bool apart = ahead >= size && -ahead >= size;
    void* result = apart ? std::memcpy(to, from, size) : __asan_memmove(to, from, size);
    if (!lab::detail::shadow.is_empty()) lab::detail::shadow.copy(to, from, size);
    return result;
}
