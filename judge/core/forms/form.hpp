// The forms in which a student's own code may hold a search. A further form is a file like
// function_form.cpp, and a row in form.cpp.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/assignment/admission.hpp"
#include "core/catalog/exercise.hpp"
#include "core/forms/reading.hpp"
#include "core/source/outline.hpp"

namespace stringlab {

/// One way into the student's code.
struct OwnEntry {
    /// As the student names it to overrule the judge: "KMPMatch" or "main".
    std::string name;
    /// Statements that call it, in the terms of runtime/own_code/calls.h. They are both C and C++.
    std::string code;
    /// What to give it, the likeliest first, and how to show each: "search(pat, txt, q = 101)".
    struct Way {
        Feed feed;
        std::string title{};
    };
    std::vector<Way> ways;
    /// The names in its body.
    Lines calls{};
    /// If it is no search, but prints a table: the stage that judges that.
    const Stage* table = nullptr;
};

struct OwnForm {
    const char* name;
    /// The likeliest first. The outline only suggests them; running them decides.
    std::vector<OwnEntry> (*entries)(const Outline& outline, const Exercise& exercise,
                                     const Admission& admission);
    /// The line that tells the student how the file was read.
    std::string (*sentence)(const OwnReading& reading);
};

/// In the order in which they are tried, after the skeleton.
std::span<const OwnForm> own_forms();

std::vector<OwnEntry> function_entries(const Outline&, const Exercise&, const Admission&);
std::string function_sentence(const OwnReading& reading);
std::vector<OwnEntry> program_entries(const Outline&, const Exercise&, const Admission&);
std::string program_sentence(const OwnReading& reading);

}  // namespace stringlab
