#include <nlohmann/json.hpp>

#include "core/kinds/kind.hpp"
#include "explore/trace/trace_page.hpp"
#include "testing/browser.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::Contains;
using testing::ElementsAre;
using PageData = nlohmann::json;

std::string sample_code(const std::string& id, const std::string& name) {
    return read_file(test_kit().root() / "testdata" / "submissions" / id / (name + ".cpp"));
}

/// Without `code`, of the reference alone.
std::string page_of(const std::string& id, const std::string& code, const Input& input,
                    const std::string& stage = "") {
    const auto source = code.empty() ? std::nullopt : std::optional<Source>({"mine.cpp", code});
    return std::get<std::string>(
        input_page(test_toolchain(), test_kit().exercise(id), source, input, stage));
}

Input keys_for(const std::string& id, int size, const std::string& keys,
               const std::string& script = "") {
    return operations_input(test_kit().exercise(id), size, split(keys, ' '), script);
}

PageData data_in(const std::string& page) {
    const std::size_t start = page.find('{', page.find(R"(id="data">)"));
    return PageData::parse(page.substr(start, page.find("</script>", start) - start));
}

Lines sentences_of(const PageData& step) {
    Lines sentences;
    for (const PageData& frame : step["frames"]) sentences.push_back(frame["says"]);
    return sentences;
}

std::string line_of(const PageData& data, const PageData& number) {
    return data["source"]["lines"].at(number.get<int>() - 1);
}

/// The last frame of the submission's first wrong step, with the nodes of its scene.
PageData wrong_frame(const PageData& data) {
    const PageData& lane = data["lanes"][1];
    PageData frame = lane["steps"].at(data["first_difference"].get<int>())["frames"].back();
    frame["nodes"] = lane["scenes"][frame["scene"].get<int>()]["nodes"];
    return frame;
}

TEST(StructurePage, GivesEachSplitOfASilentSubmissionItsOwnFrames) {
    const std::string code =
        replace_all(reference_code("b-tree"), "lab::explain", "if (false) lab::explain");
    const PageData data = data_in(page_of("b-tree", code, keys_for("b-tree", 3, "1 2 3 4 5 6 7")));
    const PageData& step = data["lanes"][1]["steps"][6];
    EXPECT_THAT(sentences_of(step),
                ElementsAre("Compare: 7 > 2", "Compare: 7 > 4", "Compare: 7 > 5", "Compare: 7 > 6",
                            "7 is stored.", "[5 6 7] splits.", "6 goes up.", "There is a new root.",
                            "[2 4 6] splits.", "4 goes up.", "insert 7: true"));
    EXPECT_THAT(line_of(data, step["frames"][0]["line"]), HasSubstr("node.keys[index] < key"));
    EXPECT_EQ(step["frames"][1]["cell"], 1);
    EXPECT_TRUE(data["first_difference"].is_null());
}

TEST(StructurePage, DrawsACycleAndALostNode) {
    const PageData frame = wrong_frame(data_in(page_of(
        "b-tree", sample_code("b-tree", "root-is-its-own-child"), keys_for("b-tree", 3, "1 2 3"))));
    Lines odd;
    for (const PageData& node : frame["nodes"]) {
        if (node["key"] == frame["wrong"]) odd.push_back(node["name"]);
        if (node.contains("loose")) odd.push_back(node["cells"][0]);
    }
    EXPECT_THAT(odd, ElementsAre("(back to [2])", "1"));
}

TEST(StructurePage, MarksTheWrongSlotAndTheRightOne) {
    const PageData data =
        data_in(page_of("double-hashing", sample_code("double-hashing", "linear-probing"),
                        keys_for("double-hashing", 11, "37 59")));
    EXPECT_EQ(wrong_frame(data)["wrong"], "s5");
    EXPECT_EQ(data["lanes"][0]["steps"][1]["frames"].back()["right"], "s10");
    EXPECT_THAT(sentences_of(data["lanes"][1]["steps"][1]), Contains("Probe slot 4: it holds 37."));
}

TEST(StructurePage, MarksNothingThatTheStatementLeavesFree) {
    const PageData data = data_in(page_of("chaining", sample_code("chaining", "adds-at-the-front"),
                                          keys_for("chaining", 3, "1 4 7", "erase 4, find 1")));
    EXPECT_NE(data["lanes"][0]["scenes"].back()["nodes"][1]["cells"],
              data["lanes"][1]["scenes"].back()["nodes"][1]["cells"]);
    EXPECT_TRUE(data["first_difference"].is_null());
}

TEST(StructurePage, PlaysUpToACrash) {
    const std::string code = replace_all(
        reference_code("b-tree"), "index < count && node.keys[index] <", "node.keys[index] <");
    const PageData data = data_in(page_of(
        "b-tree", replace_all(code, "int index = 0;", "int index = 0; if (count == 0) return {};"),
        keys_for("b-tree", 3, "1 2")));
    EXPECT_THAT(sentences_of(data["lanes"][1]["steps"][1]),
                ElementsAre("Compare: 2 > 1", HasSubstr("outside a vector")));
    EXPECT_THAT(line_of(data, wrong_frame(data)["line"]), HasSubstr("while (node.keys[index]"));
}

TEST(StructurePage, StaysSmallForALargeRun) {
    std::string keys;
    for (int key = 0; key < 3000; ++key) keys += std::to_string(key * 7 % 3001) + ' ';
    const std::string page = page_of("b-tree", "", keys_for("b-tree", 5, keys));
    EXPECT_LT(page.size(), 8 * mebibyte);
    EXPECT_THAT(page, HasSubstr("of the 3,000 steps"));
}

TEST(AutomatonPage, MarksTheFirstWrongStateWhateverItsNumber) {
    const auto figures = [](const std::string& sample) {
        return data_in(page_of("forward-dawg", sample_code("forward-dawg", sample),
                               {"aabab", "ab"}))["figures"];
    };
    EXPECT_FALSE(figures("other-numbering").at(1).contains("wrong"));
    EXPECT_EQ(figures("redirects-one-edge").at(1)["wrong"], "n0");
}

TEST(AutomatonPage, KeepsATagOffALoopAndInsideAPhonesScreen) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    const std::string page =
        page_of("automaton", sample_code("automaton", "last-row-starts-over"), {"aa", ""});
    EXPECT_EQ(browser_evaluate_each({page}, R"(
        const {svg} = Canvas.all[0];
        const boxes = selector => [...svg.querySelectorAll(selector)].map(one => one.getBoundingClientRect());
        const [tag] = boxes("rect.tag"), frame = svg.getBoundingClientRect();
        return [boxes(".edge").every(edge => edge.top > tag.bottom), tag.right < frame.right, tag.top > frame.top];
    )",
                                    390),
              "[[true,true,true]]");
}

TEST(ScenePages, FollowTheSearchGlideAndPan) {
    if (!has_browser()) GTEST_SKIP() << "install chromium";
    std::string many;
    for (int key = 0; key < 60; ++key) many += std::to_string(key) + ' ';
    const Input search{"GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"};
    const PageData seen = PageData::parse(browser_evaluate_each(
        {page_of("automaton", "", search), page_of("forward-dawg", "", search),
         page_of("backward-oracle", "", search), page_of("reverse-factor", "", search),
         page_of("b-tree", "", keys_for("b-tree", 3, many))},
        R"(
        const press = (key, shiftKey) => document.dispatchEvent(new KeyboardEvent("keydown", {key, shiftKey}));
        const canvas = Canvas.all[0];
        if (figures.length > 0) {
            // The reference's remarks name the state that its own variable holds.
            return outcomes.filter((outcome, step) => {
                show(outcome);
                const said = lanes[0].steps[step].remark.match(/(?:state \d+ to|state) (\d+)/)[1];
                return canvas.shown.get(`box n${said}#0`).element.matches(".now");
            }).length / outcomes.length;
        }
        const height = () => Number(canvas.shown.get("text key 1#0").element.getAttribute("y"));
        show(outcomes[2] - 3); canvas.paint(1);
        const [low, says] = [height(), lanes[0].parts.says.textContent];
        press("ArrowRight"); canvas.paint(0.5);
        const halfway = height();
        canvas.paint(1);
        const glides = low > halfway && halfway > height();
        Object.defineProperty(lessMotion, "matches", {value: true});
        press("ArrowLeft");
        const jumps = height() === low;
        press("End");
        const left = () => canvas.svg.viewBox.baseVal.x;
        const [pans, before] = [canvas.element.matches(".pans"), left()];
        press("ArrowLeft", true);
        const moves = left() < before;
        press("0");
        return {says, glides, jumps, pans, moves, fits: left() < canvas.sheet.bounds.left};
    )",
        800));
    EXPECT_EQ(seen, PageData::parse(R"([1, 1, 1, 1, {"says": "[0 1 2] splits.", "glides": true,
        "jumps": true, "pans": true, "moves": true, "fits": true}])"));
}

TEST(CheckHtml, WritesTheFailingCaseWithItsVerdictAndLines) {
    const ScratchFolder folder;
    write_file(folder.path() / "mine.cpp", reference_code("brute-force"));
    const auto check = [&](const std::string& id, const std::string& page) {
        return run_stringlab({"check", id, "mine.cpp", "--html", page}, folder.path());
    };
    EXPECT_THAT(check("brute-force", "mine.cpp").errors, HasSubstr("will not write a report over"));
    EXPECT_THAT(check("brute-force", "page.html").errors, HasSubstr("there is no failing case"));
    EXPECT_FALSE(fs::exists(folder.path() / "page.html"));

    EXPECT_EQ(check("horspool", "page.html").status, 1);
    const PageData data = data_in(read_file(folder.path() / "page.html"));
    EXPECT_EQ(data["failure"]["verdict"], "wrong-count");
    EXPECT_FALSE(data["first_difference"].is_null());
    EXPECT_THAT(line_of(data, data["lanes"][1]["steps"][0]["events"][0][3]), HasSubstr("text["));
}

}  // namespace
}  // namespace stringlab
