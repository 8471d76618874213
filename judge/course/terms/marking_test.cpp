#include "course/terms/marking.hpp"

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Marking out_of_ten(const std::vector<ScoredAttempt>& attempts) {
    return marking_of(attempts, 10, std::nullopt);
}

TEST(Marking, IsZeroWithoutAttempts) {
    const Marking marking = out_of_ten({});
    EXPECT_EQ(marking.points, 0);
    EXPECT_FALSE(marking.best || marking.undecided);
}

TEST(Marking, TakesTheBestAttemptAfterItsPenalty) {
    const Marking marking = out_of_ten({{4}, {7}, {10, 40, true}});
    EXPECT_EQ(marking.points, 7);
    EXPECT_EQ(marking.best, 1);
    EXPECT_EQ(out_of_ten({{4}, {7}, {10, 20, true}}).points, 8);
    EXPECT_EQ(out_of_ten({{4}, {7}, {10, 20, true}}).penalty, 20);
    EXPECT_EQ(out_of_ten({{0.1 + 0.2}}).points, 0.3);
}

TEST(Marking, BreaksATieByAcceptanceThenLatenessThenAge) {
    EXPECT_EQ(out_of_ten({{10, 50, true}, {5}}).best, 0);
    EXPECT_EQ(out_of_ten({{4}, {8, 50}}).best, 0);
    EXPECT_EQ(out_of_ten({{4}, {4}}).best, 1);
}

TEST(Marking, WaitsForAnAttemptThatCouldRaiseTheMark) {
    const Marking marking = out_of_ten({{7}, {.penalty = 20}, {.penalty = 40}});
    EXPECT_EQ(marking.points, 7);
    EXPECT_EQ(marking.undecided, 1);
    EXPECT_FALSE(out_of_ten({{8}, {.penalty = 20}}).undecided);
    // Alone it is undecided even if it can earn nothing, so a fault of the judge is never a zero.
    EXPECT_EQ(out_of_ten({{.penalty = 100}}).undecided, 0);
}

TEST(Marking, TakesTheInstructorsMarkWithoutAPenalty) {
    const SetMark set{3, "Shown in class"};
    EXPECT_EQ(marking_of({}, 10, set).points, 3);
    const Marking marking = marking_of({{10, 50, true}}, 10, set);
    EXPECT_EQ(marking.points, 3);
    EXPECT_EQ(marking.penalty, 0);
    EXPECT_EQ(marking.best, 0);
}

}  // namespace
}  // namespace stringlab
