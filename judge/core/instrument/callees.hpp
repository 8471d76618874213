// What the functions of the libraries and of lab.hpp do with letters, by their mangled names.
#pragma once

#include <string_view>

#include "runtime/plain_characters/hook_call.hpp"

namespace stringlab {

/// A function that the submission calls and does not define.
struct Callee {
    /// The runner's function that takes its place, if any.
    std::string_view stand_in{};
    /// The argument whose origin it asks for, and the one that it takes as a number.
    Place takes = Place::nowhere;
    Place uses = Place::nowhere;
    bool returns_letter = false;
    /// It hands plain code the pattern, the text or a copy of them.
    bool exposes_letters = false;
};

Callee callee_named(std::string_view symbol);

/// Whether a submission that calls this may compare letters that lab::Char does not see.
bool makes_plain_copies(std::string_view symbol);

/// The rest is for templates of the standard library, which the submission's assembly holds.
bool is_from_library(std::string_view symbol);
/// It takes an index as its second argument.
bool is_subscript(std::string_view symbol);
/// It compares the keys of a map or a set, which is a table: looking a letter up reads it.
bool compares_keys(std::string_view symbol);
/// It looks for one string in another.
bool is_search(std::string_view symbol);

}  // namespace stringlab
