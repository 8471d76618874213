// expect: accepted
// says: I took `BruteForceMatch(T, P)` as your search: text first, and it returns the first match
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
int BruteForceMatch(char T[], char P[]) {
    int n = strlen(T), m = strlen(P), i, j;
    for (i = 0; i <= n - m; i++) {
        j = 0;
        while (j < m && T[i + j] == P[j]) j++;
        if (j == m) return i;
    }
    return -1;
}
int main() {
    char T[2001], P[100]; int i;
    srand(time(NULL));
    for (i = 0; i < 2000; i++) T[i] = "abcdef"[rand() % 6];
    T[2000] = 0;
    printf("Nhap mau: "); scanf("%s", P);
    printf("Vi tri: %d\n", BruteForceMatch(T, P));
    return 0;
}
