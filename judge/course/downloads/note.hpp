#pragma once

#include <array>
#include <string>
#include <vector>

#include "base/names.hpp"

namespace stringlab {

/// Something that was not as expected in what was handed in, and what was done about it.
struct Note {
    /// The gravest first.
    enum class Kind {
        refused,
        damaged,
        two_candidates,
        unmatched,
        guessed,
        late,
        adjusted,
        not_admitted
    };

    Kind kind = Kind::unmatched;
    /// One printable line.
    std::string text;

    bool operator==(const Note&) const = default;
};
template <>
inline constexpr std::array names_of<Note::Kind>{"refused",   "damaged",     "two-candidates",
                                                 "unmatched", "guessed",     "late",
                                                 "adjusted",  "not-admitted"};

using Notes = std::vector<Note>;

/// Makes the text printable, and leaves out a note that is there already.
void add_note(Notes& notes, Note::Kind kind, const std::string& text);

/// "a, b and c", or the first few and how many more.
std::string some_of(std::vector<std::string> names);

}  // namespace stringlab
