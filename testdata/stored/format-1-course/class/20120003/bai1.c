#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    char *pattern = malloc(1000002), *text = malloc(1000002);
    if (!fgets(pattern, 1000002, stdin) || !fgets(text, 1000002, stdin)) return 0;
    int m = strcspn(pattern, "\n"), n = strcspn(text, "\n");
    for (int window = 0; window + m <= n; window++) {
        int i = 0;
        while (i < m && pattern[i] == text[window + i]) i++;
        if (i == m) printf("%d ", window);
    }
    return 0;
}
