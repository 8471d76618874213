// Precompiled, and put in front of every submission.
#ifndef STRINGLAB_PRELUDE_HPP
#define STRINGLAB_PRELUDE_HPP

#include "library_checks.hpp"
// Only now the standard library.
#include <cassert>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "../plain_characters/adapters.hpp"
#include "early_templates.hpp"
#include "instances.hpp"
#include "lab.hpp"

// A leftover main() is never called. It may return void, and use what older compilers allowed.
#define main stringlab_main
extern "C" char* gets(char* line);
template <class Pointer>
requires std::same_as < std::remove_cvref_t<Pointer>,
char* > std::istream& operator>>(std::istream& in, Pointer&& word) {
    return in >> *reinterpret_cast<char(*)[INT_MAX]>(word);
}

#endif
