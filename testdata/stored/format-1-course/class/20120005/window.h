inline bool fits(lab::String pattern, lab::String text, int window) {
    int i = 0;
    while (i < pattern.ssize() && pattern[i] == text[window + i]) ++i;
    return i == pattern.ssize();
}
