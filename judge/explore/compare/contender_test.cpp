#include "explore/compare/contender.hpp"

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Lines chosen_ids(const Lines& names) {
    Lines ids;
    for (const Contender& contender : choose_contenders(test_kit(), names)) {
        ids.push_back(fs::path(contender.id).filename());
    }
    return ids;
}

TEST(Contenders, AreAllTheMatchersUnlessSomeAreNamed) {
    EXPECT_THAT(chosen_ids({}), testing::IsSupersetOf({"brute-force", "two-way", "bndm"}));
    EXPECT_THAT(chosen_ids({}), Not(testing::Contains("b-tree")));
    EXPECT_EQ(chosen_ids({"all"}), chosen_ids({}));
    EXPECT_EQ(chosen_ids({"raita", "horspool", "raita"}), (Lines{"raita", "horspool"}));
}

TEST(Contenders, CanBeAFamily) {
    EXPECT_THAT(chosen_ids({"right-to-left"}), testing::Contains("boyer-moore"));
    EXPECT_THAT(chosen_ids({"right-to-left"}), Not(testing::Contains("morris-pratt")));
}

TEST(Contenders, AFileBringsItsReference) {
    const ScratchFolder folder;
    const auto file = [&folder](const std::string& name, const std::string& code) {
        write_file(folder.path() / name, code);
        return (folder.path() / name).string();
    };
    EXPECT_EQ(chosen_ids({file("mine.cpp", "#include \"raita.hpp\"\n")}),
              (Lines{"raita", "mine.cpp"}));
    EXPECT_EQ(chosen_ids({file("smith.cpp", "")}), (Lines{"smith", "smith.cpp"}));
    EXPECT_EQ(chosen_ids({"simon=" + file("x.cpp", "")}), (Lines{"simon", "x.cpp"}));
    EXPECT_THAT(error_of([&] { chosen_ids({file("book.txt", "Once")}); }),
                HasSubstr("--text-file"));
}

TEST(Contenders, OthersAreRefusedByName) {
    EXPECT_THAT(error_of([] { chosen_ids({"horspol"}); }), HasSubstr("Did you mean 'horspool'?"));
    EXPECT_THAT(error_of([] { chosen_ids({"b-tree"}); }), HasSubstr("has no find_all"));
    EXPECT_THAT(error_of([] { chosen_ids({"missing.cpp"}); }),
                HasSubstr("cannot read missing.cpp"));
}

}  // namespace
}  // namespace stringlab
