// The lanes of a page: the reference's, and a submission's beside it. Each of these sets "lanes",
// "first_difference" and "complete" in the page's data, and may add to its "notes".
#pragma once

#include "base/json.hpp"
#include "explore/trace/film.hpp"

namespace stringlab {

void add_search_lanes(Json& page, const Film& film);
void add_structure_lanes(Json& page, const Film& film);

}  // namespace stringlab
