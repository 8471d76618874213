#include <iostream>

#include "../inc/search.h"

int main() {
    std::string text, pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    std::cout << occurrences(text, pattern) << '\n';
}
