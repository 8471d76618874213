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

TEST(Pace, ARightSearchThatIsFarTooSlowIsToldWhatToLookFor) {
    const CheckResult result = check_code(
        "brute-force", read_file(test_kit().root() / "testdata/baseline/slow-search.cpp"));
    EXPECT_EQ(result.verdict(), Verdict::time_limit);
    EXPECT_THAT(result.stages.front().message, HasSubstr("Look for work that it repeats"));
}

}  // namespace
}  // namespace stringlab
