// Brute force: try every window.
// No preprocessing, at most m(n - m + 1) comparisons.
// C. Charras and T. Lecroq, "Handbook of Exact String Matching Algorithms", 2004.
#include "brute-force.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    const int m = pattern.ssize();
    const int n = text.ssize();

    std::vector<int> matches;
    // Invariant: every match that starts before `window` has been reported.
    for (int window = 0; window <= n - m; ++window) {
        int matched = 0;
        while (matched < m && pattern[matched] == text[window + matched]) ++matched;
        if (matched == m) matches.push_back(window);
        lab::explain("shift by 1");
    }
    return matches;
}
