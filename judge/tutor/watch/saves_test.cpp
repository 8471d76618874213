#include "tutor/watch/saves.hpp"

#include <fstream>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct TwoFiles : testing::Test {
    TwoFiles() {
        for (const fs::path& file : files) write_file(file, "old");
        saves.emplace(files);
        saves->look(0);
    }

    /// A save is reported once, at the second look.
    std::optional<std::size_t> reported() {
        EXPECT_EQ(saves->look(0), std::nullopt);
        const std::optional<std::size_t> saved = saves->look(0);
        EXPECT_EQ(saves->look(0), std::nullopt);
        return saved;
    }

    ScratchFolder scratch;
    std::vector<fs::path> files{scratch.path() / "a.cpp", scratch.path() / "b.cpp"};
    std::optional<Saves> saves;
};

TEST_F(TwoFiles, AWriteInPlaceIsASave) {
    std::ofstream(files[1]) << "longer";
    EXPECT_EQ(reported(), 1U);
}

TEST_F(TwoFiles, ARenameIsASaveWhenTheNewFileIsThere) {
    fs::rename(files[0], scratch.path() / "a.cpp~");
    EXPECT_EQ(reported(), std::nullopt);
    write_file(files[0], "new");
    EXPECT_EQ(reported(), 0U);
}

TEST_F(TwoFiles, ASaveThatKeepsTheTimeAndTheSizeIsSeen) {
    const auto time = fs::last_write_time(files[0]);
    std::ofstream(files[0]) << "new";
    fs::last_write_time(files[0], time);
    EXPECT_EQ(reported(), 0U);
}

TEST_F(TwoFiles, OfSeveralTheOneInHandWins) {
    for (const fs::path& file : files) write_file(file, "newer");
    EXPECT_EQ(reported(), 0U);
}

}  // namespace
}  // namespace stringlab
