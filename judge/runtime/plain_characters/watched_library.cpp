// What instrumented code calls in place of the library's functions, which were compiled without
// hooks. Those that copy take the origins along, and those that compare do so letter by letter.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <numeric>
#include <vector>

#include "../counting/origins.hpp"
#include "../counting/recorder.hpp"
#include "../protocol/phrase.hpp"
#include "hooks.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void* __asan_region_is_poisoned(void* start, std::size_t size);
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace lab::detail {
namespace {

int plain_difference(Char left, Char right) {
    const int result = Access::value(left) - Access::value(right);
    if (Access::origin(left) != Origin::none && Access::origin(right) != Origin::none) {
        on_comparison(left, right, result == 0);
    } else if (Access::value(left) != 0 && Access::value(right) != 0) {
        on_read(left);
        on_read(right);
    }
    return result;
}

enum class Ends { by_size, at_nul };

int compare_bytes(const char* left, const char* right, std::size_t size, Ends ends) {
    for (std::size_t i = 0; i < size; ++i) {
        const int result = plain_difference(plain_character(left + i), plain_character(right + i));
        if (result != 0 || (ends == Ends::at_nul && left[i] == '\0')) return result;
    }
    return 0;
}

/// The second argument of memchr, memset and their kin.
Char letter_argument(int value) {
    return passed_letter(stringlab::Place::rsi, value)
        .value_or(Access::make_char(value, Origin::none, 0, false));
}

const char* first_of(const char* start, std::size_t size, Char letter) {
    for (const char* at = start; at != start + size; ++at) {
        if (plain_difference(plain_character(at), letter) == 0) return at;
    }
    return nullptr;
}

const char* last_of(const char* start, std::size_t size, Char letter) {
    for (const char* at = start + size; at != start;) {
        if (plain_difference(plain_character(--at), letter) == 0) return at;
    }
    return nullptr;
}

void require_range(const char* start, std::size_t size) {
    if (size > INT32_MAX) {
        misuse(phrase("a function of the C library is given a length of {}",
                      static_cast<std::ptrdiff_t>(size)));
    }
    if (__asan_region_is_poisoned(const_cast<char*>(start), size) == nullptr) return;
    misuse(phrase("a function of the C library reads outside an array"));
}

template <class T>
T& append(std::vector<T>& list, const T& value) {
    Tags tags;
    shadow.read(&value, sizeof value, tags);
    const void* volatile former = list.data();  // Nothing is read there.
    list.push_back(value);
    if (list.data() != former) shadow.copy(list.data(), former, (list.size() - 1) * sizeof value);
    shadow.write(&list.back(), sizeof value, tags);
    return list.back();
}

}  // namespace

extern "C" {

void* lab_watched_memmove(void* to, const void* from, std::size_t size) {
    return std::memmove(to, from, size);  // The runner's own, which takes the origins along.
}

void* lab_watched_memcpy(void* to, const void* from, std::size_t size) {
    std::memcpy(to, from, size);
    shadow.copy(to, from, size);
    return to;
}

void* lab_watched_memset(void* to, int value, std::size_t size) {
    const std::optional<Tag> tag = tag_of(letter_argument(value));
    std::memset(to, value, size);
    if (tag) {
        shadow.paint(to, size, *tag, 0);
    } else {
        shadow.wipe(to, size);
    }
    return to;
}

char* lab_watched_strcpy(char* to, const char* from) {
    lab_watched_memcpy(to, from, ::strlen(from) + 1);
    return to;
}

char* lab_watched_strncpy(char* to, const char* from, std::size_t size) {
    std::strncpy(to, from, size);
    shadow.wipe(to, size);
    shadow.copy(to, from, strnlen(from, size));
    return to;
}

char* lab_watched_strcat(char* to, const char* from) {
    lab_watched_strcpy(to + ::strlen(to), from);
    return to;
}

char* lab_watched_strncat(char* to, const char* from, std::size_t size) {
    const char* end = to + ::strlen(to);
    std::strncat(to, from, size);
    shadow.wipe(end, ::strlen(end) + 1);
    shadow.copy(end, from, ::strlen(end));
    return to;
}

char* lab_watched_strdup(const char* from) {
    return lab_watched_strcpy(strdup(from), from);
}

void* lab_watched_realloc(void* block, std::size_t size) {
    const void* volatile former = block;  // Only its address is used, and nothing is read there.
    void* moved = std::realloc(block, size);
    if (moved != nullptr && former != nullptr) shadow.copy(moved, former, size);
    return moved;
}

/// Stable, as glibc's is.
void lab_watched_qsort(char* start, std::size_t count, std::size_t size,
                       int (*order)(const void*, const void*)) {
    std::vector<char> before(count * size);
    lab_watched_memcpy(before.data(), start, before.size());
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), 0);
    std::stable_sort(places.begin(), places.end(), [&](std::size_t later, std::size_t earlier) {
        return order(&before[earlier * size], &before[later * size]) > 0;
    });
    for (std::size_t i = 0; i < count; ++i) {
        lab_watched_memcpy(start + i * size, &before[places[i] * size], size);
    }
}

int lab_watched_memcmp(const char* left, const char* right, std::size_t size) {
    require_range(left, size);
    require_range(right, size);
    return compare_bytes(left, right, size, Ends::by_size);
}

int lab_watched_strncmp(const char* left, const char* right, std::size_t size) {
    // The sanitizer's own checks what it reads.
    const volatile int checked = ::strncmp(left, right, size);
    compare_bytes(left, right, size, Ends::at_nul);
    return checked;
}

int lab_watched_strcmp(const char* left, const char* right) {
    return lab_watched_strncmp(left, right, SIZE_MAX);
}

const char* lab_watched_memchr(const char* start, int value, std::size_t size) {
    const char* found = first_of(start, size, letter_argument(value));
    require_range(start, found != nullptr ? found - start + 1 : size);
    return found;
}

const char* lab_watched_memrchr(const char* start, int value, std::size_t size) {
    require_range(start, size);
    return last_of(start, size, letter_argument(value));
}

const char* lab_watched_strchr(const char* start, int value) {
    return lab_watched_memchr(start, value, strchrnul(start, value) - start + 1);
}

const char* lab_watched_strrchr(const char* start, int value) {
    return lab_watched_memrchr(start, value, ::strlen(start) + 1);
}

const char* lab_watched_memmem(const char* text, std::size_t n, const char* pattern,
                               std::size_t m) {
    require_range(pattern, m);
    const LibrarySearch search;
    for (const char* window = text; m <= n && window <= text + (n - m); ++window) {
        if (compare_bytes(pattern, window, m, Ends::by_size) == 0) return window;
    }
    return nullptr;
}

const char* lab_watched_strstr(const char* text, const char* pattern) {
    const char* found = std::strstr(text, pattern);
    const std::size_t m = ::strlen(pattern);
    return lab_watched_memmem(text, found != nullptr ? found - text + m : ::strlen(text), pattern,
                              m);
}

std::size_t lab_watched_hash_bytes(const char* start, std::size_t size, std::size_t /*seed*/) {
    for (std::size_t i = 0; i < size; ++i) on_read(plain_character(start + i));
    return std::hash<std::string_view>()({start, size});
}

int* lab_watched_append_int(std::vector<int>& list, const int& value) {
    return &append(list, value);
}

std::uint64_t* lab_watched_append_word(std::vector<std::uint64_t>& list,
                                       const std::uint64_t& value) {
    return &append(list, value);
}

}  // extern "C"

}  // namespace lab::detail
