#include "core/source/outline.hpp"

#include "core/source/source.hpp"
#include "core/source/source_clues.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

Lines words_of_code(std::string_view source) {
    return code_words(code_alone(source));
}

TEST(Tokenizer, KnowsWhereCommentsLiteralsAndDirectivesEnd) {
    const Lines both{"a", "b"};
    for (const char* source :
         {"a /* x */ b /* x", "a // x \\\n x\nb", R"(a "x \" // x" b)", "a \"x\nb", "a'\"'b",
          "a\n#define X \\\n x\nb", "a\n#define X /* x\nx */ x\nb", "a\n#error don't\nb"}) {
        EXPECT_EQ(words_of_code(source), both) << source;
        EXPECT_EQ(code_alone(source).size(), std::string_view(source).size());
    }
    EXPECT_EQ(words_of_code("1'000 + b"), (Lines{"1", "000", "b"}));
}

TEST(Tokenizer, CountsLinesThroughComments) {
    const auto found = SourceClues("/*\n*/ a\n<<= b").find({"<<", "="});
    EXPECT_EQ(found.value_or(Token{}).line, 3);
}

TEST(Outline, ListsDefinitionsThatTheJudgeCannotCall) {
    const std::string source =
        "struct A { int x = 1 << 3; int y[2]{}; };\n"
        "template <class T> struct B { int inner() { if (1) {} } };\n"
        "[[nodiscard]] int marked() {} int C::outside() {} int declared(); int plain() {here}";
    const Outline outline(source);
    EXPECT_EQ(outline.defined_names(), (Lines{"inner", "marked", "outside", "plain"}));
    EXPECT_EQ(source.substr(outline.definitions.back().start), "here}");
    EXPECT_EQ(outline.functions.size(), 2);
    EXPECT_TRUE(outline.others.empty());
    ASSERT_EQ(outline.structs.size(), 1);
    EXPECT_EQ(outline.structs[0].fields, (Lines{"int x", "int y[2]"}));
}

TEST(Outline, ReadsTheLargestSourceHoweverDeepItIs) {
    for (const char* piece : {"{", "(", "namespace a {", "struct a {", "/*", "\"", "#\\\n"}) {
        std::string source = "int first() {}";
        while (source.size() < Source::limit) source += piece;
        EXPECT_EQ(Outline(source).defined_names(), Lines{"first"}) << piece;
    }
}

TEST(Outline, DoesNotCopyAHugeNameForEachFunction) {
    const Outline outline("namespace " + std::string(10'000, 'a') + " { int f() {} }");
    EXPECT_TRUE(outline.others.empty());
    EXPECT_EQ(outline.defined_names(), Lines{"f"});
}

}  // namespace
}  // namespace stringlab
