// expect: accepted
// says: the first match
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int min(int a, int b) { return a < b ? a : b; }
int *lastOccurrenceFunction(char P[]) {
    int *L = malloc(256 * sizeof(int)), i;
    for (i = 0; i < 256; i++) L[i] = -1;
    for (i = 0; i < strlen(P); i++) L[P[i]] = i;
    return L;
}
int BoyerMooreMatch(char T[], char P[]) {
    int n = strlen(T), m = strlen(P), *L = lastOccurrenceFunction(P), i = m - 1, j = m - 1;
    if (m > n) return -1;
    do {
        if (T[i] == P[j]) { if (j == 0) return i; i--; j--; }
        else { i = i + m - min(j, 1 + L[T[i]]); j = m - 1; }
    } while (i <= n - 1);
    return -1;
}
int main() { char T[2001], P[100]; scanf("%s%s", T, P); printf("%d\n", BoyerMooreMatch(T, P)); return 0; }
