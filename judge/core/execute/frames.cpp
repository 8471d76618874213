#include "core/execute/frames.hpp"

#include <algorithm>

#include "runtime/protocol/wire.hpp"

namespace stringlab {
namespace {

bool is_sound(const Event& event, const Recording& recording) {
    constexpr std::int32_t farthest = 1 << 30;
    const auto index = static_cast<std::size_t>(event.index);
    if (event.kind > Event::Kind::last) return false;
    if (event.kind == Event::Kind::keys) return true;
    if (event.index < 0 || event.index >= farthest) return false;
    if (event.kind == Event::Kind::picture) return index < recording.pictures.size();
    if (event.kind == Event::Kind::remark) return index < recording.remarks.size();
    return event.position >= 0 && event.position < farthest;
}

bool is_sound(const Shape& shape) {
    const auto count = std::ssize(shape.nodes);
    const auto is_node = [count](std::int32_t index) { return index >= 0 && index < count; };
    const auto joins_nodes = [&](const Shape::Edge& edge) {
        return is_node(edge.from) && is_node(edge.to);
    };
    // Only a leaf may stand for a pointer, so the real nodes bound the depth.
    for (std::ptrdiff_t index = 0; index < count; ++index) {
        const std::int32_t parent = shape.nodes[index].parent;
        if (parent < -1 || parent >= index) return false;
        if (parent >= 0 && shape.nodes[parent].kind >= Shape::Node::Kind::null) return false;
    }
    return shape.nodes.size() <= Shape::most_nodes && shape.size >= 0 &&
           std::ranges::all_of(shape.edges, joins_nodes) &&
           std::ranges::all_of(shape.focus, is_node);
}

bool is_sound(const Recording& recording) {
    const auto has_shape = [&](const auto& shown) {
        return shown.shape >= -1 && shown.shape < std::ssize(recording.shapes);
    };
    const auto sound_moment = [&](const FilmMoment& moment) {
        return has_shape(moment) && moment.events <= recording.events.size();
    };
    return std::ranges::all_of(recording.events,
                               [&](const Event& event) { return is_sound(event, recording); }) &&
           std::ranges::all_of(recording.shapes,
                               [](const Shape& shape) { return is_sound(shape); }) &&
           std::ranges::all_of(recording.pictures, has_shape) &&
           std::ranges::all_of(recording.moments, sound_moment);
}

Transcript::End read_after_ready(wire::Reader& reader, std::size_t cases, const RecordingSink& sink,
                                 Transcript& transcript) {
    using End = Transcript::End;
    Recording recording;
    while (!reader.at_end()) {
        const auto frame = reader.read<Frame>();
        const bool all_done = transcript.recordings == cases;
        if (frame == Frame::done) return all_done && reader.at_end() ? End::done : End::garbled;
        if (frame == Frame::ready || all_done) return End::garbled;
        if (frame == Frame::restart) {
            return transcript.recordings > 0 && reader.at_end() ? End::restart : End::garbled;
        }
        if (frame == Frame::fault) {
            reader(transcript.fault);
            return reader.at_end() ? End::fault : End::garbled;
        }
        reader(recording);
        if (!is_sound(recording)) return End::garbled;
        sink(transcript.recordings++, recording);
    }
    return End::cut_short;
}

}  // namespace

Transcript read_frames(std::string_view bytes, std::size_t cases, const RecordingSink& sink) {
    Transcript transcript;
    if (bytes.empty()) return transcript;
    try {
        wire::Reader reader(bytes);
        transcript.end = reader.read<Frame>() == Frame::ready
                             ? read_after_ready(reader, cases, sink, transcript)
                             : Transcript::End::garbled;
    } catch (const wire::Malformed&) {
        transcript.end = Transcript::End::garbled;
    }
    return transcript;
}

}  // namespace stringlab
