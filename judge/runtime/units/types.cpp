// The part of the runner that every character goes through. As one unit it can be inlined.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../counting/origins.cpp"
#include "../counting/recorder.cpp"
#include "../counting/remarks.cpp"
#include "../counting/strings.cpp"
#include "../plain_characters/adapters.cpp"
#include "../plain_characters/hooks.cpp"
#include "../plain_characters/memmove.cpp"
#include "../plain_characters/shadow.cpp"
#include "../plain_characters/watched_library.cpp"
// NOLINTEND(bugprone-suspicious-include)
