// expect: not-written
// says: it reads one string, and prints what `z_array` returns
// says: ok    tables
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::string s;
    std::cin >> s;
    const int n = s.size();
    std::vector<int> z(n);
    z[0] = n;
    for (int i = 1, left = 0, right = 0; i < n; ++i) {
        if (i < right) z[i] = std::min(z[i - left], right - i);
        while (i + z[i] < n && s[z[i]] == s[i + z[i]]) ++z[i];
        if (i + z[i] > right) left = i, right = i + z[i];
    }
    for (int length : z) std::cout << length << ' ';
}
