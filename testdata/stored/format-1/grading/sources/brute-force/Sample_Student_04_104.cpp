#include "brute-force.hpp"

std::vector<int> find_all(lab::String x, lab::String y) {
    int m = x.size(), n = y.size();
    std::vector<int> found;
    for (int j = 0; j + m <= n; j++) {
        int i = 0;
        while (i < m && x[i] == y[j + i]) i++;
        if (i == m) found.push_back(j), j += m - 1;
    }
    return found;
}
