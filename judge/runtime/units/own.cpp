// The library that a module of a student's own function or program loads.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../own_code/console.cpp"
#include "../own_code/globals.cpp"
#include "../own_code/own_code.cpp"
#include "../own_code/stdio.cpp"
#include "../own_code/streams.cpp"
// NOLINTEND(bugprone-suspicious-include)
