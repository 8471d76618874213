// The smaller programs that the launcher builds in place of the whole.
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(PartPrograms, EachRunsACommandOfItsPart) {
    const std::vector<Arguments> calls{
        {"workspace", "check", "brute-force", "solutions/brute-force.cpp"},
        {"tutor", "show", "brute-force"},
        {"explore", "trace", "brute-force", "-p", "a", "-t", "ba"},
        {"course", "grade", "testdata/example-class/download", "--dry-run"},
        {"server", "serve", "--help"},
        {"audit", "verify", "--help"}};
    for (Arguments call : calls) {
        call.front() = stringlab_executable().string() + '-' + call.front();
        const CommandOutcome outcome = run_command(call, test_kit().root());
        EXPECT_EQ(outcome.status, 0) << call.front() << ": " << outcome.errors;
        EXPECT_NE(outcome.out, "") << call.front();
    }
}

}  // namespace
}  // namespace stringlab
