// The part of the runner that works between cases. As one unit it compiles sooner.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "../drivers/report.cpp"
#include "../drivers/sketch.cpp"
#include "../runner/faults.cpp"
#include "../runner/film.cpp"
#include "../runner/runner.cpp"
// NOLINTEND(bugprone-suspicious-include)
