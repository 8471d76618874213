// expect: accepted
#include <string>
#include <vector>
std::string load(const char* path);  // lived in another file of the project
std::vector<int> find_all(std::string pattern, std::string text) {
    std::vector<int> places;
    for (size_t at = 0; at + pattern.size() <= text.size(); at++)
        if (text.compare(at, pattern.size(), pattern) == 0) places.push_back(at);
    return places;
}
int main() { return find_all(load("p.txt"), load("t.txt")).size(); }
