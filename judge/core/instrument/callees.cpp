#include "core/instrument/callees.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr std::string_view test_against_plain = "_ZNK3lab4Char5orderExNS_6detail9PlainTypeEb";
constexpr std::string_view conversion_to_char = "_ZNK3lab4Char4copyEv";

bool starts_with_any(std::string_view symbol, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts,
                               [&](std::string_view start) { return symbol.starts_with(start); });
}

bool exposes_letters(std::string_view symbol) {
    return starts_with_any(symbol, {"_ZNK3lab6Stringcv", "_ZNK3lab7Pointercv", "_ZN3labpl",
                                    "_ZN3lab6detail9AnyString"});
}

struct KnownCallee {
    std::string_view symbol;
    Callee callee;
};

constexpr auto known_callees = std::to_array<KnownCallee>({
    {"_ZNK3lab4CharcvhEv", {.stand_in = "lab_watched_letter", .returns_letter = true}},
    {conversion_to_char, {.stand_in = "lab_watched_letter", .returns_letter = true}},
    {test_against_plain, {.takes = Place::rsi}},
    {"_ZN3labplB5cxx11ENS_6StringEc", {.takes = Place::rcx}},
    {"_ZN3labplB5cxx11EcNS_6StringE", {.takes = Place::rsi}},
    // The linker gives these their stand-ins.
    {"getchar", {.returns_letter = true}},
    {"getchar_unlocked", {.returns_letter = true}},
    {"getc", {.returns_letter = true}},
    {"getc_unlocked", {.returns_letter = true}},
    {"fgetc", {.returns_letter = true}},
    {"_ZNSi3getEv", {.returns_letter = true}},
    {"tolower", {.uses = Place::rdi}},
    {"toupper", {.uses = Place::rdi}},
    {"memcpy", {"lab_watched_memcpy"}},
    {"__asan_memcpy", {"lab_watched_memmove"}},
    {"memmove", {"lab_watched_memmove"}},
    {"__asan_memmove", {"lab_watched_memmove"}},
    {"memset", {"lab_watched_memset", Place::rsi}},
    {"__asan_memset", {"lab_watched_memset", Place::rsi}},
    {"strcpy", {"lab_watched_strcpy"}},
    {"strncpy", {"lab_watched_strncpy"}},
    {"strcat", {"lab_watched_strcat"}},
    {"strncat", {"lab_watched_strncat"}},
    {"strdup", {"lab_watched_strdup"}},
    {"realloc", {"lab_watched_realloc"}},
    {"qsort", {"lab_watched_qsort"}},
    {"memcmp", {"lab_watched_memcmp"}},
    {"bcmp", {"lab_watched_memcmp"}},
    {"strcmp", {"lab_watched_strcmp"}},
    {"strncmp", {"lab_watched_strncmp"}},
    {"memchr", {"lab_watched_memchr", Place::rsi}},
    {"memrchr", {"lab_watched_memrchr", Place::rsi}},
    {"strchr", {"lab_watched_strchr", Place::rsi}},
    {"strrchr", {"lab_watched_strrchr", Place::rsi}},
    {"memmem", {"lab_watched_memmem"}},
    {"strstr", {"lab_watched_strstr"}},
    {"_ZSt11_Hash_bytesPKvmm", {"lab_watched_hash_bytes"}},
    // The members of the runner's own vectors that copy a single element.
    {"_ZNSt6vectorIiSaIiEE9push_backERKi", {"lab_watched_append_int"}},
    {"_ZNSt6vectorIiSaIiEE9push_backEOi", {"lab_watched_append_int"}},
    {"_ZNSt6vectorIiSaIiEE12emplace_backIJiEEERiDpOT_", {"lab_watched_append_int"}},
    {"_ZNSt6vectorIiSaIiEE12emplace_backIJRiEEES3_DpOT_", {"lab_watched_append_int"}},
    {"_ZNSt6vectorImSaImEE9push_backERKm", {"lab_watched_append_word"}},
    {"_ZNSt6vectorImSaImEE9push_backEOm", {"lab_watched_append_word"}},
});

}  // namespace

Callee callee_named(std::string_view symbol) {
    const auto* known = std::ranges::find(known_callees, symbol, &KnownCallee::symbol);
    Callee callee = known != known_callees.end() ? known->callee : Callee{};
    callee.exposes_letters = exposes_letters(symbol);
    return callee;
}

bool makes_plain_copies(std::string_view symbol) {
    return symbol == test_against_plain || symbol == conversion_to_char || exposes_letters(symbol);
}

bool is_from_library(std::string_view symbol) {
    return starts_with_any(symbol, {"_ZSt", "_ZNSt", "_ZNKSt", "_ZN9__gnu_cxx", "_ZNK9__gnu_cxx"});
}

bool is_subscript(std::string_view symbol) {
    return (symbol.ends_with("ixEm") || symbol.ends_with("2atEm")) && is_from_library(symbol);
}

bool compares_keys(std::string_view symbol) {
    // Their forms for `void` are what the algorithms compare with.
    return starts_with_any(symbol, {"_ZNKSt4lessI", "_ZNKSt8equal_toI"}) &&
           !starts_with_any(symbol, {"_ZNKSt4lessIv", "_ZNKSt8equal_toIv"});
}

bool is_search(std::string_view symbol) {
    return starts_with_any(symbol,
                           {"_ZSt6search", "_ZSt8find_end", "_ZNKSt6ranges11__search_fn",
                            "_ZNKSt6ranges13__find_end_fn", "_ZNKSt16default_searcher",
                            "_ZNKSt20boyer_moore_searcher", "_ZNKSt29boyer_moore_horspool_searcher",
                            "_ZNSt8__detail17__regex_algo_impl"}) ||
           (is_from_library(symbol) && symbol.ends_with("findEPKcmm"));
}

}  // namespace stringlab
