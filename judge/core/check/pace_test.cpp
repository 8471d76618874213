#include "core/check/pace.hpp"

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(Pace, ALimitFollowsTheMachineWithinBounds) {
    const auto scaled = [](int seconds, double slowness) {
        return scaled_limit(std::chrono::seconds(seconds), slowness).count();
    };
    EXPECT_EQ(scaled(5, 1), 5);
    EXPECT_EQ(scaled(5, 1.85), 9);
    EXPECT_EQ(scaled(5, 100), 20);
    EXPECT_EQ(scaled(5, 0), 4);
    EXPECT_EQ(scaled(3, 0), 3);
}

}  // namespace
}  // namespace stringlab
