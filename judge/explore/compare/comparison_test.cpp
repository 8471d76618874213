#include "explore/compare/comparison.hpp"

#include "core/execute/run.hpp"
#include "explore/compare/speed_ratios.hpp"
#include "testing/fixtures.hpp"
#include "testing/own_code.hpp"

namespace stringlab {
namespace {

using namespace std::string_literals;

Comparison compared(std::vector<Contender> contenders, const std::string& pattern, Corpus text,
                    Timed timed = Timed::no, Toolchain& toolchain = test_toolchain()) {
    ProgressBar silent(ProgressBar::Manner::silent);
    return compare(toolchain, std::move(contenders), pattern, std::move(text), timed, silent);
}

std::vector<Contender> named(const Lines& names) {
    return choose_contenders(test_kit(), names);
}

Contender own_file(const std::string& name, const std::string& code) {
    return Contender::file(test_kit().exercise("brute-force"), {name, code});
}

std::string search_with(const std::string& body) {
    return "std::vector<int> find_all(lab::String x, lab::String y) { std::vector<int> found;"
           "const int m = x.size(), n = y.size();" +
           body + "return found; }";
}

void expect_all_matchers_agree(const Corpus& text, const std::string& pattern, Timed timed) {
    std::uint64_t matches = 0;
    for (auto at = text.bytes.find(pattern); at != std::string::npos;
         at = text.bytes.find(pattern, at + 1)) {
        ++matches;
    }
    ASSERT_GT(matches, 1);
    const Comparison comparison = compared(named({}), pattern, text, timed);
    EXPECT_EQ(comparison.matches->count, matches);
    for (const Performance& performance : comparison.performances) {
        SCOPED_TRACE(performance.contender.id);
        ASSERT_FALSE(performance.problem) << performance.problem->message;
        EXPECT_EQ(performance.scores.at(0).matches, matches);
        EXPECT_EQ(performance.scores.at(0).nanoseconds.has_value(), timed == Timed::yes);
    }
}

TEST(Compare, AllMatchersAgreeWithMemmemOnBinaryWithAndWithoutInstrumentation) {
    expect_all_matchers_agree(random_corpus(20'000, "\0\x80\xFF"s, 1), "\xFF\0\x80\0\xFF"s,
                              Timed::yes);
}

TEST(Compare, AllMatchersAgreeWithMemmemOnAGenome) {
    const fs::path lambda = "/usr/share/doc/bowtie2/examples/reference/lambda_virus.fa.gz";
    if (!fs::exists(lambda)) GTEST_SKIP() << "install bowtie2-examples";
    const Corpus genome = read_corpus(lambda, Reading::automatic);
    EXPECT_EQ(genome.bytes.size(), 48'502);
    expect_all_matchers_agree(genome, "GAATTC", Timed::no);
}

TEST(Compare, AllMatchersAgreeWithMemmemOnAWordList) {
    const fs::path words = "/usr/share/dict/american-english";
    if (!fs::exists(words)) GTEST_SKIP() << "install wamerican";
    expect_all_matchers_agree(read_corpus(words, Reading::automatic), "ation's", Timed::no);
}

TEST(Compare, CountsOwnFunctionsAndProgramsAndTimesThoseThatDoNotPrint) {
    const Comparison comparison = compared(
        {named({"brute-force"})[0], own_file("count.cpp", counting_function),
         own_file("program.c", brute_force_program), own_file("first.c", first_match_function)},
        "ab", {"", "aabcab"}, Timed::yes);
    const std::vector<Performance>& all = comparison.performances;
    for (std::size_t i = 0; i < 4; ++i) {
        SCOPED_TRACE(all[i].contender.id);
        ASSERT_FALSE(all[i].problem) << all[i].problem->message;
        EXPECT_EQ(all[i].scores.at(0).matches, i == 3 ? 1 : 2);
        EXPECT_EQ(all[i].scores.at(0).counts->comparisons, i == 3 ? 4 : 8);
        EXPECT_EQ(all[i].scores.at(0).nanoseconds.has_value(), i < 2)
            << all[i].untimed.value_or("");
    }
    EXPECT_THAT(all[2].untimed.value_or(""), HasSubstr("also reads and prints"));
    EXPECT_THAT(all[1].notes.at(0), HasSubstr("how_often"));
    // The first match costs least, and wins nothing by it.
    EXPECT_EQ(comparison.winners(0, Rank::cost).size(), 3);
}

TEST(Compare, HoldsAnOwnCountAndAFirstMatchToMemmem) {
    const Comparison comparison =
        compared({own_file("count.cpp", replace_all(counting_function, "<= n", "< n")),
                  own_file("first.c", replace_all(first_match_function, "<= n", "< n"))},
                 "cab", {"", "aabcab"});
    for (const Performance& performance : comparison.performances) {
        ASSERT_TRUE(performance.problem) << performance.contender.id;
        EXPECT_EQ(performance.problem->verdict, Verdict::wrong_answer);
    }
}

TEST(Compare, NamesATextThatAProgramCannotRead) {
    const Comparison comparison =
        compared({own_file("program.c", brute_force_program)}, "ab", {"", "ab\nab"});
    const Performance& performance = comparison.performances.at(0);
    ASSERT_TRUE(performance.problem);
    EXPECT_THAT(performance.problem->message, HasSubstr("cannot hold this input"));
    EXPECT_THAT(comparison.winners(0, Rank::cost), testing::IsEmpty());
}

TEST(Compare, CountsAsCheckDoes) {
    const Input input{"GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"};
    const Comparison comparison = compared(named({"boyer-moore"}), input.pattern, {"", input.text});
    const Counts counts = *comparison.performances.at(0).scores.at(0).counts;
    const Module checked = test_toolchain().reference(test_kit().exercise("boyer-moore"));
    const Counts expected =
        run_single(test_toolchain(), checked, {"search"}, input).recording.counts;
    EXPECT_EQ(counts.comparisons, 17);
    EXPECT_EQ(counts.reads, expected.reads);
    EXPECT_EQ(counts.preprocessing, expected.preprocessing);
    EXPECT_DOUBLE_EQ(*comparison.cells.at(0).cost({1, counts}), (17.0 + expected.reads) / 24);
}

TEST(Compare, TakesMoreMatchesThanARunCouldSend) {
    const std::size_t n = 17 * mebibyte;
    const Comparison comparison = compared(named({"shift-or"}), "a", {"", std::string(n, 'a')});
    EXPECT_FALSE(comparison.performances.at(0).problem);
    EXPECT_EQ(comparison.performances.at(0).scores.at(0).matches, n);
    EXPECT_EQ(comparison.matches->first.size(), Matches::most_kept);
}

TEST(Compare, FindsNoMatchAcrossRecordsAndNamesTheRecord) {
    Corpus fasta{"", ">one\nTTAC\n>two\nGTA\nCGT\n"};
    fasta.records = join_fasta(fasta.bytes);
    const Matches matches = *compared(named({"brute-force"}), "ACGT", fasta).matches;
    ASSERT_EQ(matches.count, 1);
    EXPECT_EQ(matches.first.at(0).record, "two");
    EXPECT_EQ(matches.first.at(0).offset, 2);
}

TEST(Compare, TimesAFileInTextbookIdiomsAndRanksItWithTheRest) {
    const std::string code = "using namespace std;\n" +
                             search_with(
                                 "for (int j = 0; j <= n - m; ++j) { char c = y[j];"
                                 "if (x[0] == c && memcmp(x + 1, y + j + 1, strlen(x) - 1) == 0 &&"
                                 "y.substr(j, m) == x) { found.push_back(j); cout << y[j]; } }") +
                             "void main() {}";
    std::vector<Contender> contenders = named({"brute-force"});
    contenders.push_back(own_file("mine.cpp", code));
    const Comparison comparison = compared(contenders, "ệt", {"", "Việt Việt"}, Timed::yes);
    const Performance& mine = comparison.performances.at(1);
    ASSERT_FALSE(mine.problem) << mine.problem->message;
    EXPECT_EQ(mine.untimed, std::nullopt);
    EXPECT_EQ(mine.scores.at(0).matches, 2);
    EXPECT_TRUE(mine.scores.at(0).nanoseconds);
    EXPECT_EQ(comparison.ranking(0, Rank::cost).at(1), &mine);
    EXPECT_EQ(comparison.libraries().size(), 3);
}

TEST(Compare, AFailingFileSaysWhyAndNeverWins) {
    std::vector<Contender> contenders{
        own_file("none.cpp", search_with("")),
        own_file("shifted.cpp", search_with("found = {1, 3};")),
        own_file("crash.cpp", search_with("found.push_back(y[n + 1]);")),
        own_file("typo.cpp", search_with("retrun;")),
        own_file(
            "copy.cpp",
            search_with("std::string t(n, 'c'), p = x; t.replace(0, 4, p + p); for (int j = 0; "
                        "j < 3; ++j) if (t.compare(j, m, p) == 0) found.push_back(j);")),
        named({"brute-force"}).at(0)};
    const Comparison comparison = compared(contenders, "ab", {"", "ababcccc"});
    const std::vector<std::pair<Verdict, std::string>> expected{
        {Verdict::wrong_answer, "0 matches where memmem finds 2"},
        {Verdict::wrong_answer, "elsewhere"},
        {Verdict::runtime_error, "crash.cpp:1"},
        {Verdict::compile_error, "retrun"},
        {Verdict::wrong_count, "too little of the text"}};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const Problem problem = comparison.performances.at(i).problem.value();
        EXPECT_EQ(problem.verdict, expected[i].first);
        EXPECT_THAT(problem.message, HasSubstr(expected[i].second));
    }
    EXPECT_EQ(comparison.winners(0, Rank::cost), std::vector{&comparison.performances.back()});
}

TEST(Compare, RefusesPatternsOutsideTheLimits) {
    const auto error = [](const std::string& pattern) {
        return error_of([&] { compared(named({"brute-force"}), pattern, {"", "a"}); });
    };
    EXPECT_THAT(error(""), HasSubstr("at least one"));
    EXPECT_THAT(error(std::string(pattern_limit + 1, 'a')), HasSubstr("limit of 4,096"));
}

TEST(Sweep, ShowsTheWinnerChange) {
    ProgressBar silent(ProgressBar::Manner::silent);
    const Comparison swept = sweep(test_toolchain(), named({"knuth-morris-pratt", "horspool"}),
                                   random_corpora(5000, {2, 26}, 1), {{2, 16}}, Timed::no, silent);
    ASSERT_EQ(swept.cells.size(), 4);
    EXPECT_EQ(swept.cells[3].alphabet_size, 26);
    EXPECT_EQ(swept.cells[3].pattern_length, 16);
    EXPECT_EQ(swept.cells[3].characters, 3 * 5000);
    EXPECT_EQ(swept.winners(0, Rank::cost).at(0)->contender.id, "knuth-morris-pratt");
    EXPECT_EQ(swept.winners(3, Rank::cost).at(0)->contender.id, "horspool");
}

TEST(Sweep, CutsPatternsFromWithinARecord) {
    Corpus fasta{"", ">one\nAAAA\n>two\nCCCC\n"};
    fasta.records = join_fasta(fasta.bytes);
    for (const Input& input : sweep_job(fasta, 4, {.patterns = 20})) {
        EXPECT_THAT(input.pattern, testing::AnyOf("AAAA", "CCCC"));
    }
    EXPECT_THAT(error_of([&] { sweep_job(fasta, 5, {}); }), HasSubstr("too short"));
}

TEST(SpeedRatios, CoverBothSearchersOnBothTexts) {
    Lines measured;
    for (const SpeedRatio& found : speed_ratios(test_toolchain())) {
        measured.push_back(found.library + " on " + found.text);
        EXPECT_GT(found.ratio, 0);
        RecordProperty(found.matcher + '-' + found.text, std::to_string(found.ratio));
    }
    EXPECT_THAT(measured,
                testing::UnorderedElementsAre("std::boyer_moore_searcher on DNA",
                                              "std::boyer_moore_searcher on English",
                                              "std::boyer_moore_horspool_searcher on DNA",
                                              "std::boyer_moore_horspool_searcher on English"));
}

}  // namespace
}  // namespace stringlab
