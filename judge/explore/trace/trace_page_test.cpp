#include "explore/trace/trace_page.hpp"

#include <nlohmann/json.hpp>

#include "testing/browser.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::ElementsAre;

constexpr const char* page_tools = R"(
    const press = key => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
    const all = selector => [...document.querySelectorAll(selector)];
    const texts = selector => all(selector).map(node => node.textContent);
    const wait = ms => new Promise(wake => setTimeout(wake, ms));
    const seen = {};
)";

nlohmann::json seen_in_trace(const ScratchFolder& folder, Lines arguments,
                             const std::string& script) {
    arguments.insert(arguments.begin(), "trace");
    arguments.insert(arguments.end(), {"--html", "page.html"});
    const CommandOutcome outcome = run_stringlab(arguments, folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    const fs::path page = folder.path() / "page.html";
    EXPECT_THAT(read_file(page), Not(testing::ContainsRegex("src=|href=|url\\(|@import")));
    return nlohmann::json::parse(browser_evaluate(page, page_tools + script + "return seen;"));
}

TEST(TracePage, StepsByKeyboardAndPlaysToTheFirstDifference) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const ScratchFolder folder;
    const std::string name = "<i>mine.cpp";
    write_file(folder.path() / name, replace_all(reference_code("boyer-moore"),
                                                 "window += good_suffix[0];", "window += 2;"));
    const auto seen = seen_in_trace(
        folder, {"boyer-moore", name, "-p", "GCAGAGAG", "-t", "GCATCGCAGAGAGTATACAGTACG"}, R"(
        seen.names = texts(".lane .name");
        press("ArrowRight");
        seen.first = texts(".says")[0];
        press("ArrowDown"); press("ArrowDown");
        seen.signs = texts(".lane:first-child .marks span").join("");
        seen.counts = texts(".lane .count");
        seen.entries = texts("#tables .used");
        seen.markedEarly = !byId("difference").hidden;
        press(" "); await wait(40000);
        seen.stopsAt = [byId("where").textContent, byId("play").textContent];
        seen.marked = !byId("difference").hidden;
        seen.windows = all(".pattern").map(row => row.style.getPropertyValue("--at"));
        press("End");
        seen.end = [texts(".lane .count")[0], texts(".says")[0]];
        press("d");
        seen.jumpsTo = byId("where").textContent;
        seen.fits = document.documentElement.scrollHeight <= innerHeight &&
                    document.documentElement.scrollWidth <= innerWidth;
    )");
    EXPECT_THAT(seen["names"], ElementsAre("Reference", name));
    EXPECT_EQ(seen["first"], "pattern[7] = G differs from text[7] = A");
    EXPECT_EQ(seen["signs"], "==≠");
    EXPECT_THAT(seen["counts"],
                ElementsAre("4 comparisons, 0 matches", "4 comparisons, 0 matches"));
    EXPECT_THAT(seen["entries"], ElementsAre("4", "6"));  // good_suffix[5] and bad_character[C].
    EXPECT_EQ(seen["markedEarly"], false);
    EXPECT_THAT(seen["stopsAt"], ElementsAre(HasSubstr("Step 4 of"), "Play"));
    EXPECT_EQ(seen["marked"], true);
    EXPECT_THAT(seen["windows"], ElementsAre("12", "7"));
    EXPECT_THAT(seen["end"], ElementsAre("17 comparisons, 1 match", "Done. Found at 5."));
    EXPECT_EQ(seen["jumpsTo"], seen["stopsAt"][0]);
    EXPECT_EQ(seen["fits"], true);
}

TEST(TracePage, KeepsMarkupAsTextAndVietnameseAligned) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const ScratchFolder folder;
    const auto seen = seen_in_trace(
        folder, {"horspool", "-p", "ệ</script><b>", "-t", "<!--{{title}}Việ</script><b>&lt;"}, R"(
        document.head.append(html("style", {}, "* { transition: none !important }"));
        while (!texts(".says")[0].startsWith("A match") && current < last) press("ArrowRight");
        const lefts = row => all(row + " .cell.match").map(cell => Math.round(cell.getBoundingClientRect().left));
        seen.text = lefts(".text");
        seen.pattern = lefts(".pattern");
        seen.characters = texts(".character");
        seen.says = texts(".says")[0];
        seen.heading = byId("input").textContent;
        seen.injected = all("b").length;
    )");
    EXPECT_EQ(seen["text"].size(), 15);
    EXPECT_EQ(seen["text"], seen["pattern"]);
    EXPECT_THAT(seen["characters"], ElementsAre("ệ", "ệ"));
    EXPECT_THAT(seen["says"], HasSubstr("A match at 15."));
    EXPECT_EQ(seen["heading"],
              R"(pattern "ệ</script><b>", text "<!--{{title}}Việ</script><b>&lt;")");
    EXPECT_EQ(seen["injected"], 0);
}

TEST(TracePage, SaysSoWhenItHoldsOnlyTheStart) {
    const Exercise& exercise = test_kit().exercise("brute-force");
    TracePair pair{&exercise, exercise.batches().at(0), {"a", "b"}, {"reference"}};
    pair.reference.steps.assign(30'000, {0, {{Event::Kind::mismatch, 0, 0}}});
    EXPECT_THAT(trace_page(test_kit(), Film{pair}), HasSubstr("the first 25,000 of 30,000 steps"));
}

}  // namespace
}  // namespace stringlab
