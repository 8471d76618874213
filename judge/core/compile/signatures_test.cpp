// Files with plain signatures, judged end to end.
#include "core/views/check_text.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// Brute force on x, y, m and n, with no header of the kit.
std::string search_with(const std::string& head, const std::string& setup) {
    return "#include <cstring>\n#include <string>\n#include <vector>\n" + head + " {\n" + setup +
           R"(
    std::vector<int> found;
    for (int j = 0; j + m <= n; ++j) {
        int i = 0;
        while (i < m && x[i] == y[j + i]) ++i;
        if (i == m) found.push_back(j);
    }
    return {found.begin(), found.end()};
})";
}

constexpr const char* sizes = "int m = x.size(), n = y.size();";
constexpr const char* lengths = "int m = strlen(x), n = strlen(y);";

struct Form {
    const char* head;
    const char* setup;
    bool leaves_out_nul = false;
};

class PlainSignature : public testing::TestWithParam<Form> {};

TEST_P(PlainSignature, IsAccepted) {
    const CheckResult result =
        check_code("brute-force", search_with(GetParam().head, GetParam().setup));
    ASSERT_EQ(result.verdict(), Verdict::accepted) << check_text(result, Style{});
    EXPECT_EQ(contains(result.stages.front().message, "NUL"), GetParam().leaves_out_nul);
}

INSTANTIATE_TEST_SUITE_P(
    Forms, PlainSignature,
    testing::Values(
        Form{"std::vector<int> find_all(std::string x, const std::string& y)", sizes},
        Form{"static std::vector<size_t> find_all(std::string& x, std::string_view y, int q = 1)",
             sizes},
        Form{"std::vector<int> find_all(const lab::String& x, const lab::String& y)", sizes},
        Form{"std::vector<long> find_all(lab::String x, lab::String y)", sizes},
        Form{"#pragma GCC optimize(\"O3\")\n#define int long long\n#define String std::string\n"
             "std::vector<int> find_all(String x, String y)",
             sizes},
        Form{"std::vector<int> find_all(const char* x, char y[])", lengths, true},
        Form{"std::vector<unsigned> find_all(char* x, int m, char* y, int n)",
             "memset(y + n, x[0], m + 1);"}));

TEST(PlainSignatures, ReadingTheRoomAfterTheTextIsAFault) {
    const CheckResult result = check_code(
        "brute-force", search_with("std::vector<int> find_all(char* x, int m, char* y, int n)",
                                   "if (n > 0 && y[n + 1] == x[0]) ++n, --n;"));
    EXPECT_EQ(result.verdict(), Verdict::runtime_error);
    EXPECT_THAT(result.stages.front().message,
                HasSubstr("mine.cpp:5: index 2 is outside the text"));
}

TEST(PlainSignatures, OneThatCannotBeCalledIsNamedAtItsLine) {
    const CheckResult result = check_code(
        "brute-force",
        "#include <string>\n\nint find_all(std::string x, std::string y) { return -1; }");
    EXPECT_EQ(result.verdict(), Verdict::compile_error);
    EXPECT_EQ(result.stages.front().message,
              "mine.cpp:3: the judge cannot call this function. Write it as std::vector<int> "
              "find_all(lab::String pattern, lab::String text)");
}

TEST(PlainSignatures, AMainForAnOlderCompilerDoesNoHarm) {
    const std::string main =
        "\n#include <iostream>\nmain() { char* word = new char[9]; std::cin >> word; }";
    const std::string head = "std::vector<int> find_all(std::string x, std::string y)";
    EXPECT_EQ(check_code("brute-force", search_with(head, sizes) + main).verdict(),
              Verdict::accepted);
}

TEST(PlainSignatures, ANegativeLengthIsNamed) {
    const CheckResult result = check_code(
        "brute-force", search_with("std::vector<int> find_all(char* x, int m, char* y, int n)",
                                   "if (n >= m && memcmp(x + 1, y + 1, m - 2) > 999) return {};"));
    EXPECT_THAT(result.stages.front().message,
                HasSubstr("mine.cpp:5: a function of the C library is given a length of -1"));
}

TEST(PlainSignatures, AFileMayDefineTheHeadersStructForItself) {
    const CheckResult result = check_code("not-so-naive", R"(#include <string>
struct Shifts { long if_equal, if_different; };
Shifts choose_shifts(std::string x) { return x.size() > 1 && x[0] == x[1] ? Shifts{1, 2} : Shifts{2, 1}; })");
    EXPECT_EQ(result.stages.front().verdict, Verdict::accepted) << check_text(result, Style{});
}

TEST(MissingSearch, TheSuggestedLinesMakeTheFilePass) {
    const std::string code =
        search_with("std::vector<long> locate(const char* y, int n, const std::string& x)",
                    "int m = x.size();");
    const CheckResult result =
        check_code("brute-force", code, {.admission = Admission::unstated()});
    EXPECT_EQ(result.verdict(), Verdict::not_written);
    Lines added = result.advice;
    std::erase_if(added, [](const std::string& line) { return !line.starts_with(' '); });
    EXPECT_THAT(join(added, "\n"), HasSubstr("locate(text.data(), text.size(), pattern)"));
    EXPECT_EQ(check_code("brute-force", code + join(added, "\n")).verdict(), Verdict::accepted);
}

TEST(MissingSearch, NoCallIsSuggestedIfTheNamesDoNotTellTheOrder) {
    const CheckResult result =
        check_code("brute-force", "#include <string>\nvoid go(std::string a, std::string b) {}");
    EXPECT_THAT(join(result.advice, "\n"),
                testing::AllOf(HasSubstr("find_all("), Not(HasSubstr("go("))));
    EXPECT_THAT(
        check_code("brute-force", read_file(test_kit().exercise("brute-force").skeleton())).advice,
        testing::IsEmpty());
}

}  // namespace
}  // namespace stringlab
