// Where a character comes from: the pattern, the text, or a copy of a part of either.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "../plain_characters/shadow.hpp"
#include "access.hpp"

namespace lab::detail {

/// Forgets all copies. The arguments must outlive the case.
std::pair<String, String> place_strings(std::string_view pattern, std::string_view text);

/// The character at an address, or the terminator just past the pattern or the text.
Char character_at(const char* address);
/// The character at an index of a view, or the terminator just past the view.
Char character_in(const char* start, std::size_t size, std::ptrdiff_t index);
/// Ends the case unless the character was taken from the pattern or the text itself.
const char* address_of(Char letter);
/// Ends the case unless `index` is from 0 to `size`.
void check_index(const char* start, std::size_t size, std::ptrdiff_t index);
/// How many characters lie between the address and the end of its string.
std::size_t length_from(const char* address);

std::optional<Tag> tag_of(Char letter);
/// The letter that a byte with this tag stands for. Nothing if its value shows that code without
/// hooks has written over it. Ends the case if it was read from beyond the terminator.
std::optional<Char> letter_of(Tag tag, unsigned char value);
/// A byte of plain memory, with its origin if it has one.
Char plain_character(const char* address);

/// Readies the string at this address for plain code, and returns the address. There is room
/// after it for a sentinel, but what is read from there must have been written first.
char* exposed(const char* address);
/// Gives a fresh copy of `original` the origins of its letters.
void mark_copy(const char* copy, String original);
/// A copy that lasts as long as this very view. The whole pattern and text are copied just once.
const std::string& lasting_copy(const String& view);

}  // namespace lab::detail
