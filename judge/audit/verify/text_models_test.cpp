// The references that take plain texts, against their definitions and against libdivsufsort.
#include <divsufsort.h>

#include <algorithm>
#include <map>

#include "core/check/expectations.hpp"
#include "core/kinds/search_families.hpp"
#include "explore/compare/corpus.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// The first row of each of the reference's tables, by name.
using FirstRows = std::map<std::string, Lines>;

std::vector<FirstRows> first_rows(const std::string& id, const std::string& call,
                                  const std::vector<Input>& inputs) {
    Toolchain& toolchain = test_toolchain();
    std::vector<FirstRows> all;
    run_cases(toolchain, toolchain.reference(test_kit().exercise(id)),
              {call, Detail::full, reference_limits}, inputs_of(inputs),
              [&all](std::size_t, const Recording& recording) {
                  FirstRows& rows = all.emplace_back();
                  for (const Table& table : recording.tables) {
                      rows[table.name] = table.rows.at(0).cells;
                  }
              });
    return all;
}

// The stages that judge facts have every text of up to 7 letters over ab, and of up to 4 over abc,
// or every pair of short words. They accept only what equals the reference.
TEST(TextModels, EachNaiveSampleHasTheReferencesAnswersAndFailsEveryCount) {
    for (const char* id : {"aho-corasick", "manacher", "lyndon", "suffix-array", "fm-index"}) {
        const Exercise& exercise = test_kit().exercise(id);
        const CheckResult result = check_code(id, sample_code(id, "naive"));
        for (std::size_t i = 0; i < exercise.stages.size(); ++i) {
            const bool counts = exercise.stages[i].criterion == Criterion::counts;
            EXPECT_EQ(result.stages.at(i).verdict,
                      counts ? Verdict::wrong_count : Verdict::accepted)
                << id << ' ' << exercise.stages[i].name << ": " << result.stages.at(i).message;
        }
    }
}

TEST(TextModels, TheZArrayFollowsItsDefinition) {
    std::vector<Input> inputs;
    for (const std::string& word : all_words("abc", 6)) {
        if (!word.empty()) inputs.push_back({word});
    }
    const std::vector<FirstRows> found = first_rows("z-algorithm", "tables", inputs);
    ASSERT_EQ(found.size(), inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const std::string_view word = inputs[i].pattern;
        Lines wanted;
        for (std::size_t start = 0; start < word.size(); ++start) {
            wanted.push_back(
                std::to_string(std::ranges::mismatch(word, word.substr(start)).in1 - word.begin()));
        }
        EXPECT_EQ(found[i].at("z_array"), wanted) << word;
    }
}

TEST(TextModels, TheSuffixArrayAndTheTransformOfAGenomeAreThoseOfDivsufsort) {
    const fs::path lambda = "/usr/share/doc/bowtie2/examples/reference/lambda_virus.fa.gz";
    if (!fs::exists(lambda)) GTEST_SKIP() << "install bowtie2-examples";
    const std::string genome = read_corpus(lambda, Reading::automatic).bytes;
    const std::vector<sauchar_t> letters(genome.begin(), genome.end());
    const auto n = static_cast<saidx_t>(letters.size());
    ASSERT_EQ(n, 48'502);

    std::vector<saidx_t> suffixes(n);
    ASSERT_EQ(divsufsort(letters.data(), suffixes.data(), n), 0);
    Lines starts;
    for (const saidx_t start : suffixes) starts.push_back(std::to_string(start));
    EXPECT_TRUE(first_rows("suffix-array", "order", {{"", genome}}).at(0).at("suffix_array") ==
                starts);

    // It leaves the terminator out, and returns its row.
    std::vector<sauchar_t> column(n);
    const saidx_t row = divbwt(letters.data(), column.data(), nullptr, n);
    ASSERT_GE(row, 0);
    const std::string last = std::string(column.begin(), column.end()).insert(row, "$");
    EXPECT_TRUE(first_rows("fm-index", "transform", {{"", genome}}).at(0).at("burrows_wheeler") ==
                Lines{last});
    EXPECT_TRUE(first_rows("fm-index", "inverse", {{"", genome}}).at(0).at("original_text") ==
                Lines{genome});
}

/// The reference with a tally in one of its functions, which a wrong answer then holds to a limit.
Verdict verdict_with_tally(const std::string& id,
                           const std::vector<std::pair<std::string, std::string>>& edits) {
    std::string code = reference_code(id);
    for (const auto& [from, to] : edits) {
        EXPECT_THAT(code, HasSubstr(from));
        code = replace_all(code, from, to);
    }
    return check_code(id, "int tally;\n" + code).verdict();
}

TEST(TextModels, AhoCorasickMakesFewerThan2nTransitions) {
    EXPECT_EQ(
        verdict_with_tally(
            "aho-corasick",
            {{"state = states[state].failure;", "state = states[state].failure, ++tally;"},
             {"Rows starts(words.size());", "Rows starts(words.size()); tally = text.ssize();"},
             {"return starts;", "return tally < 2 * text.ssize() ? starts : Rows();"}}),
        Verdict::accepted);
}

TEST(TextModels, BackwardSearchMakesAtMost2mRankQueries) {
    EXPECT_EQ(verdict_with_tally("fm-index",
                                 {{"int row) const {", "int row) const { ++tally;"},
                                  {"int first = 0;", "int first = tally = 0;"},
                                  {"push_back(end - first)",
                                   "push_back(tally <= 2 * std::ssize(word) ? end - first : -1)"}}),
              Verdict::accepted);
}

}  // namespace
}  // namespace stringlab
