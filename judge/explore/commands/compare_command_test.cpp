#include <nlohmann/json.hpp>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

CommandOutcome run_compare_in(const fs::path& folder, const std::string& arguments) {
    return run_stringlab(split("compare " + arguments, ' '), folder);
}

TEST(CompareCommand, RunsTheClassicLabAndWritesEachReport) {
    const ScratchFolder folder;
    const std::string lab = "horspool --random 2000 --alphabet abcdef -p aad --json --no-time";
    const CommandOutcome outcome =
        run_compare_in(folder.path(), lab + " --csv a.csv --html a.html");
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const auto json = nlohmann::json::parse(outcome.out);
    EXPECT_GT(json["matches"], 0);
    EXPECT_EQ(json["results"][0]["matches"], json["matches"]);
    EXPECT_THAT(read_file(folder.path() / "a.csv"), HasSubstr("horspool,reference"));
    EXPECT_THAT(read_file(folder.path() / "a.html"), HasSubstr("Matchers compared"));
    EXPECT_EQ(run_compare_in(folder.path(), lab).out, outcome.out);
    EXPECT_NE(run_compare_in(folder.path(), lab + " --seed 2").out, outcome.out);
}

TEST(CompareCommand, ExitsWithOneForAFileThatFails) {
    const ScratchFolder folder;
    fs::copy(test_kit().exercise("horspool").skeleton(), folder.path());
    const auto outcome =
        run_compare_in(folder.path(), R"(horspool.cpp --escapes -p \0 -t a\0 --no-time)");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, HasSubstr("1 match, at byte 1."));
    EXPECT_THAT(outcome.out, HasSubstr("not-written"));
}

TEST(CompareCommand, MineAddsTheEditedFilesOfTheWorkspace) {
    const ScratchFolder folder;
    ASSERT_EQ(run_stringlab({"init", "."}, folder.path()).status, 0);
    const std::string call = "horspool brute-force --mine -p ab -t abab --no-time --json";
    EXPECT_THAT(run_compare_in(folder.path(), call).errors, HasSubstr("edited none"));
    write_file(folder.path() / "horspool.cpp", reference_code("horspool"));
    const auto results = nlohmann::json::parse(run_compare_in(folder.path(), call).out)["results"];
    ASSERT_EQ(results.size(), 3);
    EXPECT_EQ(results[2]["id"], "horspool.cpp");
    EXPECT_EQ(results[2]["comparisons"], results[0]["comparisons"]);
}

TEST(CompareCommand, RefusesAWrongCallAndLosesNothing) {
    const ScratchFolder folder;
    write_file(folder.path() / "book", "text");
    for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
             {"-t a", "needs a pattern"},
             {"-p a", "needs a text"},
             {"-p a -t a --random 5", "give one text"},
             {"-p a --random 5", "needs --alphabet"},
             {"-p a --random 999999999999 --alphabet ab", "limit of 256 MiB"},
             {"-p a -t a --sort speed", "cost, time or name"},
             {"-p a -t a --lengths 2", "need --sweep"},
             {"--sweep -p a", "leave out -p"},
             {"--sweep --lengths 2,x", "such as 2,4,8"},
             {"--sweep --alphabet-sizes 300", "1 to 256"},
             {"--sweep --patterns 100000", "over its limit"},
             {"--sweep --text-file book", "too short"},
             {"-p a --text-file book --csv ./book", "will not write"},
             {"-p a -t a --html horspool.cpp", "will not write"}}) {
        const CommandOutcome outcome = run_compare_in(folder.path(), arguments);
        EXPECT_EQ(outcome.status, 2) << arguments;
        EXPECT_THAT(outcome.errors, HasSubstr(cause));
    }
    EXPECT_EQ(read_file(folder.path() / "book"), "text");
}

}  // namespace
}  // namespace stringlab
