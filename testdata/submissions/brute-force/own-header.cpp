// expect: accepted
#include "finder.h"
std::vector<int> Finder::all(const std::string& pattern, const std::string& text) {
    std::vector<int> places;
    for (size_t at = 0; at + pattern.size() <= text.size(); at++)
        if (text.compare(at, pattern.size(), pattern) == 0) places.push_back(at);
    return places;
}
std::vector<int> find_all(std::string pattern, std::string text) { return Finder().all(pattern, text); }
