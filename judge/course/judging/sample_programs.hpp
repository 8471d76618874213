// For the tests: brute force, as students write it without the skeleton.
#pragma once

#include <string>

#include "testing/fixtures.hpp"

namespace stringlab {

inline std::string sample_program(const std::string& name) {
    return read_file(test_kit().root() / "testdata/class-programs" / name);
}

/// What a student must be told of misses-the-last-window.c.
inline auto shows_reading_and_failing_run() {
    return testing::AllOf(HasSubstr("I took"), HasSubstr("Input"), HasSubstr("Expected"),
                          HasSubstr("Found at:"));
}

}  // namespace stringlab
