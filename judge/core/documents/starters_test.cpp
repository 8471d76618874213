#include "core/documents/starters.hpp"

#include "base/language.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// What a starter prints when `statement` is added at its end.
std::string printed_by_starter(const std::string& id, const std::string& language,
                               const Lines& format, const std::string& statement,
                               const std::string& input) {
    const ScratchFolder folder;
    const bool is_c = language == c_language;
    const std::string name = is_c ? "starter.c" : "starter.cpp";
    const std::string starter =
        starter_program(test_kit(), test_kit().exercise(id), language, {.input = format});
    write_file(folder.path() / name, replace_all(starter, "return 0;", statement));
    write_file(folder.path() / "input", input);
    const CommandOutcome built =
        run_command({is_c ? "gcc" : "g++", "-Wall", "-Werror", name}, folder.path());
    EXPECT_EQ(built.status, 0) << built.errors;
    return run_command({"sh", "-c", "./a.out < input"}, folder.path()).out;
}

TEST(Starters, ReadTheUsualInputAndThatOfAnAssignment) {
    const std::string longest(34'000, 'a');
    for (const std::string& language : language_names()) {
        const std::string show =
            language == c_language
                ? R"(printf("%d %d %s|%s", n, m, text, pattern);)"
                : R"(std::cout << n << ' ' << m << ' ' << text << '|' << pattern;)";
        EXPECT_EQ(printed_by_starter("horspool", language, {}, show, longest + " b\n b\n"),
                  "34002 2 " + longest + " b| b");
        EXPECT_EQ(printed_by_starter("horspool", language, {"m", "pattern", "text-line"}, show,
                                     "2\nab\n ab c\n"),
                  "5 2  ab c|ab");
    }
}

TEST(Starters, OfTheSuffixArrayReadOneString) {
    EXPECT_EQ(printed_by_starter("suffix-array", c_language, {}, R"(printf("%d %s", n, text);)",
                                 "banana\n"),
              "6 banana");
}

TEST(Starters, SayWhatToPrintInTheReadersLanguage) {
    const InLanguage scope("vi");
    EXPECT_THAT(starter_program(test_kit(), test_kit().exercise("raita"), cpp_language,
                                {.output = {"count", "positions-from-1"}}),
                HasSubstr("// - số lần khớp\n    // - vị trí của mọi lần khớp, đếm từ 1\n"));
}

}  // namespace
}  // namespace stringlab
