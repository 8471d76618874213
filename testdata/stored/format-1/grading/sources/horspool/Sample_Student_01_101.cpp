#include "horspool.hpp"

std::vector<int> bad_character_table(lab::String x) {
    int m = x.size();
    std::vector<int> table(256, m);
    for (int i = 0; i + 1 < m; i++) table[x[i]] = m - 1 - i;
    return table;
}

std::vector<int> find_all(lab::String x, lab::String y) {
    int m = x.size(), n = y.size();
    std::vector<int> table = bad_character_table(x), found;
    for (int j = 0; j + m <= n; j += table[y[j + m - 1]]) {
        int i = m - 1;
        while (i >= 0 && x[i] == y[j + i]) i--;
        if (i < 0) found.push_back(j);
    }
    return found;
}
