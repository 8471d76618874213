// expect: accepted
// says: it reads the text and the pattern, and then prints all positions (from 1)
#include <stdio.h>
#include <string.h>

char text[1000005], pattern[1000005];
int failure[1000005];

int main(void) {
    scanf("%s %s", text, pattern);
    int n = strlen(text), m = strlen(pattern);

    for (int i = 1, k = 0; i < m; i++) {
        while (k > 0 && pattern[i] != pattern[k]) k = failure[k - 1];
        if (pattern[i] == pattern[k]) k++;
        failure[i] = k;
    }
    for (int i = 0, k = 0; i < n; i++) {
        while (k > 0 && text[i] != pattern[k]) k = failure[k - 1];
        if (text[i] == pattern[k]) k++;
        if (k == m) {
            printf("%d ", i - m + 2);
            k = failure[k - 1];
        }
    }
    return 0;
}
