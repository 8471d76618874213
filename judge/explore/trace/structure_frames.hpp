// One side of a search structure's page: a frame for each event and each change.
#pragma once

#include <nlohmann/json.hpp>

#include <span>
#include <string>
#include <vector>

#include "explore/trace/film.hpp"
#include "explore/trace/scene.hpp"

namespace stringlab {

/// The part of a take up to and with one picture. That of a fault has no picture.
struct Shot {
    const Take* take = nullptr;
    std::size_t first_event = 0;
    std::size_t end_event = 0;
    std::size_t first_moment = 0;
    std::size_t end_moment = 0;
    const Picture* picture = nullptr;

    std::span<const Event> events() const;
    std::string title() const;
    /// The structure at its end. Null if that was not drawn.
    const Shape* last_shape() const;
};

std::vector<Shot> shots_of(const Take& take);

/// Turns shots into the steps of a lane, and collects the scenes that they show.
class FrameMaker {
public:
    /// Beside another lane, remarks get no frames of their own, so that the two keep in step.
    FrameMaker(const Input& input, bool beside_another)
        : input_(input), beside_another_(beside_another) {}

    /// {"start": a scene, "frames": [...]}, of which the last is the outcome. If this step is the
    /// wrong one, `wanted` is the reference's scene at its end.
    Json step(const Shot& shot, const Scene* wanted = nullptr);

    /// The last one that was shown.
    const Scene& scene() const { return scene_; }
    std::size_t nodes() const { return nodes_; }
    const std::vector<Json>& scenes() const { return scenes_; }

private:
    class StepMaker;

    /// The index of the scene.
    std::size_t show(Scene scene);

    const Input& input_;
    bool beside_another_;
    Scene scene_;
    std::vector<Json> scenes_;
    std::size_t nodes_ = 0;
};

}  // namespace stringlab
