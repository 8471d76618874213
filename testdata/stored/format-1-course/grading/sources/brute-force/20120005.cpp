#include "brute-force.hpp"
#include "window.h"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    std::vector<int> starts;
    for (int window = 0; window + pattern.ssize() <= text.ssize(); ++window) {
        if (fits(pattern, text, window)) starts.push_back(window);
    }
    return starts;
}
