// Takes the harness's place in the program that `check --debug` leaves.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../drivers/report.cpp"
#include "../drivers/sketch.cpp"
#include "../runner/debug_main.cpp"
#include "../runner/film.cpp"
// NOLINTEND(bugprone-suspicious-include)
