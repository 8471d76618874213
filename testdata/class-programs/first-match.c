/* A sample student's function. It returns the first match. */
#include <string.h>

int search(char* text, char* pattern) {
    int n = strlen(text), m = strlen(pattern);
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (j < m && text[i + j] == pattern[j]) j++;
        if (j == m) return i;
    }
    return -1;
}
