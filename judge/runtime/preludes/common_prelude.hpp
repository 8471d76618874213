// The part of <bits/stdc++.h> that submissions use. The rest would double the time of a compile.
#ifndef STRINGLAB_COMMON_PRELUDE_HPP
#define STRINGLAB_COMMON_PRELUDE_HPP

#include "library_checks.hpp"
// Only now the standard library.
#include <bit>
#include <bitset>
#include <cctype>
#include <cmath>
#include <deque>
#include <fstream>
#include <functional>
#include <iomanip>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <tuple>
#include <unordered_map>
#include <unordered_set>

#include "prelude.hpp"

#endif
