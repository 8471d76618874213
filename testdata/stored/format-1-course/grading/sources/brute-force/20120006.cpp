int first_match(const char *text, int n, const char *pattern, int m) {
    for (int window = 0; window + m <= n; window++) {
        int i = 0;
        while (i < m && pattern[i] == text[window + i]) i++;
        if (i == m) return window;
    }
    return -1;
}
