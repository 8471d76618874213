// expect: wrong-count
// says: you shift by 1
#include <stdio.h>
#include <string.h>

char text[100000], pattern[1000];
int shift[256];

int main() {
    scanf("%s%s", text, pattern);
    int n = strlen(text), m = strlen(pattern);
    for (int c = 0; c < 256; c++) shift[c] = m > 1 ? m - 1 : 1;
    for (int i = 0; i < m - 1; i++) shift[pattern[i]] = m - 1 - i;
    for (int s = 0; s + m <= n; s += shift[text[s + m - 1]]) {
        int j = m - 1;
        while (j >= 0 && pattern[j] == text[s + j]) j--;
        if (j < 0) printf("found at %d\n", s + 1);
    }
}
