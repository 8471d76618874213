// What the numbers mean that a function or a program gave on the probes. It is a pure function of
// their recordings.
#pragma once

#include "core/forms/probes.hpp"
#include "core/forms/wishes.hpp"

namespace stringlab {

struct Meaning {
    Answer answer{};
    /// Whether it is right on every plain probe, and on every probe with blanks.
    bool fits = false;
    bool holds_blanks = false;
    /// On how many of the probes without blanks it is right.
    int right = 0;
    /// On how many plain probes it does not even have the right number of matches.
    int misfits = 0;
    /// Whether it shows any match at all.
    bool finds = false;
    /// Its output changes with a match, but no number in it tells where or how often.
    bool is_yes_or_no = false;
};

/// Positions that show at all are the answer, however wrong, and are never passed over for a right
/// count or first match beside them. `output` is that of an assignment, or empty.
Meaning meaning_of(const Trial& trial, const Wishes& wishes, const Lines& output);

/// Whether it prints the pattern or the text again. Their digits would then pass for answers.
bool echoes_input(const Trial& trial);

}  // namespace stringlab
