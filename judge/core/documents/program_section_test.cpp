#include "core/documents/program_section.hpp"

#include "base/language.hpp"
#include "core/documents/exercise_documents.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

std::string section_of(const std::string& id, const Admission& admission = {}) {
    const Exercise& exercise = test_kit().exercise(id);
    return program_section(exercise, admission, read_file(exercise.statement()));
}

TEST(ProgramSection, IsAddedWhereAProgramIsTakenAndChangesNothingElse) {
    const InLanguage scope(english);
    for (const Exercise* exercise : test_kit().exercises()) {
        const std::string section = section_of(exercise->id);
        const std::string statement = statement_of(*exercise);
        ASSERT_EQ(!section.empty(), exercise->takes_programs()) << exercise->id;
        if (section.empty()) continue;
        EXPECT_THAT(statement, HasSubstr("\n\n" + section + "\n## ")) << exercise->id;
        EXPECT_EQ(replace_all(statement, '\n' + section, ""), read_file(exercise->statement()));
    }
}

TEST(ProgramSection, HasTheStatementsExampleAsItsSample) {
    EXPECT_THAT(section_of("kmp-failure"),
                testing::AllOf(HasSubstr("\n    abacaabaccabacabaabb\n    abacab\n"),
                               HasSubstr("Sample output:\n\n    10\n")));
    EXPECT_THAT(section_of("suffix-array"),
                testing::AllOf(HasSubstr("\n    banana\n"), HasSubstr("\n    5 3 1 0 4 2\n")));
    EXPECT_THAT(section_of("z-algorithm"),
                testing::AllOf(HasSubstr("Library Checker"), HasSubstr("\n    gcagagag\n"),
                               HasSubstr("\n    8 0 0 1 0 1 0 1\n")));
}

TEST(ProgramSection, OfAStatementWithoutAnExampleHasTheRunningOne) {
    EXPECT_THAT(program_section(test_kit().exercise("raita"), {}, "# My own matcher\n"),
                HasSubstr("\n    GCATCGCAGAGAGTATACAGTACG\n    GCAGAGAG\n"));
}

TEST(ProgramSection, FollowsTheAssignment) {
    const std::string statement = "    stringlab trace raita -p aba -t ababacaba\n";
    const auto printing = [&statement](const Lines& output) {
        return program_section(test_kit().exercise("raita"),
                               {.input = {"m", "pattern", "text"}, .output = output}, statement);
    };
    EXPECT_THAT(printing({"count", "positions-from-1"}),
                testing::AllOf(HasSubstr("\n    3\n    aba\n    ababacaba\n"),
                               HasSubstr("\n    3\n    1 3 7\n"), Not(HasSubstr("other usual"))));
    EXPECT_THAT(printing({"positions-from-0", "border-table"}),
                HasSubstr("\n    0 2 6\n    0 0 1\n"));
    EXPECT_THAT(printing({"first-from-1"}), HasSubstr("Sample output:\n\n    1\n"));
    EXPECT_THAT(section_of("raita", {.forms = {program_form}}),
                HasSubstr("This assignment takes a whole program"));
    EXPECT_EQ(section_of("raita", Admission::unstated()), "");
}

TEST(ProgramSection, ComesInVietnamese) {
    const InLanguage scope("vi");
    const std::string section = section_of("z-algorithm");
    EXPECT_THAT(section, HasSubstr("Dòng 2: mẫu"));
    EXPECT_THAT(english_lines(section), testing::IsEmpty());
}

}  // namespace
}  // namespace stringlab
