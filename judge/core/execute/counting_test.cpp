// The counting rules, and the idioms that must compile and count.
#include "core/compile/submission.hpp"
#include "core/execute/run.hpp"
#include "core/forms/build.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

struct Idiom {
    std::string statements;
    std::uint64_t comparisons = 0;
    std::uint64_t reads = 0;
    std::uint64_t preprocessing = 0;
};

/// On x = "abc" and y = "abxabc". One submission holds them all, chosen by the text's length.
std::vector<Idiom> idioms() {
    return {
        {"r = x[0] == y[0];", 1},
        {"r = y[1] != x[1];", 1},
        {"r = x[0] == y[0]; r = x[0] != y[0];", 1},
        {"r = x[0] == y[0]; r = x[1] == y[1]; r = x[0] == y[0];", 3},
        {"r = x[2] == y[0];", 0},
        {"r = x[0] == y[n - 1];", 0},
        {"r = x[0] == x[1];", 0, 0, 1},
        {"r = table[y[2]] + table[(int)y[3]] + table[(unsigned char)y[4]];", 0, 3},
        {"r = table[y[2]] + table[y[2]];", 0, 1},
        {"r = y[2] - 'a' + 2 * y[3];", 0, 2},
        {"map<char, int> shift; shift[x[0]] = 1; r = shift[y[0]];", 0, 1},
        {"r = memcmp(x + 1, y + 1, 2);", 2},
        {"r = memcmp(&x[1], &y[4], 2);", 2},
        {"auto c = y[4]; const lab::Char* own = &c; r = x[1] == *own;", 1},
        {"r = std::memcmp(x, y + 1, strlen(x));", 1},
        {"r = y.substr(3, x.length()) == x;", 3},
        {"r = y.compare(0, x.size(), x);", 3},
        {"r = equal(x.begin(), x.end(), y.begin());", 3},
        {"char c = y[4]; r = x[1] == c;", 1},
        {"char last = x[2]; r = y[5] == last;", 1},
        {"auto c = y[4]; r = x[1] == c;", 1},
        {"int a = y[0], b = y[3]; r = (x[0] == a) + (x[0] == b);", 2},
        {"r = y.substr(0, 3) == string_view(\"abx\") && string(\"abc\") == x;", 0},
        {"vector<string> all; all.push_back(x); string s; s = y; s += x; s.append(x); r = "
         "s.size();",
         0},
        {"r = x[3] == y[3]; r = y[n] == '\\0'; r = table[y[n]];", 0},
        {"cout << x << y[0] << endl; printf(\"%c\", (char)x[0]);", 0},
    };
}

/// The same, where p and t are copies of x and y in std::string.
std::vector<Idiom> plain_idioms() {
    return {
        {"r = p[0] == t[0] && p[1] == t[1] && p[2] == t[2];", 3},
        {"r = p[0] == p[1];", 0, 0, 1},
        {"r = p[1] == y[1];", 1},
        {"int a = t[0], b = t[3], c = p[0]; r = (c == a) + (c == b) + (c == a);", 3},
        {"int i = 'a', k = 'a'; char a = p[0], b = t[0]; r = i == k;", 0},
        {"char c = t[0]; c = 'a'; r = c == p[0];", 0},
        {"char c = n > 3 ? t[1] : 'b'; r = c == p[1];", 1},
        {"char c = n < 3 ? t[1] : 'b'; r = c == p[1];", 0},
        {"r = same(p[0], t[0]) + same(at(p, 1), at(t, 1)) + (at(p, 2) == at(t, 2));", 3},
        {"function<bool(char, char)> f = same; r = f(p[0], t[0]);", 1},
        {"r = last_of_eight(1, 2, 3, 4, 5, 6, p[0], t[0]);", 1},
        {"int a = p[0] ^ t[0], b = p[1] - t[1]; r = !a && b == 0;", 2},
        {"r = table[t[2] - p[0]];", 0, 1},
        {"r = table[t[2]] + table[t[2]] + table[t[3] - 'a'];", 0, 2},
        {"r = pow(2, n % 3) * t[1] + 0.5 * t[2] == 'b' * pow(2, n % 3) + 'x' / 2 ? 0 : *null;", 0,
         2},
        {"map<char, int> a{{p[0], 1}}; unordered_map<char, int> b{{p[0], 1}}; r = a[t[0]] + "
         "b[t[3]];",
         0, 2},
        {"for (const char* c = t.c_str(); *c; ++c) ++r; cout << t << t[0];", 0},
        {"vector<int> a(p.begin(), p.end()), b; for (char c : t) b.push_back(c); r = a[1] == b[4];",
         1},
        {"vector<int> a(p.begin(), p.end()), b = a; b.resize(99); b.erase(b.begin()); r = b[0] == "
         "t[1];",
         1},
        {"vector<long long> a(x.begin(), x.end()); vector<short> b(y.begin(), y.end()); r = a[1] "
         "== b[4];",
         1},
        {"static char a[9], b[99]; strcpy(a, x.c_str()); for (int j = 0; j < n; ++j) b[j] = y[j]; "
         "r = a[2] == b[5];",
         1},
        {"string s = p + '#' + t; r = (s[0] == s[4]) + (s[3] == s[4]) + (s[0] == s[1]);", 1, 1, 1},
        {"string s = x + '#' + y; s = p[2] + y; r = s[0] == s[6];", 1},
        {"string s(p.rbegin(), p.rend()); reverse(s.begin(), s.end()); r = s[0] == t[3];", 1},
        {"Letter a[] = {{0, p[2]}, {1, p[0]}}; swap(a[0], a[1]); r = by_value(a[0]).c == t[0];", 1},
        {"char a[] = {p[1], p[0]}; qsort(a, 2, 1, by_letter); r = a[0] == t[0];", 1},
        {"r = t.substr(3, 3) == p;", 3},
        {"string_view v = y; r = v.substr(0, 3) == p && v != x;", 3},
        {"r = t.compare(1, 3, p);", 1},
        {"r = equal(p.begin(), p.end(), t.begin() + 3);", 3},
        {"r = memcmp(p.data(), &t[3], 3) + strncmp(p.c_str(), t.c_str(), 3);", 6},
        {"r = first(x.c_str(), &y[3]) + strncmp(x.data(), y.data() + 1, 1) + strlen(x.c_str());",
         2},
        {"r = memchr(t.data() + 1, p[0], 3) != nullptr;", 3},
        {"r = strstr(t.c_str() + 2, p.c_str()) != nullptr;", 4},
        {"r = t.find(p, 2);", 4},
    };
}

constexpr const char* helpers = R"(#include <bits/stdc++.h>
using namespace std;
int table[256];
int* null;
void main() {}
struct Letter { int place; char c; };
Letter by_value(Letter letter) { return letter; }
bool same(char a, char b) { return a == b; }
int at(const string& s, int i) { return s[i] == 0 ? -1 : s[i]; }
bool first(const char* a, char* b) { return *a == *b; }
bool last_of_eight(int, int, int, int, int, int, char a, char b) { return a == b; }
int by_letter(const void* a, const void* b) { return *(const char*)a - *(const char*)b; }
)";

void expect_counts(Toolchain& toolchain, const std::vector<Idiom>& all, const std::string& setup) {
    std::string code = helpers + ("vector<int> find_all(lab::String x, lab::String y) {\n"
                                  "int r = 0, n = y.size();\n" +
                                  setup);
    std::vector<Input> inputs;
    for (const Idiom& idiom : all) {
        inputs.push_back({"abc", "abxabc" + std::string(inputs.size(), 'z')});
        code += "if (n == " + std::to_string(inputs.back().text.size()) + ") {" + idiom.statements +
                "}\n";
    }
    const ScratchFolder scratch;
    const auto built = build_submission(toolchain, test_kit().exercise("brute-force"),
                                        {"idioms.cpp", code + "return {r};\n}\n"}, scratch.path());
    ASSERT_TRUE(std::holds_alternative<Module>(built)) << std::get<CompileError>(built).message;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        SCOPED_TRACE(all[i].statements);
        const SingleRun run = run_single(toolchain, std::get<Module>(built), {"search"}, inputs[i]);
        EXPECT_FALSE(run.fault) << run.fault.value_or(Fault{}).what;
        EXPECT_EQ(run.recording.counts.comparisons, all[i].comparisons);
        EXPECT_EQ(run.recording.counts.reads, all[i].reads);
        EXPECT_EQ(run.recording.counts.preprocessing, all[i].preprocessing);
    }
}

class Counting : public testing::TestWithParam<const char*> {
protected:
    Toolchain toolchain_{test_kit(), GetParam(), Cache::locate()};
};

TEST_P(Counting, FollowsTheRules) {
    expect_counts(toolchain_, idioms(), "");
}

TEST_P(Counting, FollowsPlainCopies) {
    expect_counts(toolchain_, plain_idioms(), "string p = x, t(y);\n");
}

INSTANTIATE_TEST_SUITE_P(Compilers, Counting, testing::Values("g++", "clang++"));

}  // namespace
}  // namespace stringlab
