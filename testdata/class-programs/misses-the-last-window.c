/* A sample student's program that stops one window early. */
#include <stdio.h>
#include <string.h>

char text[100001], pattern[100001];

int main(void) {
    scanf("%s %s", text, pattern);
    int n = strlen(text), m = strlen(pattern);
    printf("Found at:");
    for (int i = 0; i + m < n; i++) {
        int j = 0;
        while (j < m && text[i + j] == pattern[j]) j++;
        if (j == m) printf(" %d", i);
    }
    printf("\n");
    return 0;
}
