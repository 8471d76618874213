// Brute force as a student of C writes it. `new` is a name, so none of it is C++.
#pragma once

#include <string>

namespace stringlab::server {

inline const std::string search_header = R"(#include <stdio.h>
#include <string.h>

static char text[1000005], pattern[1000005];

static void search(void) {
    int n = strlen(text), m = strlen(pattern);
    for (int new = 0; new + m <= n; ++new) {
        int i = 0;
        while (i < m && pattern[i] == text[new + i]) ++i;
        if (i == m) printf("%d ", new);
    }
    printf("\n");
}
)";

inline const std::string c_main = R"(
int main(void) {
    scanf("%s %s", text, pattern);
    search();
    return 0;
}
)";

inline const std::string c_program = search_header + c_main;
inline const std::string includes_the_search = "#include \"search.h\"\n" + c_main;

}  // namespace stringlab::server
