#include "core/cases/cases.hpp"

#include <set>

#include "base/digest.hpp"
#include "core/cases/shrink.hpp"
#include "core/kinds/registry.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Batch plain_searches() {
    return {std::string(search_call), &searches_kind()};
}

std::string digest_of_cases(std::optional<std::uint64_t> seed) {
    const std::vector<Case> cases = cases_for({}, plain_searches(), seed);
    std::vector<std::string_view> parts;
    for (const Case& each : cases) parts.insert(parts.end(), {each.input.pattern, each.input.text});
    return digest(parts);
}

TEST(Cases, CoverTheEdges) {
    const std::vector<Case> cases = cases_for({}, plain_searches(), std::nullopt);
    EXPECT_GE(cases.size(), 5000);
    std::set<char> letters;
    std::set<std::size_t> lengths;
    for (const Case& each : cases) {
        letters.insert(each.input.pattern.begin(), each.input.pattern.end());
        lengths.insert(each.input.pattern.size());
    }
    EXPECT_EQ(letters.size(), 256);
    EXPECT_THAT(lengths, testing::IsSupersetOf({1, 32, 33, 64, 65, 128, 129, 256, 300}));
    EXPECT_FALSE(lengths.contains(0));
    EXPECT_GT(
        std::ranges::count(cases, Input{"GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"}, &Case::input), 0);
}

TEST(Cases, DependOnTheSeedAlone) {
    EXPECT_EQ(digest_of_cases(5), digest_of_cases(5));
    EXPECT_NE(digest_of_cases(5), digest_of_cases(6));
}

TEST(Cases, ASeedAddsToThePublicOnes) {
    std::set<std::pair<std::string, std::string>> seeded;
    for (const Case& each : cases_for({}, plain_searches(), 5)) {
        seeded.emplace(each.input.pattern, each.input.text);
    }
    for (const Case& each : cases_for({}, plain_searches(), std::nullopt)) {
        ASSERT_TRUE(seeded.contains({each.input.pattern, each.input.text}));
    }
}

TEST(Cases, ASeedAddsOverAThousand) {
    EXPECT_GT(added_cases({}, plain_searches(), 5).size(), 1000);
    EXPECT_EQ(added_cases({}, plain_searches(), public_seed).size(), 0);
}

TEST(Cases, NaiveSearchFindsOverlaps) {
    EXPECT_EQ(naive_search("aba", "ababa"), std::vector({0, 2}));
    EXPECT_EQ(naive_search("aa", "a"), std::vector<int>());
}

Input shrunk(const Input& input, const std::function<bool(const Input&)>& fails) {
    return shrink(input, plain_searches(),
                  [&](const std::vector<Input>& candidates) -> std::optional<std::size_t> {
                      const auto found = std::ranges::find_if(candidates, fails);
                      if (found == candidates.end()) return std::nullopt;
                      return found - candidates.begin();
                  });
}

TEST(Shrink, FindsTheLengthAtWhichAFailureBegins) {
    const std::string pattern = std::string(60, 'x') + std::string(67, 'y');
    const Input smallest = shrunk({pattern, "zz" + pattern + "q"}, [](const Input& input) {
        return input.pattern.size() > 100 && contains(input.text, input.pattern);
    });
    EXPECT_EQ(smallest.pattern, std::string(101, 'a'));
    EXPECT_EQ(smallest.text, smallest.pattern);
}

TEST(Shrink, KeepsTheByteThatMatters) {
    const Input smallest = shrunk({"hello", "wor\xFFld"},
                                  [](const Input& input) { return contains(input.text, "\xFF"); });
    EXPECT_EQ(smallest.pattern, "a");
    EXPECT_EQ(smallest.text, "\xFF");
}

}  // namespace
}  // namespace stringlab
