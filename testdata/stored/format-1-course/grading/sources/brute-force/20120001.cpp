#include "brute-force.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    std::vector<int> starts;
    for (int window = 0; window + pattern.ssize() <= text.ssize(); ++window) {
        int i = 0;
        while (i < pattern.ssize() && pattern[i] == text[window + i]) ++i;
        if (i == pattern.ssize()) starts.push_back(window);
    }
    return starts;
}
