// expect: wrong-answer
// says: Input:
// says: Expected output:
// says: You miss a match in the last window
#include <iostream>
#include <string>
using namespace std;
int main() {
    string t, p;
    while (cin >> t >> p) {
        for (int w = 0; w < (int)t.size() - (int)p.size(); w++)
            if (t.compare(w, p.size(), p) == 0) cout << w + 1 << " ";
        cout << "\n";
    }
}
