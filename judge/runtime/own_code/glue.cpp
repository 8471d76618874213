// Joins a student's own code to an exercise's driver. It is linked into the module, where the
// linker gives lab_enter and one of the two functions below their meaning.
#include "own_code.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" {
void lab_enter();
[[gnu::weak]] extern lab::own::Routine* const __start_lab_constructors[];
[[gnu::weak]] extern lab::own::Routine* const __stop_lab_constructors[];
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace {

lab::own::Code own_code() {
    return {lab_enter, {__start_lab_constructors, __stop_lab_constructors}};
}

}  // namespace

/// Takes the place of find_all. The judge reads the positions from what the code has left.
std::vector<int> own_search(lab::String pattern, lab::String text) asm("lab_own_search");
std::vector<int> own_search(lab::String pattern, lab::String text) {
    lab::own::run(own_code(), pattern, text);
    return {};
}

/// Takes the place of a function that gives a number for each letter of one string.
std::vector<int> own_table(lab::String string) asm("lab_own_table");
std::vector<int> own_table(lab::String string) {
    return lab::own::printed_table(own_code(), string);
}
