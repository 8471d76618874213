// expect: accepted
// says: I took `search(text, pattern)`
#include <string>
namespace course {
int search(const std::string& text, const std::string& pattern) {
    for (size_t at = 0; at + pattern.size() <= text.size(); at++)
        if (text.compare(at, pattern.size(), pattern) == 0) return at;
    return -1;
}
}
