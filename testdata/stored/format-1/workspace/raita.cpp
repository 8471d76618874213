#include "raita.hpp"

// Every start of the pattern in the text, in ascending order.
std::vector<int> find_all(lab::String pattern, lab::String text) {
    lab::todo();
}
