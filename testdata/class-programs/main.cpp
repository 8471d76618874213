// A sample student's function. It returns the count, and needs window.h.
#include <string>

#include "window.h"

int count_matches(const std::string& text, const std::string& pattern) {
    int count = 0;
    for (size_t at = 0; at + pattern.size() <= text.size(); at++) {
        size_t j = 0;
        while (j < pattern.size() && text[at + j] == pattern[j]) j++;
        if (j == pattern.size()) count += STEP;
    }
    return count;
}
