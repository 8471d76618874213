// expect: not-written
// says: ok    order
// says: ok    doubling
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define MOST 500005
char s[MOST];
int n, k, order[MOST], rank[MOST], next[MOST];

int second(int i) { return i + k < n ? rank[i + k] : -1; }
int by_pair(const void *left, const void *right) {
    int a = *(const int *)left, b = *(const int *)right;
    return rank[a] != rank[b] ? rank[a] - rank[b] : second(a) - second(b);
}

int main() {
    scanf("%s", s);
    n = strlen(s);
    for (int i = 0; i < n; i++) order[i] = i, rank[i] = s[i] - 'a';
    for (k = 1; k < 2 * n; k *= 2) {
        qsort(order, n, sizeof(int), by_pair);
        for (int i = 1; i < n; i++) next[order[i]] = next[order[i - 1]] + (by_pair(order + i - 1, order + i) != 0);
        memcpy(rank, next, n * sizeof(int));
        memset(next, 0, n * sizeof(int));
    }
    for (int i = 0; i < n; i++) printf("%d ", order[i]);
}
