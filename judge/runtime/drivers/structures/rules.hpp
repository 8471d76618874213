// What every check of a structure is made of.
#pragma once

#include <string>

#include "../../counting/access.hpp"
#include "../driver.hpp"
#include "drawing.hpp"

namespace lab::structures {

using driver::Input;
using driver::Operation;
using driver::phrase;
using driver::phrase_n;
using driver::Report;
using driver::Unwatched;
using driver::Verb;
using std::to_string;

/// Thrown by a check, with a sentence that names the rule.
struct Violation {
    std::string sentence;
};

[[noreturn]] inline void violated(std::string sentence) {
    throw Violation{std::move(sentence)};
}

template <class Node>
const Node& follow(const Node* node) {
    if (driver::alive(node, sizeof(Node))) return *node;
    violated(node == nullptr
                 ? phrase("A child is null where there must be a node.")
                 : phrase("A pointer is dangling: its node was deleted, or it was never set."));
}

inline int number(Key key) {
    return detail::Access::value(key);
}

/// The remainder from 0 to size - 1, for a negative key too.
inline int remainder_of(int key, int size) {
    return (key % size + size) % size;
}

/// "1, 3", cut short if there are many.
inline std::string listed(const std::vector<int>& numbers) {
    constexpr std::size_t most = 16;
    std::string text;
    for (std::size_t i = 0; i < std::min(numbers.size(), most); ++i) {
        text += (i == 0 ? "" : ", ") + to_string(numbers[i]);
    }
    return numbers.empty() ? "none" : text + (numbers.size() > most ? " ..." : "");
}

/// "insert 5", "find bell".
inline std::string spelled(const Operation& operation) {
    constexpr const char* verbs[] = {"insert ", "find ", "erase "};
    return verbs[static_cast<int>(operation.verb)] +
           (operation.word.empty() ? to_string(operation.key) : operation.word);
}

/// Ends a step: runs `check`, and draws the structure if the run is shown. A wild pointer breaks
/// some rule or other, so the drawing's account of it is preferred to the check's.
void end_step(Report& report, const auto& title, const auto& check, const auto& draw) {
    std::string sentence;
    try {
        check();
    } catch (const Violation& violation) {
        sentence = violation.sentence;
    }
    if (sentence.empty() && !report.detailed()) return;
    Drawing drawing = draw();
    if (!sentence.empty() && !drawing.fault.empty()) sentence.swap(drawing.fault);
    report.drawing(title(), std::move(drawing));
    if (!sentence.empty()) report.broken(sentence);
}

}  // namespace lab::structures
