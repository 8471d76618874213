// expect: wrong-count
// says: a library function
#include <iostream>
#include <string>
int main() {
    std::string text, pattern;
    std::cin >> text >> pattern;
    for (auto at = text.find(pattern); at != text.npos; at = text.find(pattern, at + 1)) std::cout << at << ' ';
}
