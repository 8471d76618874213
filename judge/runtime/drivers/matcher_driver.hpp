// The calls that every matcher shares. Include it after the exercise's header.
#pragma once

#include "driver.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text);

extern "C" [[gnu::used]] inline void lab_search(const lab::driver::Input& input,
                                                lab::driver::Report& report) {
    report.positions(find_all(input.pattern, input.text));
}

/// For texts on which the positions themselves would be too many to send.
extern "C" [[gnu::used]] inline void lab_tally(const lab::driver::Input& input,
                                               lab::driver::Report& report) {
    report.tally(find_all(input.pattern, input.text));
}
