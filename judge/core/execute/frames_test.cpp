#include "core/execute/frames.hpp"

#include "base/random.hpp"
#include "base/unicode.hpp"
#include "core/draw/search.hpp"
#include "core/draw/tables.hpp"
#include "core/verdict/observation.hpp"
#include "runtime/protocol/wire.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Recording rich_recording() {
    Recording recording;
    recording.positions = {0, 2};
    recording.events = {{Event::Kind::match, 0, 0}, {Event::Kind::mismatch, 1, 1},
                        {Event::Kind::read, 0, 2},  {Event::Kind::remark, 0, 0},
                        {Event::Kind::match, 1, 3}, {Event::Kind::picture, 0, 0}};
    recording.remarks = {"shift"};
    recording.tables = {{"t", {"a", "other"}, {}, {{"", {"1", "2"}}}}};
    recording.pictures = {{"title", {}, 0}};
    recording.shapes = {{Shape::Kind::tree, {{.name = "[2]"}, {.parent = 0, .name = "[1]"}}}};
    recording.shapes[0].edges = {{Shape::Edge::Kind::link, 1, 0}};
    recording.shapes[0].focus = {1};
    recording.moments = {{FilmMoment::Cause::event, 1, 0, {16}}};
    return recording;
}

std::string honest_frames() {
    wire::Writer writer;
    writer(Frame::ready, Frame::recording, rich_recording(), Frame::recording, rich_recording(),
           Frame::done);
    return std::string(writer.bytes());
}

Transcript::End end_of(std::string_view bytes, std::size_t cases) {
    return read_frames(bytes, cases, [](std::size_t, const Recording&) {}).end;
}

TEST(Frames, MustBeAsManyAsTheCases) {
    EXPECT_EQ(end_of(honest_frames(), 2), Transcript::End::done);
    EXPECT_EQ(end_of(honest_frames(), 1), Transcript::End::garbled);
    EXPECT_EQ(end_of(honest_frames(), 3), Transcript::End::garbled);
    EXPECT_EQ(end_of(honest_frames() + 'x', 2), Transcript::End::garbled);
}

TEST(Frames, NoPrefixPassesForTheWhole) {
    const std::string bytes = honest_frames();
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        ASSERT_NE(end_of(bytes.substr(0, size), 2), Transcript::End::done) << size;
    }
}

/// All that the judge does with a recording, as text.
std::string shown(const Recording& recording) {
    const Exercise& exercise = test_kit().exercise("horspool");
    const Input input{"ab", "abab"};
    Lines lines{observe(exercise.policy, exercise.stages.back().batch, input, recording).broken};
    const auto add = [&lines](const Lines& more) {
        lines.insert(lines.end(), more.begin(), more.end());
    };
    const Pairing pairing =
        pair_steps(exercise, input, steps_of(rich_recording()), steps_of(recording));
    for (const StepPair& pair : pairing.pairs) add(draw_step_pair(input, pair, 80));
    for (const Step& step : pictured_steps_of(recording)) {
        if (step.picture) add(step.picture->lines);
    }
    add(draw_parting(input, pairing, exercise.title));
    add(draw_wrong_positions(input, {0, 2}, recording.positions));
    if (const auto difference = first_difference(rich_recording().tables, recording.tables)) {
        add({difference->sentence});
        add(difference->picture);
    }
    return join(lines, "\n");
}

TEST(Frames, FuzzedBytesAreRefusedOrHarmless) {
    const std::string honest = honest_frames();
    Random random(1);
    int recordings = 0;
    for (int round = 0; round < 10'000; ++round) {
        std::string bytes = honest;
        do {
            const std::size_t place = random.below(bytes.size());
            const auto byte = static_cast<char>(
                random.pick(std::array<std::uint64_t, 6>{0, 1, 0x1B, 0x7F, 0xFF, random.next()}));
            bytes.replace(place, random.one_in(8) ? 0 : 1, 1, byte);
        } while (!random.one_in(3));
        read_frames(bytes, 2, [&](std::size_t index, const Recording& recording) {
            ++recordings;
            ASSERT_LT(index, 2);
            const std::string text = shown(recording);
            ASSERT_EQ(text, printable(text));
        });
    }
    EXPECT_GT(recordings, 2000);
}

}  // namespace
}  // namespace stringlab
