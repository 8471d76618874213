// The suffix array by prefix doubling, its LCP array by Kasai's algorithm, and binary search in it.
// O(n log^2 n) and O(n) time to build; O(m log n) comparisons for a search.
// U. Manber and G. Myers, "Suffix arrays", 1993; T. Kasai and others, CPM 2001.
#include "suffix-array.hpp"

#include <numeric>
#include <utility>

std::vector<int> suffix_array(lab::String text) {
    const int n = text.ssize();
    std::vector<int> suffixes(n);
    std::iota(suffixes.begin(), suffixes.end(), 0);
    std::vector<int> rank(n);
    for (int i = 0; i < n; ++i) rank[i] = static_cast<unsigned char>(text[i]);

    // Invariant: `rank` orders the suffixes by their first `length` letters.
    for (int length = 1, ranks = 0; ranks < n; length *= 2) {
        // Past the end of the text, the second rank is -1, so that a shorter suffix comes first.
        std::vector<std::pair<int, int>> pairs(n);
        for (int i = 0; i < n; ++i) pairs[i] = {rank[i], i + length < n ? rank[i + length] : -1};
        std::sort(suffixes.begin(), suffixes.end(),
                  [&](int left, int right) { return pairs[left] < pairs[right]; });
        ranks = 0;
        for (int row = 0; row < n; ++row) {
            if (row == 0 || pairs[suffixes[row - 1]] != pairs[suffixes[row]]) ++ranks;
            rank[suffixes[row]] = ranks;
        }
        lab::explain("by their first {} letters, the suffixes fall into {} of {} ranks", 2 * length,
                     ranks, n);
    }
    return suffixes;
}

std::vector<int> lcp_array(lab::String text, const std::vector<int>& suffixes) {
    const int n = text.ssize();
    std::vector<int> row_of(n);
    for (int row = 0; row < n; ++row) row_of[suffixes[row]] = row;

    std::vector<int> lcp(n - 1);
    // Invariant: the suffix at `start` shares at least `shared` letters with the one in the next
    // row.
    for (int start = 0, shared = 0; start < n; ++start) {
        const int row = row_of[start];
        if (row == n - 1) continue;
        const int next = suffixes[row + 1];
        const int shorter = n - std::max(start, next);
        while (shared < shorter && text[start + shared] == text[next + shared]) ++shared;
        lcp[row] = shared;
        if (shared > 0) --shared;
    }
    return lcp;
}

int count_matches(lab::String pattern, lab::String text, const std::vector<int>& suffixes) {
    const auto head = [&](int start) { return text.substr(start, pattern.size()); };
    const auto first =
        std::ranges::partition_point(suffixes, [&](int start) { return head(start) < pattern; });
    lab::explain("the rows above {} are smaller than the pattern", first - suffixes.begin());
    const auto end = std::partition_point(first, suffixes.end(),
                                          [&](int start) { return head(start) == pattern; });
    lab::explain("the rows from {} on are larger", end - suffixes.begin());
    return static_cast<int>(end - first);
}
