// The prelude of submissions that include the whole standard library.
#ifndef STRINGLAB_LARGE_PRELUDE_HPP
#define STRINGLAB_LARGE_PRELUDE_HPP

#include "library_checks.hpp"
// Only now the standard library.
#include <bits/stdc++.h>

#include "prelude.hpp"

#endif
