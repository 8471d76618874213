// Each piece of advice, with a file that must get it and a near one that must not.
#include "base/unicode.hpp"
#include "core/advice/crash_words.hpp"
#include "core/advice/input_advice.hpp"
#include "core/advice/table_advice.hpp"
#include "core/source/outline.hpp"
#include "core/views/check_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct InputPair {
    Input input;
    const char* crash;
    const char* says;
    const char* with;
    const char* without;
};

TEST(InputAdvice, NeedsItsCauseInTheSource) {
    const char* outside = "index 9 is outside the text";
    const char* bounds = "index 9 out of bounds for type";
    const std::vector<InputPair> pairs{
        {{"aa", "a"},
         outside,
         "unsigned",
         "for (; i <= t.size() - p.size();)",
         "for (; i <= t.size() - 1;)"},
        {{"aa", "a"},
         outside,
         "unsigned",
         "size_t n = 0, m = 0; while (i <= n - m)",
         "int n = t.size(), m = p.size(); while (i <= n - m)"},
        {{"aa", "a"},
         outside,
         "unsigned",
         "auto n = t.size(); while (i < n - m + 1)",
         "while (i < (int)t.size() - (int)p.size())"},
        {{"aa", "a"},
         outside,
         "unsigned",
         "if (i > strlen(y) - m)",
         "int last = t.size() - p.size(); // i < t.size() - m"},
        {{"aa", "a"},
         outside,
         "unsigned",
         "void f(uint n, uint m) { for (; i <= n - m;)",
         "void f(int n, int m) { for (; i <= n - m;)"},
        {{"a", "\x80"}, bounds, "needs 256", "int j, last[128];", "int j = f(1, last[128]);"},
        {{"a", "{"},
         "index 123 out of bounds for type 'int [123]'",
         "needs 256",
         "int last[123];",
         "int last[120];"},
        {{std::string(257, 'a'), "a"},
         "index 256 out of bounds for type 'int[256]'",
         "fixed size",
         "#define N 256\n; int i, j, f[N];",
         "int f[258];"},
        {{"a", "\n"}, bounds, "character \\x0A.", "next[c - 'a']", "next[c]"},
        {{"a", "\x80"}, bounds, "needs 256", "int last[128];", "int last[256]; x = last[128];"},
        {{"a", "\xFF"},
         bounds,
         "needs 256",
         "const int N = 255; int last[N];",
         "const int N = 255; int last[N + 1];"},
        {{"a", "\x80"}, bounds, "negative number -128", "t[(signed char)c]", "t[(unsigned char)c]"},
        {{"a", "a#a"}, nullptr, "separator", "s = p + '#' + t;", "s = p + '$' + t;"},
        {{"a", "A"}, bounds, "not only a to z", "next[c - 'a']", "next[c]"},
        {{std::string(101, 'a'), ""},
         bounds,
         "fixed size, 100",
         "#define M 100\nint f[M];",
         "int f[1000];"},
        {{std::string(33, 'a'), std::string(33, 'a')}, nullptr, "32 bits", "1 << i", "2 * i"},
    };
    for (const InputPair& pair : pairs) {
        const auto crash =
            pair.crash != nullptr ? std::optional<std::string>(pair.crash) : std::nullopt;
        const auto advice = [&](const char* source) {
            return advice_on_input({{"search"}, pair.input, {}, crash}, SourceClues(source))
                .value_or("");
        };
        EXPECT_THAT(advice(pair.with), HasSubstr(pair.says)) << pair.with;
        EXPECT_THAT(advice(pair.without), Not(HasSubstr(pair.says))) << pair.without;
    }
}

TEST(InputAdvice, NeedsAFailureThatFits) {
    const auto advice = [](const Batch& batch, const Input& input, const Edges& edges,
                           const char* source) {
        return advice_on_input({batch, input, edges, std::nullopt}, SourceClues(source))
            .value_or("");
    };
    const char* wraps = "i <= t.size() - p.size()";
    EXPECT_EQ(advice({"search"}, {"aa", "a"}, {}, wraps), "");
    EXPECT_THAT(advice({"search"}, {"aa", "a"}, {Edge::pattern_longer_than_text}, wraps),
                HasSubstr("Test for this first"));
    EXPECT_EQ(advice({"search"}, {std::string(257, 'a'), "a"}, {Edge::long_pattern}, ""), "");
    EXPECT_EQ(advice({"search"}, {"\x80", ""}, {Edge::high_byte}, ""), "");
    EXPECT_THAT(advice({"search"}, {"a", {'\0'}}, {}, ""), HasSubstr("NUL"));
    EXPECT_EQ(advice({"search"}, {"a", "b"}, {}, "int last[128];"), "");

    const auto key = [](int value) {
        return Input{.size = 5, .operations = {{Verb::insert, value, ""}}};
    };
    const Batch& table = test_kit().exercise("chaining").stages.front().batch;
    const Batch& tree = test_kit().exercise("b-tree").stages.front().batch;
    EXPECT_THAT(advice(table, key(-1), {Edge::negative_key}, "k % m"), HasSubstr("-1 % 5"));
    EXPECT_EQ(advice(table, key(-1), {}, "k % m"), "");
    EXPECT_EQ(advice(tree, key(-1), {Edge::negative_key}, "order % 2"), "");
    EXPECT_THAT(advice(tree, key(INT_MAX), {}, "x = INT_MAX;"), HasSubstr("also a key"));
    EXPECT_EQ(advice(tree, key(7), {}, "x = INT_MAX;"), "");
    EXPECT_THAT(advice(tree, key(0), {}, ""), HasSubstr("the key 0"));
}

TEST(CrashWords, AreCommonOnes) {
    for (const auto& [report, sentence] : std::vector<std::pair<std::string, std::string>>{
             {"Index -1 out of bounds for type 'int [26][2]'",
              "index -1 is outside an array of size 26"},
             {"index 5 out of bounds for type 'int [*]'", "index 5 is outside an array"},
             {"Signed integer overflow: 9 * 999999999 cannot be represented in type 'int'",
              "an overflow: the result of 9 * 999999999 does not fit in the type int"},
             {"Shift exponent 64 is too large for 32-bit type 'int'",
              "you shift by 64 bits, but a shift of the type int must be less than 32"},
             {"Shift exponent -1 is negative", ""},
             {"an exception was not caught: index 3 out of bounds", ""}}) {
        EXPECT_EQ(crash_in_plain_words(report).value_or(""), sentence);
    }
}

TEST(TableAdvice, MustFitEveryEntry) {
    const auto advice = [](const char* cells) {
        const Table right{"f", {}, {"a"}, {{"", split("0 0 1 1 2 3", ' ')}}};
        return advice_on_table({{right, {"f", {}, {"a"}, {{"", split(cells, ' ')}}}}}).value_or("");
    };
    EXPECT_THAT(advice("1 1 2 2 3 4"), HasSubstr("1 too large"));
    EXPECT_THAT(advice("-1 -1 0 0 1 2"), HasSubstr("1 too small"));
    EXPECT_THAT(advice("-1 0 0 1 1 2 3"), HasSubstr("too far to the right"));
    EXPECT_THAT(advice("0 1 1 2 3"), HasSubstr("too far to the left"));
    EXPECT_THAT(advice("0 1 1 2 2 3"), HasSubstr("counts from 1"));
    for (const char* near : {"1 1 2 2 3 3", "-1 0 0 1 1 1", "1 1", "", "0 0 0 0 0 0"}) {
        EXPECT_EQ(advice(near), "") << near;
    }
}

TEST(SourceClues, SuspectOnlyVariablesThatAreReadFirst) {
    const auto suspects = [](const std::string& body) {
        const std::string source = "int global; int f(int a, int b) { " + body + " }";
        Lines names;
        for (const Token& name : SourceClues(source).unset_variables()) {
            names.emplace_back(name.text);
        }
        return join(names, " ");
    };
    EXPECT_EQ(suspects("int i, j; for (i = 0; i < j; ++i) {}"), "j");
    EXPECT_EQ(suspects("long long h; h = h * 2 + a;"), "h");
    EXPECT_EQ(suspects("int i, j; i = j = 0; int k; cin >> k; return global + k;"), "");
}

TEST(SourceClues, TakeAnyPieceOfASource) {
    const std::string source = reference_code("galil-seiferas") + "/* \"a\\\" '\\";
    for (std::size_t end = source.size(); end > 40; end -= 7) {
        const SourceClues clues(std::string_view(source).substr(0, end));
        EXPECT_TRUE(clues.unset_variables().empty() || end < source.size());
        EXPECT_FALSE(clues.array_size(100, 300).has_value());
        const Outline outline(std::string_view(source).substr(0, end));
        EXPECT_LE(outline.definitions.size(), 9);
        for (const Outline::Struct& each : outline.structs) EXPECT_LE(each.fields.size(), 12);
    }
}

struct FilePair {
    const char* name;
    const char* exercise;
    const char* says;
    const char* with;
    const char* without;
};

constexpr std::array file_pairs{
    FilePair{"Semicolon", "brute-force", "mine.cpp:2: a `;` is missing",
             "void f() {\nint a = 1\nfor (;;) {} }", "void f() {\nint a = 1 for (;;) {} }"},
    FilePair{"MixedMax", "brute-force", "std::max<int>(a, b)",
             "int f(lab::String t) { return std::max(t[0], 0); }",
             "int f() { return std::max(1, 2, 3, 4); }"},
    FilePair{"Clash", "brute-force", "same name as std::next",
             "using namespace std;\nint next[9];\nint f() { return next[0]; }",
             "namespace a { int next; }\nusing namespace a;\nint next;\nint f() { return next; }"},
    FilePair{"NoNamespace", "brute-force", "write std::string", "void f(string s, int n) {}",
             "void f(strng s, int n) {}"},
    FilePair{"ChangedResult", "chaining", "signature has changed",
             "int insert(Table&, lab::Key) { return 0; }", "int f();\nvoid f() {}"},
    FilePair{"Field", "chaining",
             "no field `data`. chaining.hpp gives it these fields: lab::Key key; Node* next;",
             "void f(const Node* p) { p->data; }", "struct Own {};\nvoid f(Own* p) { p->data; }"},
    FilePair{"OwnNode", "chaining", "already defines Node", "struct Node {};",
             "struct Own {};\nstruct Own {};"},
    FilePair{"KeyAsNumber", "chaining", "key.value()", "int f(lab::Key k) { return k % 5; }",
             "void f(lab::Key k) { Node* p = k; }"},
    FilePair{"ConstMap", "brute-force", "map.at(key)",
             "#include <map>\nint f(const std::map<int, int>& m) { return m[1]; }",
             "#include <map>\nvoid f(const std::map<int, int>& m) { m.clear(); }"},
    FilePair{"Misspelt", "chaining", "your file has `Insert`, but the name must be `insert`",
             "bool contains(const Table&, lab::Key) { return false; }\nbool Insert(Table&, "
             "lab::Key) { return true; }",
             "bool contains(const Table&, lab::Key) { return false; }\nbool slot_of(Table&, "
             "lab::Key) { return true; }"},
    FilePair{"Missing", "chaining", "signature: bool contains(const Table& table, lab::Key key)",
             "", "bool contains(const Table&, lab::Key) { lab::todo(); }"},
    FilePair{"UnsetVariable", "brute-force", "the variable `k` has no value",
             "std::vector<int> find_all(lab::String, lab::String) { int k; return {k}; }",
             "void set(int& k) { k = 9; }\nstd::vector<int> find_all(lab::String, lab::String) { "
             "int k; set(k); return {k}; }"},
    FilePair{"UnsetEntry", "brute-force", "has no value yet",
             "std::vector<int> find_all(lab::String, lab::String) { int k[2]; return {k[1]}; }",
             "std::vector<int> find_all(lab::String, lab::String) { return {-16000000}; }"},
};

std::string told(const std::string& id, const std::string& code) {
    return check_text(check_code(id, code), {false, 1000});
}

class AdviceOnFiles : public testing::TestWithParam<std::size_t> {};

TEST_P(AdviceOnFiles, AppearsOnlyWithItsCause) {
    const FilePair& pair = file_pairs.at(GetParam());
    const std::string text = told(pair.exercise, pair.with);
    // clang++ names the right line by itself.
    const bool needs_none = contains(text, "mine.cpp:2: expected ';'");
    EXPECT_TRUE(needs_none || contains(text, pair.says)) << text;
    EXPECT_THAT(told(pair.exercise, pair.without), Not(HasSubstr(pair.says)));
}

INSTANTIATE_TEST_SUITE_P(Pairs, AdviceOnFiles, testing::Range<std::size_t>(0, file_pairs.size()),
                         [](const auto& each) { return file_pairs.at(each.param).name; });

TEST(Advice, NamesATableByAnotherConvention) {
    const auto with_table = [](const std::string& edit) {
        return told("morris-pratt",
                    edited_reference("morris-pratt", "return border;", edit + "return border;"));
    };
    EXPECT_THAT(with_table("for (int& b : border) ++b;"), HasSubstr("border_table is 1 too large"));
    EXPECT_THAT(with_table("++border[0]; ++border[1];"), Not(HasSubstr("1 too large")));
}

TEST(Advice, NamesSwappedParameters) {
    const std::string swapped =
        edited_reference("brute-force", "lab::String pattern, lab::String text",
                         "lab::String text, lab::String pattern");
    EXPECT_THAT(told("brute-force", swapped), HasSubstr("Swap the two"));
    EXPECT_THAT(told("brute-force", sample_code("brute-force", "one-based")),
                Not(HasSubstr("Swap the two")));
}

TEST(Advice, LeavesOutWhatTheCompilerSaysOfItself) {
    const std::string text =
        told("brute-force", "#include <numbers>\nvoid f() { std::vector<pi> = g(); }");
    EXPECT_THAT(text, HasSubstr("'pi'"));
    EXPECT_THAT(text, Not(testing::AnyOf(HasSubstr("std::numbers"), HasSubstr("terminated"))));
}

TEST(Advice, CallsACaseSmallestOnlyIfItWasShrunk) {
    EXPECT_THAT(told("brute-force", sample_code("brute-force", "one-based")),
                HasSubstr("smallest case: "));
    EXPECT_THAT(told("brute-force", sample_code("brute-force", "global-results")),
                HasSubstr("failing case: "));
}

TEST(Advice, GivesTheCaseOfAStageThatIsNotDrawn) {
    CheckResult result = check_code("brute-force", sample_code("brute-force", "one-based"));
    result.stages.back().failure = result.stages.front().failure;
    EXPECT_THAT(check_text(result, {}), Not(HasSubstr("Its case")));
    result.stages.back().failure = Failure{{}, "another"};
    EXPECT_THAT(check_text(result, {}), HasSubstr("Its case: another"));
}

TEST(Advice, NamesNoCaseForASumOverAllOfThem) {
    const auto without_guard = [](const std::string& sample) {
        return told("karp-rabin-modular",
                    replace_all(sample_code("karp-rabin-modular", sample), "if (m > n) return {};",
                                "if (m > n) return {-1};"));
    };
    EXPECT_THAT(without_guard("modulus-of-two"), HasSubstr("your counts are too high."));
    EXPECT_THAT(without_guard("trusts-a-large-prime"),
                HasSubstr("your counts are wrong. For pattern"));
}

TEST(Advice, DrawsTwoTablesWithinEightyColumns) {
    const CheckResult result =
        check_code("linear-probing", sample_code("linear-probing", "erases-by-inserting-again"));
    const Lines picture = result.stages.at(1).failure.value_or(Failure{}).picture;
    EXPECT_THAT(picture, testing::Contains(HasSubstr("erased")));
    for (const std::string& line : picture) EXPECT_LE(display_width(line), 78U) << line;
}

TEST(Advice, NeverAsksToTypeAVeryLongCase) {
    const auto replay = [](const std::string& condition) {
        const CheckResult result = check_code(
            "chaining",
            edited_reference("chaining", "bool insert(Table& table, lab::Key key) {",
                             "bool insert(Table& table, lab::Key key) { int used = 0; for (int i = "
                             "0; i < table.size(); ++i) used += table[i] != nullptr; if (" +
                                 condition + ") return false;"));
        return result.stages.front().failure.value_or(Failure{}).replay;
    };
    EXPECT_EQ(replay("used > 100"), "check chaining mine.cpp --debug");
    EXPECT_THAT(replay("used > 2"), testing::StartsWith("trace chaining"));
}

}  // namespace
}  // namespace stringlab
