// expect: runtime-error
// says: Right on every ordinary case
// says: (101 characters)
// never says: std::vector
#include <stdio.h>
#include <string.h>
int F[100], dem = 0;
void failureFunction(char P[]) {
    int m = strlen(P), i = 1, j = 0; F[0] = 0;
    while (i < m) {
        if (P[i] == P[j]) { F[i] = j + 1; i++; j++; }
        else if (j > 0) j = F[j - 1];
        else { F[i] = 0; i++; }
    }
}
int KMPMatch(char T[], char P[]) {
    int n = strlen(T), m = strlen(P), i = 0, j = 0;
    failureFunction(P);
    while (i < n) {
        dem++;
        if (T[i] == P[j]) { if (j == m - 1) return i - j; i++; j++; }
        else if (j > 0) j = F[j - 1];
        else i++;
    }
    return -1;
}
int main() { char T[2001], P[100]; scanf("%s%s", T, P); int k = KMPMatch(T, P); printf("%d %d\n", k, dem); return 0; }
