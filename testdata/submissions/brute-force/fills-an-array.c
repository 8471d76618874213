// expect: accepted
// says: fills a parameter with all positions (from 0)
#include <string.h>
int find_all(char *P, char *T, int *pos) {
    int n = strlen(T), m = strlen(P), i, j, c=0;
    for (i = 0; i <= n - m; i++) { j = 0; while (j < m && T[i + j] == P[j]) j++; if (j == m) pos[c++]=i; }
    return c;
}
