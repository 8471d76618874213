// Searches that let the library, or a copy, do the work of the algorithm.
#include <fmt/format.h>

#include "core/check/stages.hpp"
#include "core/compile/submission.hpp"
#include "core/forms/build.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct LazyWay {
    /// From `at`, which is within the text t, to the next match of p or beyond the text.
    const char* step;
    /// Whether it is a brute force that the student has written.
    bool is_own = false;
};

constexpr std::array lazy_ways{
    LazyWay{"at = t.find(p, at);"},
    LazyWay{"at = text.find(pattern, at);"},
    LazyWay{"at = std::search(t.begin() + at, t.end(), p.begin(), p.end()) - t.begin();"},
    LazyWay{"at = std::search(t.begin() + at, t.end(), "
            "std::boyer_moore_horspool_searcher(p.begin(), p.end())) - t.begin();"},
    LazyWay{"const void* hit = memmem(&t[at], t.size() - at, p.data(), p.size());"
            "at = hit ? (const char*)hit - t.data() : t.size();"},
    LazyWay{"while (at < t.size() && t.compare(at, p.size(), p) != 0) ++at;", true}};

enum class Wrapping { skeleton, program };

/// Each reads the text once, as an automaton or a hash would.
std::string code_of(const LazyWay& way, Wrapping wrapping) {
    const bool is_program = wrapping == Wrapping::program;
    return fmt::format(
        R"(#include <functional>
int seen[256];
{}
    const std::string p = pattern;
    std::string t;
    for (const char letter : text) t += letter, ++seen[letter];
    std::vector<int> found;
    for (std::size_t at = 0; at < t.size(); found.push_back(at++)) {{
        {}
        if (at >= t.size()) break;
    }}
    {}
}})",
        is_program ? "int main() { std::string text, pattern; std::cin >> text >> pattern;"
                   : "std::vector<int> find_all(lab::String pattern, lab::String text) {",
        way.step, is_program ? "for (int at : found) std::cout << at << ' ';" : "return found;");
}

void expect_refusal(const std::string& id, const LazyWay& way, Wrapping wrapping) {
    SCOPED_TRACE(id + ": " + way.step);
    const Exercise& exercise = test_kit().exercise(id);
    const ScratchFolder scratch;
    const auto built = build_submission(test_toolchain(), exercise,
                                        {"lazy.cpp", code_of(way, wrapping)}, scratch.path());
    ASSERT_TRUE(std::holds_alternative<Module>(built)) << std::get<CompileError>(built).message;
    Expectations expectations(test_toolchain(), exercise, {});
    const bool is_right = way.is_own && id == "brute-force";
    const CheckResult result =
        judge_module(expectations, std::get<Module>(built), Feedback::verdict_only);
    EXPECT_EQ(std::ranges::find(result.stages, "comparisons", &StageResult::name)->verdict,
              is_right ? Verdict::accepted : Verdict::wrong_count);
}

TEST(LazyWays, TheLibrarysSearchIsNeverTheAlgorithm) {
    constexpr std::array ids{"automaton", "brute-force", "karp-rabin",
                             "horspool",  "brute-force", "shift-or"};
    for (std::size_t i = 0; i < lazy_ways.size(); ++i) {
        expect_refusal(ids.at(i), lazy_ways.at(i), Wrapping::skeleton);
        expect_refusal(ids.at(i), lazy_ways.at(i), Wrapping::program);
    }
}

TEST(LazyWays, DISABLED_NonePassesAsAnyMatcher) {
    for (const Exercise* exercise : test_kit().exercises()) {
        if (!exercise->is_matcher()) continue;
        for (const LazyWay& way : lazy_ways) {
            expect_refusal(exercise->id, way, Wrapping::skeleton);
            expect_refusal(exercise->id, way, Wrapping::program);
        }
    }
}

}  // namespace
}  // namespace stringlab
