#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "explore/compare/comparison_data.hpp"
#include "explore/compare/comparison_text.hpp"
#include "testing/browser.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::ElementsAre;

const std::string odd_name = "=<img src=x>,\"ệ\".cpp";

/// The file costs least, and Horspool is the fastest.
Comparison sample_comparison() {
    const auto reference = [](const char* id) {
        return Contender::reference(test_kit().exercise(id));
    };
    const auto file = [](const std::string& name) {
        return Contender::file(test_kit().exercise("horspool"), {name, ""});
    };
    Comparison comparison{"</script><b>{{text}}", 1000, Matches{"<i>&\x1B", 2, {{3}, {70}}}};
    comparison.cells = {{4, 5, 1000}};
    comparison.timed_with = "c++ 1.0";
    comparison.performances = {
        {reference("brute-force"), {{2, Counts{1600}, 2500.0}}},
        {reference("horspool"), {{2, Counts{500, 300}, 900.0}}},
        {file(odd_name), {{2, Counts{400}, 1200.0}}},
        {file("bad.cpp"), {}, Problem{Verdict::runtime_error, "bad.cpp:3: <u>a crash"}},
        {Contender::library("memmem"), {{2, std::nullopt, 300.0}}}};
    return comparison;
}

/// In the second cell brute force costs least.
Comparison sample_sweep() {
    Comparison sweep = sample_comparison();
    sweep.matches.reset();
    sweep.cells.push_back({4, 10, 1000});
    for (Performance& performance : sweep.performances) {
        if (!performance.scores.empty()) performance.scores.push_back(performance.scores[0]);
    }
    sweep.performances[0].scores[1].counts = Counts{100};
    return sweep;
}

nlohmann::json seen_in_page(const Comparison& comparison, const std::string& script) {
    const ScratchFolder folder;
    write_file(folder.path() / "page.html", comparison_page(test_kit(), comparison, Rank::cost));
    return nlohmann::json::parse(browser_evaluate(folder.path() / "page.html", R"(
        const all = selector => [...document.querySelectorAll(selector)];
        const texts = selector => all(selector).map(node => node.textContent);
        const seen = {injected: all("b, i, u, img").length, heading: texts("header p").join(" ")};
    )" + script + "return seen;"));
}

TEST(ComparisonText, RanksWithBarsThatFitTheTerminal) {
    const Lines lines =
        split(comparison_text(sample_comparison(), Rank::cost, {.width = 80}), '\n');
    EXPECT_EQ(
        Lines(lines.begin(), lines.begin() + 10),
        (Lines{R"(Pattern: "<i>&\x1B", 5 bytes.)", "Text: </script><b>{{text}}, 1,000 bytes.",
               "2 matches, at byte 3, 70.", "",
               "matcher               matches  comparisons  reads   cost     time  cost",
               odd_name + "        2          400      0  0.400  1.20 us  ###",
               "horspool                    2          500    300  0.800   900 ns  #######",
               "brute-force                 2        1,600      0   1.60  2.50 us  #############",
               "bad.cpp                     -            -      -      -        -  runtime-error",
               "memmem                                                     300 ns"}));
    EXPECT_THAT(lines.back(), HasSubstr("check horspool bad.cpp"));
}

TEST(ComparisonText, NamesTheWinnersOfASweep) {
    EXPECT_THAT(comparison_text(sample_sweep(), Rank::cost, {}),
                testing::ContainsRegex("10  brute-force +0.100  horspool  0.900   0.300\n"));
}

TEST(ComparisonData, JsonHasTheContractsFields) {
    const auto json = nlohmann::json::parse(comparison_json(sample_comparison()));
    const auto& horspool = json["results"][1];
    EXPECT_EQ(horspool["id"], "horspool");
    EXPECT_EQ(horspool["matches"], 2);
    EXPECT_EQ(horspool["comparisons"], 500);
    EXPECT_EQ(horspool["reads"], 300);
    EXPECT_EQ(json["results"][3]["problem"], "runtime-error");
    EXPECT_THAT(json["least_cost"], ElementsAre(odd_name));
    EXPECT_THAT(json["fastest"], ElementsAre("horspool"));
    EXPECT_EQ(json["libraries"][0]["nanoseconds"], 300);
}

TEST(ComparisonData, CsvHasARowForEachContenderAndCellAndNoFormula) {
    const Lines rows = split(comparison_csv(sample_sweep()), '\n');
    ASSERT_EQ(rows.size(), 1 + 2 * 5);
    EXPECT_THAT(rows[0], testing::StartsWith("id,kind,exercise,matches,comparisons,reads,"));
    EXPECT_THAT(rows[3],
                testing::StartsWith(R"("'=<img src=x>,""ệ"".cpp",file,horspool,2,400,0,)"));
}

TEST(ComparisonPage, SortsAndPlotsAndKeepsMarkupAsText) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const auto seen = seen_in_page(sample_comparison(), R"(
        seen.byCost = texts("tbody th");
        byId("by-nanoseconds").click();
        seen.byTime = texts("tbody th");
        seen.heights = all("#scatter .point").map(point => point.getBBox().y);
        seen.labels = texts("#scatter text");
    )");
    EXPECT_EQ(seen["injected"], 0);
    EXPECT_THAT(seen["heading"], HasSubstr(R"("<i>&\x1B", 5 bytes. Text: </script><b>{{text}})"));
    EXPECT_THAT(seen["byCost"], ElementsAre(odd_name, "horspool", "brute-force",
                                            "bad.cpp (runtime-error)", "memmem"));
    EXPECT_THAT(seen["byTime"], ElementsAre("memmem", "horspool", odd_name, "brute-force",
                                            "bad.cpp (runtime-error)"));
    ASSERT_EQ(seen["heights"].size(), 3);
    EXPECT_LT(seen["heights"][0], seen["heights"][1]);  // The slower stands higher.
    EXPECT_THAT(seen["labels"], testing::Contains(odd_name));
}

TEST(ComparisonPage, ShowsEveryFigureOnAPhone) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const auto seen = nlohmann::json::parse(
        browser_evaluate_each({comparison_page(test_kit(), sample_comparison(), Rank::cost),
                               comparison_page(test_kit(), sample_sweep(), Rank::cost)},
                              R"(
        const boxes = [...document.querySelectorAll("tbody th, tbody td, svg text")]
            .map(node => node.getBoundingClientRect());
        return [innerWidth, boxes.length > 20, boxes.filter(box => box.right > innerWidth).length];
    )",
                              390));
    EXPECT_EQ(seen, nlohmann::json::parse("[[390, true, 0], [390, true, 0]]"));
}

TEST(ComparisonPage, OfASweepShowsWinnersAndTheChosenLines) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const auto seen = seen_in_page(sample_sweep(), R"(
        seen.winners = texts("#least_cost td span:first-child");
        const lines = () => all("#plots figure").map(plot => plot.querySelectorAll(".series").length);
        seen.before = lines();
        all("#choices input")[0].click();
        seen.after = lines();
    )");
    EXPECT_EQ(seen["injected"], 0);
    EXPECT_THAT(seen["winners"], ElementsAre(odd_name, "brute-force"));
    EXPECT_THAT(seen["before"], ElementsAre(3, 4));  // memmem has a time and no cost.
    EXPECT_THAT(seen["after"], ElementsAre(2, 3));
}

}  // namespace
}  // namespace stringlab
