// expect: accepted
// Passes &text[j] to memcmp.
#include "quick-search.hpp"

std::vector<int> next_character_table(lab::String x) {
    std::vector<int> shift(256, x.size() + 1);
    for (int i = 0; i < x.ssize(); ++i) shift[x[i]] = x.size() - i;
    return shift;
}

std::vector<int> find_all(lab::String x, lab::String y) {
    std::vector<int> found, shift = next_character_table(x);
    int m = x.size(), n = y.size();
    for (int j = 0; j <= n - m; j += shift[y[j + m]]) {
        if (memcmp(&x[0], &y[j], m) == 0) found.push_back(j);
    }
    return found;
}
