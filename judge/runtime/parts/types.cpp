// The part of the runner that every character goes through. As one unit it can be inlined.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../recorder.cpp"
#include "../remarks.cpp"
#include "../strings.cpp"
// NOLINTEND(bugprone-suspicious-include)
