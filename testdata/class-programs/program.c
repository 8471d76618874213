/* A sample student's program. It is C and not C++: it has a variable called `new`. */
#include <stdio.h>
#include <string.h>

char text[100001], pattern[100001];

int main(void) {
    scanf("%s %s", text, pattern);
    int n = strlen(text), m = strlen(pattern);
    printf("Found at:");
    for (int new = 0; new + m <= n; new++) {
        int j = 0;
        while (j < m && text[new + j] == pattern[j]) j++;
        if (j == m) printf(" %d", new);
    }
    printf("\n");
    return 0;
}
