// expect: wrong-answer
// says: Expected output:
#include <stdio.h>
#include <string.h>
char s[500001];
int z[500001];
int main() {
    scanf("%s", s);
    int n = strlen(s);
    for (int i = 1, left = 0, right = 0; i < n; i++) {
        if (i < right) z[i] = z[i - left] < right - i ? z[i - left] : right - i;
        while (s[z[i]] == s[i + z[i]]) z[i]++;
        if (i + z[i] > right) left = i, right = i + z[i];
    }
    for (int i = 0; i < n; i++) printf("%d ", z[i]);
}
