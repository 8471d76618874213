// The library that a module of a student's own function or program loads.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../own/console.cpp"
#include "../own/globals.cpp"
#include "../own/own_code.cpp"
#include "../own/stdio.cpp"
#include "../own/streams.cpp"
// NOLINTEND(bugprone-suspicious-include)
