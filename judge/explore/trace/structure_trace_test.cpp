#include <nlohmann/json.hpp>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(StructureTrace, ShowsEachProbeSequence) {
    const CommandOutcome outcome = run_stringlab(
        {"trace", "double-hashing", "--keys", "37,59", "--ops", "erase 37, find 59", "--json"});
    const auto trace = nlohmann::json::parse(outcome.out);
    ASSERT_EQ(trace["steps"].size(), 4U);
    EXPECT_EQ(trace["steps"][3]["picture"]["title"], "find 59: slot 10");
    EXPECT_EQ(trace["steps"][3]["probed"], nlohmann::json({4, 10}));
    EXPECT_EQ(trace["probes"], 6);
}

TEST(StructureTrace, ExplainsASplitAndDrawsItsResult) {
    const CommandOutcome outcome =
        run_stringlab({"trace", "b-tree", "--size", "3", "--keys", "-1,2,3"});
    EXPECT_THAT(outcome.out, HasSubstr("split it, and 2 goes up"));
    EXPECT_THAT(outcome.out, HasSubstr("[-1]  [3]"));
}

TEST(StructureTrace, ReplaysAFailureAsItWasReported) {
    const std::string file = "linear-probing.cpp";
    const fs::path folder = test_kit().root() / "testdata" / "submissions" / "double-hashing";
    const auto result = nlohmann::json::parse(
        run_stringlab({"check", "double-hashing", file, "--json"}, folder).out);
    const auto& stage = result["stages"][0];
    const Lines command = split(stage["failure"]["replay"].get<std::string>(), ' ');
    const CommandOutcome replay = run_stringlab({command.begin() + 1, command.end()}, folder);
    EXPECT_THAT(stage["message"].get<std::string>(), HasSubstr("linear probing"));
    EXPECT_THAT(replay.out, HasSubstr(stage["message"].get<std::string>()));
    EXPECT_THAT(replay.out, HasSubstr("step 2   <- the first difference"));
}

TEST(StructureTrace, NamesTheCauseOfAWrongCall) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
        {{"b-tree"}, "give the keys"},
        {{"b-tree", "--keys", "1", "--size", "2"}, "the order must be a whole number from 3"},
        {{"b-tree", "--keys", "1,x"}, "not 'x'"},
        {{"b-tree", "--keys", "2147483648"}, "not '2147483648'"},
        {{"b-tree", "--keys", ","}, "takes 1 to"},
        {{"b-tree", "--ops", "erase 1"}, "has no operation 'erase'"},
        {{"b-tree", "--ops", "find"}, "does not say what to find"},
        {{"b-tree", "--keys", "1", "--stage", "split"}, "has no stage 'split'"},
        {{"two-three-tree", "--keys", "1", "--size", "3"}, "not --size"},
        {{"trie", "--words", "Bell"}, "letters a to z"},
        {{"optimal-bst", "--weights", "1,-2"}, "not '-2'"},
        {{"suffix-tree", "-t", "a{400}", "--escapes"}, "try --stage linear"},
        {{"horspool", "-p", "a", "--keys", "1"}, "not --keys"}};
    for (auto [arguments, cause] : calls) {
        arguments.insert(arguments.begin(), "trace");
        const CommandOutcome outcome = run_stringlab(arguments);
        EXPECT_EQ(outcome.status, 2) << cause;
        EXPECT_THAT(outcome.errors, HasSubstr(cause));
    }
}

}  // namespace
}  // namespace stringlab
