// A run for a page is filmed: at each event it notes where the submission is in its code, and what
// its structure looks like. Any other run does none of this.
#pragma once

#include <cstdint>

#include "../protocol/protocol.hpp"

namespace stringlab::runtime {

/// Films this case, up to so many moments.
void begin_film(Recording& recording, std::uint32_t moments);
/// An event has just been kept.
void note_moment();

/// Ends the film at a fault. Null if the case is not filmed.
const Recording* cut_film();

/// Whether the case is filmed, and whether the film still has room.
bool is_filmed();
bool film_has_room();

/// Its index among the recording's shapes, or -1 if it is none. A repeat is not kept again.
std::int32_t keep_shape(Recording& recording, Shape shape);

}  // namespace stringlab::runtime
