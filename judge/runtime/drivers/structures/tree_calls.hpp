// The calls that the search trees share. Include it last, after the driver's Subject, which is
// made from the tree's order.
#pragma once

#include "set_driver.hpp"

extern "C" [[gnu::used]] inline void lab_searches(const lab::driver::Input& input,
                                                  lab::driver::Report& report) {
    Subject subject(input.size);
    lab::structures::run_searches(subject, input, report);
}

extern "C" [[gnu::used]] inline void lab_insertions(const lab::driver::Input& input,
                                                    lab::driver::Report& report) {
    Subject subject(input.size);
    lab::structures::run_insertions(subject, input, report);
}

extern "C" [[gnu::used]] inline void lab_operations(const lab::driver::Input& input,
                                                    lab::driver::Report& report) {
    Subject subject(input.size);
    lab::structures::run_operations(subject, input, report);
}
