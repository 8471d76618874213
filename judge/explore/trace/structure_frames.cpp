#include "explore/trace/structure_frames.hpp"

#include <nlohmann/json.hpp>

#include <map>
#include <set>
#include <utility>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "explore/trace/changes.hpp"
#include "explore/trace/touches.hpp"
#include "explore/trace/wrong_places.hpp"

namespace stringlab {

std::span<const Event> Shot::events() const {
    return std::span(take->recording.events).subspan(first_event, end_event - first_event);
}

std::string Shot::title() const {
    return picture == nullptr ? "" : printable_picture(*picture).title;
}

const Shape* Shot::last_shape() const {
    const Recording& recording = take->recording;
    if (picture != nullptr && picture->shape >= 0) return &recording.shapes[picture->shape];
    for (std::size_t index = end_moment; index > first_moment; --index) {
        const FilmMoment& moment = recording.moments[index - 1];
        const bool ends_call = moment.cause == FilmMoment::Cause::call && index - 1 > first_moment;
        if (moment.shape >= 0 && (picture == nullptr || ends_call)) {
            return &recording.shapes[moment.shape];
        }
        if (picture != nullptr) break;
    }
    return nullptr;
}

std::vector<Shot> shots_of(const Take& take) {
    const Recording& recording = take.recording;
    std::vector<Shot> shots;
    Shot shot{&take};
    const auto end_at = [&](std::size_t event, const Picture* picture) {
        shot.end_event = event;
        shot.picture = picture;
        while (shot.end_moment < recording.moments.size() &&
               recording.moments[shot.end_moment].events <= event) {
            ++shot.end_moment;
        }
        shots.push_back(shot);
        shot = {&take, event + 1, event + 1, shot.end_moment, shot.end_moment};
    };
    for (std::size_t index = 0; index < recording.events.size(); ++index) {
        const Event& event = recording.events[index];
        if (event.kind == Event::Kind::picture) end_at(index, &recording.pictures[event.index]);
    }
    if (take.is_cut && !recording.moments.empty()) end_at(recording.events.size(), nullptr);
    return shots;
}

class FrameMaker::StepMaker {
public:
    StepMaker(FrameMaker& maker, const Shot& shot, const Scene* wanted)
        : maker_(maker),
          shot_(shot),
          recording_(shot.take->recording),
          touches_(maker.input_, shot.events()),
          last_(shot.last_shape() == nullptr ? Scene() : Scene(*shot.last_shape())) {
        for (std::size_t index = shot.first_moment; index < shot.end_moment; ++index) {
            const int shape = recording_.moments[index].shape;
            if (shape < 0 || shape == newest_) continue;
            newest_ = shape;
            const Scene scene(recording_.shapes[shape]);
            note_nodes(scene, shape);
            if (wanted != nullptr) lost_.merge(lost_nodes(scene, last_, *wanted));
        }
        note_nodes(last_, INT32_MAX);
    }

    Json make() && {
        // An endless loop makes more than anyone would watch.
        const std::size_t most_frames = shot_.picture == nullptr ? 200 : SIZE_MAX;
        const std::size_t start = show_start();
        for (std::size_t index = shot_.first_moment;
             index < shot_.end_moment && frames_.size() < most_frames; ++index) {
            add_moment(recording_.moments[index], shot_.take->lines[index]);
        }
        if (shot_.last_shape() != nullptr) add_change(last_, INT32_MAX);
        add_outcome();
        return {{"start", start}, {"frames", std::move(frames_)}};
    }

private:
    /// A structure that the submission returns whole is seen only at the end.
    bool is_watched() const { return newest_ >= 0; }

    void note_nodes(const Scene& scene, int shape) {
        for (int index = 0; index < scene.size(); ++index) {
            if (scene.is_made(index)) last_seen_[scene[index].id] = shape;
        }
    }

    std::size_t show_start() {
        for (std::size_t index = shot_.first_moment; index < shot_.end_moment; ++index) {
            shape_ = recording_.moments[index].shape;
            if (shape_ >= 0) return shown_ = maker_.show(Scene(recording_.shapes[shape_]));
        }
        const std::size_t before = maker_.show(maker_.scene());
        shown_ = maker_.show(last_);
        return before;
    }

    void add(Json frame) {
        frame["scene"] = shown_;
        if (!remarks_.empty()) frame["why"] = join(std::exchange(remarks_, {}), "; ");
        frames_.push_back(std::move(frame));
    }

    /// A node that is out of reach for a while stays in the picture.
    void add_change(Scene scene, int shape) {
        const Scene before = maker_.scene();
        scene.keep_loose(before,
                         [&](int id) { return lost_.contains(id) || last_seen_[id] > shape; });
        scene.shape.origin = shape == INT32_MAX ? before.shape.origin : scene.shape.origin;
        shown_ = maker_.show(scene);
        if (scene.shape.kind == Shape::Kind::rows) return;  // Its title tells what is new.
        if (scene.shape.nodes == before.shape.nodes && scene.linked == before.linked) return;
        const auto [says, nodes, risen] = change_between(before, scene);
        if (!says.empty()) {
            add({{"kind", "change"}, {"says", says}, {"changed", nodes}, {"rising", risen}});
        }
        for (auto key = risen.begin(); key != risen.end(); ++key) {
            add({{"kind", "change"},
                 {"says", tr("{} goes up.", *key)},
                 {"changed", nodes},
                 {"rising", Lines(key + 1, risen.end())}});
        }
    }

    void add_moment(const FilmMoment& moment, int line) {
        if (moment.shape >= 0 && std::exchange(shape_, moment.shape) != moment.shape) {
            add_change(Scene(recording_.shapes[shape_]), shape_);
        }
        if (moment.cause != FilmMoment::Cause::event || moment.events == 0) return;
        const Event& event = recording_.events[moment.events - 1];
        if (event.kind == Event::Kind::picture) return;
        if (event.kind == Event::Kind::remark) return add_remark(event, moment, line);
        const Touch touch = touches_.find(event, maker_.scene());
        Json frame{{"kind", touch.kind}, {"says", touch.says}, {"line", line}};
        if (!touch.node.empty() && is_watched()) frame["node"] = touch.node;
        if (touch.cell) frame["cell"] = *touch.cell;
        if (touch.position) frame["position"] = *touch.position;
        add(std::move(frame));
    }

    /// One that is made outside the submission's call is the driver's, on the whole operation.
    void add_remark(const Event& event, const FilmMoment& moment, int line) {
        constexpr std::size_t most_at_once = 4;
        const std::string remark =
            translated(clipped(printable_line(recording_.remarks[event.index]), 400));
        if (moment.shape >= 0 && !maker_.beside_another_) {
            add({{"kind", "remark"}, {"says", remark}, {"line", line}});
        } else if (remarks_.size() < most_at_once) {
            remarks_.push_back(remark);
        }
    }

    void add_outcome() {
        if (shot_.picture == nullptr) {
            return add({{"kind", "fault"},
                        {"says", shot_.take->problem},
                        {"line", shot_.take->fault_line}});
        }
        Json frame{{"kind", "outcome"}, {"says", shot_.title()}};
        if (shot_.last_shape() == nullptr) {
            frame["lines"] =
                printable_picture({"", readers_lines(recording_, *shot_.picture)}).lines;
        }
        add(std::move(frame));
    }

    FrameMaker& maker_;
    const Shot& shot_;
    const Recording& recording_;
    TouchFinder touches_;
    Scene last_;
    /// For each id, the last of the recording's shapes that has the node.
    std::map<int, int> last_seen_;
    std::set<int> lost_;
    /// Of the recording's shapes: the last of this shot, and the one that is shown.
    int newest_ = -1;
    int shape_ = -1;
    std::size_t shown_ = 0;
    Lines remarks_;
    Json frames_ = Json::array();
};

Json FrameMaker::step(const Shot& shot, const Scene* wanted) {
    return StepMaker(*this, shot, wanted).make();
}

std::size_t FrameMaker::show(Scene scene) {
    if (scenes_.empty() || scene != scene_) {
        nodes_ += scene.shape.nodes.size();
        scenes_.push_back(scene_to_json(scene));
        scene_ = std::move(scene);
    }
    return scenes_.size() - 1;
}

}  // namespace stringlab
