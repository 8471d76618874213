// expect: not-written
// says: ok    comparisons
#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
    string text, pattern;
    cin >> text >> pattern;
    const string s = pattern + text;
    const int n = s.size(), m = pattern.size();
    vector<int> z(n);
    int count = 0;
    for (int i = 1, left = 0, right = 0; i < n; ++i) {
        if (i < right) z[i] = min(z[i - left], right - i);
        if (i + z[i] >= right) {
            while (i + z[i] < n && s[z[i]] == s[i + z[i]]) ++z[i];
            left = i, right = i + z[i];
        }
        if (i >= m && z[i] >= m) ++count;
    }
    cout << count << endl;
}
