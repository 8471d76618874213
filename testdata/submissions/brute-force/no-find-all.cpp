// expect: accepted
// says: I took `locate(haystack, needle)` as your search: text first
#include <string>
#include <vector>
std::vector<int> locate(const std::string& haystack, const std::string& needle) {
    std::vector<int> hits;
    for (std::size_t w = 0; w + needle.size() <= haystack.size(); ++w)
        if (haystack.compare(w, needle.size(), needle) == 0) hits.push_back(w);
    return hits;
}
