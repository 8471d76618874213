// expect: accepted
// says: all positions (from 1) with their count
#include <bits/stdc++.h>
using namespace std;

string t, p;
vector<int> found;
int fail[1000001];

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    getline(cin, t);
    getline(cin, p);
    int n = t.size(), m = p.size();
    for (int i = 1, k = 0; i < m; i++) {
        while (k > 0 && p[i] != p[k]) k = fail[k - 1];
        if (p[i] == p[k]) fail[i] = ++k;
    }
    for (int i = 0, k = 0; i < n; i++) {
        while (k > 0 && t[i] != p[k]) k = fail[k - 1];
        if (t[i] == p[k] && ++k == m) {
            found.push_back(i - m + 2);
            k = fail[k - 1];
        }
    }
    cout << found.size() << '\n';
    for (int at : found) cout << at << ' ';
}
