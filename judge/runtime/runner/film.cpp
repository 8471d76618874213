#include "film.hpp"

#include <utility>

#include "../drivers/sketch.hpp"
#include "faults.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void*,
                                                                  std::size_t),
                                                         void (*)(const volatile void*));

namespace stringlab::runtime {
namespace {

/// All the shapes of a film may have this many nodes. That takes a fraction of a second.
constexpr std::int64_t most_filmed_nodes = 120'000;

struct Film {
    Recording* recording = nullptr;
    std::uint32_t moments_left = 0;
    std::int64_t nodes_left = 0;
    const lab::driver::Camera* camera = nullptr;
    std::size_t node_size = 0;
    bool shooting = false;
} film;

void shoot(FilmMoment::Cause cause) {
    if (!film_has_room() || film.shooting) return;
    film.shooting = true;
    const OwnMemory own;
    Recording& recording = *film.recording;
    FilmMoment moment{cause, static_cast<std::uint32_t>(recording.events.size()), -1,
                      current_stack()};
    if (film.camera != nullptr) {
        lab::driver::Drawing drawing = film.camera->draw();
        film.node_size = drawing.node_size;
        moment.shape = keep_shape(recording, std::move(drawing.shape));
    }
    if (moment.shape < 0 && film.camera != nullptr) film.moments_left = 1;  // It is too large.
    recording.moments.push_back(std::move(moment));
    --film.moments_left;
    film.shooting = false;
}

/// A split makes no event, but it makes a node. Containers are whole when they ask for memory.
void on_new_block(const volatile void* /*block*/, std::size_t size) {
    if (film.camera != nullptr && size == film.node_size) shoot(FilmMoment::Cause::new_node);
}

}  // namespace

void begin_film(Recording& recording, std::uint32_t moments) {
    film = {moments > 0 ? &recording : nullptr, moments, most_filmed_nodes};
    if (moments == 0) return;
    [[maybe_unused]] static const int once =
        __sanitizer_install_malloc_and_free_hooks(on_new_block, [](const volatile void*) {});
}

void note_moment() {
    shoot(FilmMoment::Cause::event);
}

const Recording* cut_film() {
    Recording* recording = film.recording;
    if (recording == nullptr) return nullptr;
    film.shooting = true;
    // An endless loop has left far more events than moments.
    std::vector<Event>& events = recording->events;
    const std::size_t filmed = recording->moments.empty() ? 0 : recording->moments.back().events;
    while (events.size() > filmed && events.back().kind != Event::Kind::picture) events.pop_back();
    recording->moments.push_back(
        {FilmMoment::Cause::fault, static_cast<std::uint32_t>(events.size()), -1, current_stack()});
    return recording;
}

bool is_filmed() {
    return film.recording != nullptr;
}

bool film_has_room() {
    return film.moments_left > 0 && film.nodes_left > 0;
}

std::int32_t keep_shape(Recording& recording, Shape shape) {
    if (shape.kind == Shape::Kind::none) return -1;
    film.nodes_left -= std::ssize(shape.nodes);
    std::vector<Shape>& shapes = recording.shapes;
    if (shapes.empty() || shapes.back() != shape) shapes.push_back(std::move(shape));
    return static_cast<std::int32_t>(shapes.size()) - 1;
}

}  // namespace stringlab::runtime

void lab::driver::Camera::start() const {
    stringlab::runtime::film.camera = this;
    stringlab::runtime::shoot(stringlab::FilmMoment::Cause::call);
}

lab::driver::Camera::~Camera() {
    stringlab::runtime::shoot(stringlab::FilmMoment::Cause::call);
    stringlab::runtime::film.camera = nullptr;
}
