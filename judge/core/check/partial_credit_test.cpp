// Ordinary cases, edges, and what an assignment gives for the difference.

#include "core/assignment/assignment.hpp"
#include "core/cases/cases.hpp"
#include "core/kinds/registry.hpp"
#include "core/verdict/result_json.hpp"
#include "core/views/check_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Assignment terms_from(const std::string& text) {
    const ScratchFolder folder;
    write_file(folder.path() / "lab.toml", text);
    return read_assignment(folder.path() / "lab.toml", test_kit());
}

/// As `grade` does: from the stored result.
double score_under(const std::string& terms, const CheckResult& result) {
    const CheckResult scored = terms_from(terms).scored(test_kit().exercise(result.exercise),
                                                        result_from_json(result_to_json(result)));
    EXPECT_EQ(result_from_json(result_to_json(scored)), scored);
    return scored.score();
}

constexpr const char* with_credit = "partial_credit = true\n";

TEST(Edges, AreWhatALectureLeavesOut) {
    const Batch search{"search", &searches_kind()};
    EXPECT_EQ(edges_of(search, {"ab#", "A b~"}), Edges{});
    EXPECT_EQ(edges_of(search, {"a", ""}),
              (Edges{Edge::empty_text, Edge::pattern_longer_than_text}));
    EXPECT_EQ(edges_of(search, {"a", {'\0', '\xFF'}}), (Edges{Edge::nul_byte, Edge::high_byte}));
    const Input large{std::string(70, 'a'), std::string(1001, 'a')};
    EXPECT_EQ(edges_of(search, large), (Edges{Edge::long_pattern, Edge::long_text}));
    EXPECT_EQ(edges_of({"search", &searches_kind(), 65}, large), Edges{Edge::long_text});
    EXPECT_EQ(edges_of({"tables", &patterns_kind()}, {"ab"}), Edges{});
}

TEST(Edges, LeaveEveryStageOrdinaryCases) {
    for (const char* id : {"bndm", "b-tree", "double-hashing", "hash-functions", "suffix-tree"}) {
        const Exercise& exercise = test_kit().exercise(id);
        for (const Batch& batch : exercise.batches()) {
            EXPECT_GE(std::ranges::count_if(
                          cases_for(exercise, batch, std::nullopt),
                          [&](const Case& each) { return edges_of(batch, each.input).empty(); }),
                      20)
                << id << ' ' << batch.call;
        }
    }
}

TEST(PartialCredit, ACrashAtOneEdgeHidesNothingElse) {
    const CheckResult result =
        check_code("brute-force", sample_code("brute-force", "unsigned-wrap"));
    EXPECT_EQ(result.stages[0].fails_only_on, Edges{Edge::pattern_longer_than_text});
    const std::string text = check_text(result, {false, 1000});
    EXPECT_THAT(text, HasSubstr("fails only when the pattern is longer than the text."));
    EXPECT_THAT(text, HasSubstr("your counts are right"));
    EXPECT_EQ(score_under("", result), 0);
    EXPECT_DOUBLE_EQ(score_under(with_credit, result), 7);
    EXPECT_DOUBLE_EQ(score_under("partial_credit = true\npartial_percent = 50\npoints = 4", result),
                     2);
}

TEST(PartialCredit, IsNotForAnotherAlgorithm) {
    const CheckResult result = check_code(
        "raita",
        replace_all(sample_code("brute-force", "unsigned-wrap"), "brute-force.hpp", "raita.hpp"));
    EXPECT_THAT(result.stages[1].message, HasSubstr("your counts are wrong"));
    EXPECT_DOUBLE_EQ(score_under(with_credit, result), 0.7 * result.stages[0].points);
}

TEST(PartialCredit, IsNotForAMistakeThatAnEdgeShowsFirst) {
    const CheckResult result =
        check_code("brute-force", sample_code("brute-force", "minus-one-for-none"));
    EXPECT_EQ(edges_of({"search"}, result.stages[0].failure.value_or(Failure{}).input), Edges{});
    EXPECT_EQ(score_under(with_credit, result), 0);
}

TEST(PartialCredit, TheLecturesDoubleHashingEarnsMost) {
    const CheckResult result =
        check_code("double-hashing", sample_code("double-hashing", "prime-sizes-only"));
    for (const StageResult& stage : result.stages) {
        EXPECT_EQ(stage.fails_only_on, Edges{Edge::size_not_prime}) << stage.name;
    }
    EXPECT_EQ(score_under("", result), 0);
    EXPECT_DOUBLE_EQ(score_under(with_credit, result), 7);
}

TEST(PartialCredit, AWrongEraseCostsOnlyItsOwnStage) {
    const CheckResult result =
        check_code("linear-probing", sample_code("linear-probing", "erase-empties-the-slot"));
    EXPECT_EQ(score_under("", result), 4);
    EXPECT_EQ(score_under(with_credit, result), 7);
}

TEST(PartialCredit, IsWrittenBackAndRefusesAStrayPercentage) {
    const Assignment set = terms_from(
        "exercises = ['raita', 'smith']\npartial_credit = true\npartial_percent = 40\n"
        "[exercise.smith]\npartial_credit = false\n");
    const Assignment again = terms_from(assignment_text(set, test_kit()));
    EXPECT_TRUE(again.terms("raita").partial_credit);
    EXPECT_EQ(again.terms("raita").partial_percent, 40);
    EXPECT_FALSE(again.terms("smith").partial_credit);
    EXPECT_THAT(error_of([] { terms_from("partial_percent = 40"); }),
                HasSubstr("without partial_credit"));
}

}  // namespace
}  // namespace stringlab
