#include "searcher.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    return find_all_with<std::boyer_moore_horspool_searcher<const char*>>(pattern, text);
}
