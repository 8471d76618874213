#include <nlohmann/json.hpp>

#include "core/kinds/registry.hpp"
#include "core/kinds/shared/lists.hpp"
#include "explore/trace/trace_page.hpp"
#include "testing/browser.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

const std::string markup = "</script><b>";

Input input_with_markup(const Exercise& exercise) {
    const InputKind* kind = &exercise.input_kind();
    const std::string text = "<!--<" + markup + "<b>&lt;{{title}}";
    if (kind == &dictionaries_kind()) return with_words({"script", "it", "tit"}, {"", text});
    if (kind->traits.has_strings()) return {markup, text};
    if (kind == &words_kind()) return operations_input(exercise, {}, {"bell", "bid"}, "find be");
    const bool searches = !kind->traits.verbs.empty();
    return operations_input(exercise, {}, {"37", "59", "25", "4", "48", "15"},
                            searches ? "find 15" : "");
}

/// Keys and words cannot hold markup, so there it is in the name and the text of a submission.
std::string page_with_markup(const Exercise& exercise) {
    std::optional<Source> source;
    if (!exercise.input_kind().traits.has_strings()) {
        source = {"<b>.cpp", "// " + markup + "\n" + reference_code(exercise.id)};
    }
    return std::get<std::string>(
        input_page(test_toolchain(), exercise, source, input_with_markup(exercise)));
}

constexpr const char* tour = R"(
    Object.defineProperty(lessMotion, "matches", {value: true});
    const all = selector => [...document.querySelectorAll(selector)];
    const seen = {drawn: 0, injected: 0, overflows: [], frames: last, isWrong: hasDifference,
                  hasText: document.body.innerText.includes("</script><b>")};
    for (const width of [1280, 390]) {
        await resize(width);
        const stride = Math.ceil(last / 12) || 1;
        for (let index = last % stride; index <= last; index += stride) {
            show(index);
            seen.drawn = Math.max(seen.drawn, all(".canvas .node").length);
            seen.injected += all("b").length;
            const {scrollWidth, scrollHeight} = document.documentElement;
            if (scrollWidth > width || (width > 600 && scrollHeight > innerHeight)) seen.overflows.push(width);
            if (all(".canvas svg").some(svg => /NaN|undefined/.test(svg.outerHTML))) throw Error(data.title);
        }
    }
    return {...seen, cells: all(".strip .cell, #tables td").length, figures: figures.length};
)";

/// In several slices, since a cold cache has every driver and reference to compile.
constexpr std::size_t slices = 5;
class EveryPage : public testing::TestWithParam<std::size_t> {};

TEST_P(EveryPage, DrawsItsRunAtBothWidthsAndKeepsMarkupAsText) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const std::vector<const Exercise*> all = test_kit().readable_exercises();
    ASSERT_GE(all.size(), 50U);
    std::vector<const Exercise*> exercises;
    for (std::size_t i = GetParam(); i < all.size(); i += slices) exercises.push_back(all[i]);
    std::vector<std::string> pages;
    for (const Exercise* exercise : exercises) pages.push_back(page_with_markup(*exercise));
    const auto seen = nlohmann::json::parse(browser_evaluate_each(pages, tour));
    ASSERT_EQ(seen.size(), exercises.size());
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        const Exercise& exercise = *exercises[i];
        SCOPED_TRACE(exercise.id);
        const bool has_figure = contains(read_file(exercise.driver()), "lab_figure");
        EXPECT_EQ(seen[i]["figures"], has_figure ? 1 : 0);
        EXPECT_GT(seen[i][exercise.is_traced_by_stage() || has_figure ? "drawn" : "cells"], 3);
        EXPECT_TRUE(seen[i]["frames"] > 3 ||
                    !(exercise.is_traced_by_stage() || exercise.is_matcher()));
        EXPECT_EQ(seen[i]["hasText"], true);
        EXPECT_EQ(seen[i]["injected"], 0);
        EXPECT_EQ(seen[i]["isWrong"], false);
        EXPECT_THAT(seen[i]["overflows"], testing::IsEmpty());
    }
}

INSTANTIATE_TEST_SUITE_P(Slice, EveryPage, testing::Range<std::size_t>(0, slices));

}  // namespace
}  // namespace stringlab
