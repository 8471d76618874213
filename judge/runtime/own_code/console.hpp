// The standard input and output of a student's own code, for one case. stdio and the streams share
// them, and a letter that is read keeps its origin.
#pragma once

#include <cstddef>
#include <string_view>

#include "lab.hpp"

namespace lab::own {

void open_console(String pattern, String text);
/// Leaves what was printed in the case's recording.
void close_console();

/// What is left of the input, with a NUL after it. Every function that reads begins with this. It
/// ends a program that goes on reading after the end, as one with a menu does.
std::string_view begin_reading();
std::string_view unread();
/// A negative distance goes back.
void skip_input(std::ptrdiff_t distance);
/// What the judge needs to know of the way of reading: a line is taken whole, a line is taken apart
/// afterwards, and a string comes where a number is wanted.
void note_whole_line(std::string_view line);
void note_split_line();
void note_missing_number();
void note_end_of_input();
bool has_met_end_of_input();

/// A copy of a part of the input gets its origins.
void mark_as_read(const void* copy, std::string_view part);

/// Leaves the case out unless `size` bytes fit the array and the `limit` that the code has named.
/// A part that every program must hold is never left out.
void require_room(const char* array, std::size_t size, std::size_t limit, std::string_view part);

}  // namespace lab::own
