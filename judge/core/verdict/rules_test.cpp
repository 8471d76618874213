#include "core/verdict/rules.hpp"

#include "core/verdict/result_json.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using Attempts = std::vector<std::pair<int, std::vector<int>>>;

Input rules_input() {
    return {"abc", "abxabc"};
}

/// Each attempt is a window and the pattern positions that are compared in it.
Observation observation_of(const Policy& policy, const Attempts& attempts,
                           std::vector<int> positions = {3}) {
    const Input input = rules_input();
    Recording recording;
    recording.positions = std::move(positions);
    for (const auto& [window, compared] : attempts) {
        for (const int index : compared) {
            const bool equal = input.pattern[index] == input.text[window + index];
            recording.events.push_back(
                {equal ? Event::Kind::match : Event::Kind::mismatch, index, window + index});
            ++recording.counts.comparisons;
        }
    }
    return observe(policy, {std::string(search_call)}, input, recording);
}

/// Against a reference that compares from left to right in windows 0 and 3.
std::string breach(const Policy& policy, const Attempts& attempts) {
    Exercise exercise;
    exercise.policy = policy;
    const auto finding = judge_policy(exercise, rules_input(), observation_of(policy, attempts),
                                      observation_of(policy, {{0, {0, 1, 2}}, {3, {0, 1, 2}}}));
    return finding ? finding->message : "";
}

TEST(Rules, ExactWantsTheSameCount) {
    const Policy exact;
    EXPECT_EQ(breach(exact, {{0, {0, 1, 2}}, {3, {2, 1, 0}}}), "");
    EXPECT_THAT(breach(exact, {{0, {2}}, {3, {2, 1, 0}}}),
                HasSubstr("4 comparisons, and the reference makes 6"));
    EXPECT_NE(breach(exact, {{0, {0, 1, 0, 2}}, {3, {0, 1, 2}}}), "");
    EXPECT_EQ(breach({.guards = 1}, {{0, {0, 1, 0, 2}}, {3, {0, 1, 2}}}), "");
}

TEST(Rules, AnyOrderWantsTheSameWindows) {
    const Policy any_order{.kind = Policy::Kind::any_order, .guards = 1};
    EXPECT_EQ(breach(any_order, {{3, {2, 0, 1, 2}}, {0, {2}}}), "");
    EXPECT_THAT(breach(any_order, {{0, {2}}, {1, {0}}, {3, {0, 1, 2}}}),
                HasSubstr("other windows"));
    EXPECT_THAT(breach(any_order, {{0, {2, 1}}, {3, {0, 1, 2}}}),
                HasSubstr("after its first mismatch"));
    EXPECT_THAT(breach(any_order, {{0, {2}}, {3, {0, 1, 2, 0, 1}}}),
                HasSubstr("same positions again"));
    EXPECT_THAT(breach(any_order, {{0, {2}}, {3, {0, 2}}}),
                HasSubstr("before you have a mismatch"));
}

TEST(Rules, BoundedWantsMatchesVerified) {
    const Policy bounded{.kind = Policy::Kind::bounded, .verifies_matches = true};
    EXPECT_EQ(breach(bounded, {{3, {0, 1, 2}}}), "");
    EXPECT_THAT(breach(bounded, {{3, {0}}}), HasSubstr("without comparing all"));
}

TEST(Rules, BoundsNameTheirFormula) {
    Exercise exercise;
    exercise.bounds = {{Measure::comparisons, std::nullopt, Formula{.constant = -1, .n = 1}}};
    const Stage stage{"comparisons", 1, {}, Criterion::counts};
    const auto judge = [&](const Attempts& attempts) {
        const auto finding =
            judge_bounds(exercise, stage, rules_input(), observation_of({}, attempts));
        return finding ? finding->message : "";
    };
    EXPECT_EQ(judge({{0, {0, 1}}, {3, {0, 1, 2}}}), "");
    EXPECT_THAT(judge({{0, {0, 1, 2}}, {3, {0, 1, 2}}}), HasSubstr("at most n - 1 = 5"));
}

TEST(Slips, AreNamedOnlyIfTheyExplainTheAnswer) {
    const auto named = [](const std::vector<int>& answer) {
        return name_slip(slips_explaining({"aa", "aaabaab"}, {0, 1, 4}, answer)).value_or("");
    };
    EXPECT_THAT(named({0}), HasSubstr("only the first"));
    EXPECT_THAT(named({1, 2, 5}), HasSubstr("too large by 1"));
    EXPECT_THAT(named({0, 4}), HasSubstr("overlap"));
    EXPECT_THAT(named({4, 1, 0}), HasSubstr("ascending"));
    EXPECT_EQ(named({0, 2}), "");
}

TEST(Observations, ADamagedCopyIsNotUsed) {
    std::string bytes = encode_observations({observation_of({}, {{3, {0, 1, 2}}})});
    EXPECT_EQ(
        decode_observations(bytes).value_or(std::vector<Observation>(1)).front().counts.comparisons,
        3);
    bytes.back() ^= 1;
    EXPECT_FALSE(decode_observations(bytes));
}

TEST(Result, AFailureOutranksAnUnwrittenStage) {
    CheckResult result{"x", "x.cpp"};
    result.stages = {{"tables", Verdict::not_written, "", 3},
                     {"matches", Verdict::accepted, "", 3},
                     {"comparisons", Verdict::wrong_count, "", 4}};
    EXPECT_EQ(result.verdict(), Verdict::wrong_count);
    EXPECT_EQ(result.score(), 3);
    result.stages[2].verdict = Verdict::accepted;
    EXPECT_EQ(result.verdict(), Verdict::not_written);
    result.stages[0].optional = true;
    EXPECT_EQ(result.verdict(), Verdict::accepted);
}

TEST(Result, SurvivesJson) {
    const Failure failure{{std::string("\0\xFF(", 3), "t", 5, {{Verb::erase, -3, "w"}}},
                          "words",
                          {"picture"},
                          {"sign"},
                          {"raita"},
                          {"printed"},
                          "trace x",
                          "1-2"};
    const CheckResult result{
        "x",
        "x.cpp",
        UINT64_MAX,
        9,
        {{"s", Verdict::wrong_count, "m", 2.5, true, 9, Totals{"reads", 1, 2}, failure}},
        {"line"}};
    EXPECT_EQ(result_from_json(Json::parse(json_text(result_to_json(result)))), result);
}

}  // namespace
}  // namespace stringlab
