// Brute force as students write it without the skeleton. All but the last are both C and C++.
#pragma once

namespace stringlab {

/// Its comparison is on line 9.
inline constexpr const char* brute_force_program = R"(#include <stdio.h>
#include <string.h>
char text[40000], pattern[400];
int main() {
    scanf("%s %s", text, pattern);
    int n = strlen(text), m = strlen(pattern);
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (j < m && text[i + j] == pattern[j]) j++;
        if (j == m) printf("%d\n", i + 1);
    }
}
)";

/// Its comparison is on line 6.
inline constexpr const char* first_match_function = R"(#include <string.h>
int seek(const char* text, const char* pattern) {
    int n = strlen(text), m = strlen(pattern);
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (j < m && text[i + j] == pattern[j]) j++;
        if (j == m) return i;
    }
    return -1;
}
)";

inline constexpr const char* counting_function = R"(#include <string>
namespace course {
int how_often(const std::string& pattern, const std::string& text) {
    int n = text.size(), m = pattern.size(), count = 0;
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (j < m && text[i + j] == pattern[j]) j++;
        count += j == m;
    }
    return count;
}
}
)";

}  // namespace stringlab
