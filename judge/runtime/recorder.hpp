// Counts and records what the instrumented types report during one case.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "access.hpp"
#include "protocol.hpp"

namespace lab::detail {

/// Starts a case. The strings that it returns are the only ones whose characters are counted.
std::pair<String, String> begin_case(const stringlab::Input& input, stringlab::Detail detail,
                                     stringlab::Recording& recording);
void end_case();

/// Returns the former setting.
bool set_watching(bool watching);

/// The character at an address, or the terminator just past the pattern or the text.
Char character_at(const char* address);
/// The character at an index of a view, or the terminator just past the view.
Char character_in(const char* start, std::size_t size, std::ptrdiff_t index);
/// Ends the case unless the character is one of the pattern or the text.
const char* address_of(Char letter);
/// Ends the case unless `index` is from 0 to `size`.
void check_index(const char* start, std::size_t size, std::ptrdiff_t index);
/// How many characters lie between the address and the end of its string.
std::size_t length_from(const char* address);

void on_comparison(Char left, Char right, bool equal);
void on_read(Char letter);
/// A read into a number, and one into a `char`. `site` is the code that made it.
void on_conversion(Char letter, const void* site);
void on_copy(Char letter, const void* site);
/// `buffer` holds the copy.
void on_string_copy(String string, const char* buffer);
void on_key_comparison(int left, int right);
void on_key_read();

/// '\0' and 0 ask for the terminator, but from a cast or a loop over all letters they mean NUL.
/// Only the values that the comparison at `site` has met so far can tell the two apart.
bool is_constant_zero(long long plain, const void* site);

struct Plain {
    unsigned char value;
    bool is_char;
    /// Null for a literal or a result.
    const void* variable;
};

/// The character of the other string that a plain value stands for when `letter` meets it.
std::optional<Char> origin_of(Plain plain, Char letter);
/// The part of the pattern or text that `copy` was last copied from, or else `copy` itself.
String origin_of(String copy);

/// Each {} takes the next argument.
std::string remark_text(std::string_view format, std::initializer_list<Argument> arguments);

/// Ends the case with a runtime error at the student's current line.
[[noreturn]] void misuse(const std::string& what);

}  // namespace lab::detail
