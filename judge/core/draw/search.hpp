// Pictures of a search.
#pragma once

#include <string>
#include <vector>

#include "base/text.hpp"
#include "core/verdict/steps.hpp"

namespace stringlab {

/// The pattern under the text, the order of the comparisons and reads, and the remark.
Lines draw_step(const Input& input, const Step& step, std::size_t width);
/// The submission's step under the reference's.
Lines draw_step_pair(const Input& input, const StepPair& pair, std::size_t width);

/// The first step at which the two part, after the last on which they agree. Empty if they do not.
Lines draw_parting(const Input& input, const Pairing& pairing, const std::string& reference_name);

/// The first match that is missed or invented.
Lines draw_wrong_positions(const Input& input, const std::vector<int>& right,
                           const std::vector<int>& answer, int from = 0);

/// "2 comparisons, mismatch on b".
std::string step_in_words(const Input& input, const Step& step);

}  // namespace stringlab
