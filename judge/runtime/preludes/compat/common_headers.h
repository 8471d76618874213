// Stands in for <bits/stdc++.h> wherever the source compiles with it.
#include "../common_prelude.hpp"
