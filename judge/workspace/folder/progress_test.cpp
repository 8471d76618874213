#include "workspace/folder/progress.hpp"

#include "base/parallel.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct ProgressFile : testing::Test {
    ScratchFolder scratch;
    fs::path file = scratch.path() / "progress.json";
};

TEST_F(ProgressFile, IsReadAsItWasWritten) {
    const Progress written{"raita",
                           {{"raita", {Verdict::wrong_count, 2.5, "abc"}}},
                           {{"smith", 2}},
                           {{"a.cpp", "def"}}};
    EXPECT_EQ(read_progress(file), Progress{});
    update_progress(file, [&](Progress& progress) { progress = written; });
    EXPECT_EQ(read_progress(file), written);
    EXPECT_THAT(read_file(file), HasSubstr("\"format\": 1"));
}

TEST_F(ProgressFile, LosesNoChangeAmongWriters) {
    const auto add_hint = [this](std::size_t) {
        update_progress(file, [](Progress& progress) { ++progress.hints["raita"]; });
    };
    for_each_in_parallel(24, add_hint, 4);
    EXPECT_EQ(read_progress(file).hints.at("raita"), 24U);
}

TEST_F(ProgressFile, IsLeftAloneIfDamagedOrNewer) {
    const std::vector<std::pair<std::string, std::string>> files{
        {"", "is damaged"},
        {"<<<<<<< HEAD\n{}", "is damaged"},
        {R"({"format": 1, "current": 7})", "is damaged"},
        {R"({"format": 2})", "has format 2"}};
    for (const auto& [contents, problem] : files) {
        write_file(file, contents);
        EXPECT_THAT(error_of([this] { update_progress(file, [](Progress&) {}); }),
                    HasSubstr(problem));
        EXPECT_EQ(read_file(file), contents);
    }
}

}  // namespace
}  // namespace stringlab
