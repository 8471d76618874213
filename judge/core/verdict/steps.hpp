// A recording cut into the steps that a trace shows, alone or beside the reference's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/text.hpp"
#include "core/catalog/exercise.hpp"

namespace stringlab {

/// A step ends with a remark, with a picture, or where the comparisons move to another window.
struct Step {
    std::optional<int> window{};
    /// Its comparisons, reads and probes.
    std::vector<Event> events{};
    /// These two are printable.
    std::string remark{};
    std::optional<Picture> picture{};
    /// In the trace of a search structure, which has the steps of several stages.
    std::string stage{};

    /// The pattern positions, in order.
    std::vector<int> compared() const;
    /// The text positions, in order.
    std::vector<int> read() const;
    /// The slots, in order.
    std::vector<int> probed() const;
};

std::vector<Step> steps_of(const Recording& recording);
/// A search structure's: each ends with a picture, and has the remarks before it, one to a line.
std::vector<Step> pictured_steps_of(const Recording& recording, const std::string& stage = "");

/// What `trace` calls attempts: each run of comparisons in one window, however remarks cut it up.
std::vector<Step> whole_attempts(const std::vector<Step>& steps);
/// The same, but a search that compares nothing makes its attempts by reading.
std::vector<Step> attempts_or_readings(const std::vector<Step>& steps);

/// One side is missing where the other has more steps, or a step that compares nothing.
struct StepPair {
    std::optional<Step> reference{};
    std::optional<Step> submission{};
};

struct Pairing {
    std::vector<StepPair> pairs{};
    /// The first pair that differs in what the exercise's policy cares about.
    std::optional<std::size_t> first_difference{};
};

Pairing pair_steps(const Exercise& exercise, const Input& input, const std::vector<Step>& reference,
                   const std::vector<Step>& submission);

/// Forgets whatever follows the finding of the first match, and counts again.
void stop_at_first_match(Recording& recording, const Input& input);

Picture printable_picture(const Picture& picture);
/// A picture's lines, and a node's name, in this thread's language.
Lines readers_lines(const Recording& recording, const Picture& picture);
std::string readers_name(const Shape::Node& node);

}  // namespace stringlab
