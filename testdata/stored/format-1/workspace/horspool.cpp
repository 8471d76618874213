// Quick Search: shift by the text character just after the window.
// O(m + alphabet) preprocessing, O(mn) in the worst case, about n/(m + 1) comparisons at best.
// D. M. Sunday, "A very fast substring search algorithm", 1990.
#include "quick-search.hpp"

std::vector<int> next_character_table(lab::String pattern) {
    const int m = pattern.ssize();
    std::vector<int> shift(lab::alphabet_size, m + 1);
    for (int i = 0; i < m; ++i) shift[pattern[i]] = m - i;
    return shift;
}

std::vector<int> find_all(lab::String pattern, lab::String text) {
    const int m = pattern.ssize();
    const int n = text.ssize();
    const std::vector<int> next_character = next_character_table(pattern);

    std::vector<int> matches;
    // Invariant: every match that starts before `window` has been reported.
    for (int window = 0; window <= n - m;) {
        int matched = 0;
        while (matched < m && pattern[matched] == text[window + matched]) ++matched;
        if (matched == m) matches.push_back(window);
        if (window == n - m) {
            lab::explain("no character follows the window");
            break;
        }
        const lab::Char next = text[window + m];
        const int shift = next_character[next];
        lab::explain("shift by {} = next_character[{}]", shift, next);
        window += shift;
    }
    return matches;
}
