// Boyer-Moore: compare from the right; shift by the better of the good suffix and bad character.
// O(m + alphabet) preprocessing, at most 3n comparisons unless the pattern is periodic, then O(mn).
// R. S. Boyer and J. S. Moore, "A fast string searching algorithm", 1977.
#include "boyer-moore.hpp"

std::vector<int> suffix_table(lab::String pattern) {
    const int m = pattern.ssize();
    std::vector<int> suffix(m, m);
    // pattern[left + 1..right] is the copy of a suffix that reaches furthest to the left so far.
    int left = m - 1;
    int right = m - 1;
    for (int i = m - 2; i >= 0; --i) {
        int length = i > left ? std::min(suffix[i + m - 1 - right], i - left) : 0;
        if (i - length <= left) {
            while (length <= i && pattern[i - length] == pattern[m - 1 - length]) ++length;
            left = i - length;
            right = i;
        }
        suffix[i] = length;
    }
    return suffix;
}

std::vector<int> good_suffix_table(lab::String pattern) {
    const int m = pattern.ssize();
    const std::vector<int> suffix = suffix_table(pattern);
    std::vector<int> shift(m);

    // Failing all else, align the longest border of the pattern that fits in the matched suffix.
    int border = 0;
    for (int matched = 0; matched < m; ++matched) {
        if (matched > 0 && suffix[matched - 1] == matched) border = matched;
        shift[m - 1 - matched] = m - border;
    }
    // A whole copy of the matched suffix shifts less, and the rightmost copy least.
    for (int end = 0; end < m - 1; ++end) shift[m - 1 - suffix[end]] = m - 1 - end;
    return shift;
}

std::vector<int> find_all(lab::String pattern, lab::String text) {
    const int m = pattern.ssize();
    const int n = text.ssize();
    const std::vector<int> bad_character = lab::given::bad_character_table(pattern);
    const std::vector<int> good_suffix = good_suffix_table(pattern);

    std::vector<int> matches;
    // Invariant: every match that starts before `window` has been reported.
    for (int window = 0; window <= n - m;) {
        int i = m - 1;
        while (i >= 0 && pattern[i] == text[window + i]) --i;
        if (i < 0) {
            matches.push_back(window);
            lab::explain("shift by {} = good_suffix[0], the period", good_suffix[0]);
            window += good_suffix[0];
            continue;
        }
        const lab::Char bad = text[window + i];
        const int matched = m - 1 - i;
        const int by_character = bad_character[bad] - matched;
        const int shift = std::max(good_suffix[i], by_character);
        if (matched == 0) {
            // With nothing matched, the good suffix never shifts further than the bad character.
            lab::explain("shift by {} = bad_character[{}]", shift, bad);
        } else {
            lab::explain("shift by {}: good_suffix[{}] = {}, bad_character[{}] - {} = {}", shift, i,
                         good_suffix[i], bad, matched, by_character);
        }
        window += shift;
    }
    return matches;
}
