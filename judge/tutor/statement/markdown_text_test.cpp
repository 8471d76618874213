#include "tutor/statement/markdown_text.hpp"

#include "base/unicode.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

constexpr Style narrow_terminal{.width = 24};

TEST(MarkdownText, WrapsParagraphsButNotCode) {
    EXPECT_EQ(markdown_text("# Tìm\n\nShift *by* the\nlarger of `m - 1 - i`, or 1.\n\n    a  b\n",
                            narrow_terminal),
              "Tìm\n===\n\nShift by the larger of\n`m - 1 - i`, or 1.\n\n    a  b\n");
}

TEST(MarkdownText, HangsListItems) {
    EXPECT_EQ(
        markdown_text("3. one two three four five six\n4. seven\n   - eight\n", narrow_terminal),
        " 3. one two three four\n    five six\n 4. seven\n      - eight\n");
}

TEST(MarkdownText, ContinuesAWideTableBelow) {
    EXPECT_EQ(
        markdown_text("| i | 0 | 1 | 2 |\n|---|---|---|---|\n| `shift` | -1000 | 7 | 12345 |\n",
                      narrow_terminal),
        "    i      0      1\n    shift  -1000  7\n\n    i      2\n    shift  12345\n");
}

TEST(MarkdownText, WrapsTheSentencesOfATable) {
    EXPECT_EQ(
        markdown_text("| a | b |\n|---|---|\n| next | one two three four |\n", narrow_terminal),
        "    a     b\n    next  one two three\n          four\n");
}

TEST(MarkdownText, ColourTakesNoRoomAndTextCannotSteerTheTerminal) {
    EXPECT_EQ(markdown_text("`aaaaaaaaaa` `bbbbbbbbbb` \x1B[2J", {.colour = true, .width = 24}),
              "\x1B[36maaaaaaaaaa\x1B[0m \x1B[36mbbbbbbbbbb\x1B[0m\n\\x1B[2J\n");
}

TEST(MarkdownText, KeepsEveryLetterOfEveryStatement) {
    const auto letters = [](std::string text) {
        std::erase_if(text, [](unsigned char letter) { return std::isalpha(letter) == 0; });
        return text;
    };
    for (const Exercise* exercise : test_kit().exercises()) {
        const std::string statement = read_file(exercise->statement());
        const std::string shown = letters(markdown_text(statement, {}));
        // A table that is continued repeats its labels, and so changes the order.
        std::string wanted = letters(statement);
        std::string found = shown;
        std::ranges::sort(wanted);
        std::ranges::sort(found);
        EXPECT_TRUE(std::ranges::includes(found, wanted)) << exercise->id;
    }
}

}  // namespace
}  // namespace stringlab
