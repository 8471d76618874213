#include "core/assignment/assignment.hpp"

#include <cmath>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::ElementsAre;

Assignment assignment_of(const std::string& text) {
    return read_assignment(TomlTable::parse(text, "lab.toml"), test_kit());
}

constexpr const char* full_assignment = R"(
title = 'Lab "3" \ a'
seed = 42
exercises = ["horspool", "quick-search", "brute-force"]
points = 20
cpu_seconds = 0.5
tolerance = 1.5
[exercise.quick-search]
stages = { tables = 0 }
judge_counts = true
[exercise.brute-force]
judge_counts = false
memory_mib = 64
)";

void expect_full_terms(const Assignment& assignment) {
    EXPECT_EQ(assignment.title, "Lab \"3\" \\ a");
    EXPECT_THAT(assignment.points(test_kit().exercise("horspool")), ElementsAre(6, 6, 8));
    EXPECT_THAT(assignment.points(test_kit().exercise("quick-search")), ElementsAre(0, 3, 4));
    EXPECT_EQ(assignment.check_options("horspool").tolerance, 1.5);
    EXPECT_EQ(assignment.check_options("quick-search").tolerance, std::nullopt);
    const CheckOptions options = assignment.check_options("brute-force");
    EXPECT_TRUE(std::isinf(options.tolerance.value_or(0)));
    EXPECT_EQ(options.seed, 42U);
    EXPECT_EQ(options.limits.cpu_ms, 500U);
    EXPECT_EQ(options.limits.memory_mib, 64U);
}

TEST(AssignmentFile, LetsAnExerciseDepartFromTheCommonTerms) {
    expect_full_terms(assignment_of(full_assignment));
}

TEST(AssignmentFile, IsWrittenBackWithTheSameTerms) {
    expect_full_terms(assignment_of(assignment_text(assignment_of(full_assignment), test_kit())));
}

Admission admission_of(const std::string& text, const std::string& id = "horspool") {
    return assignment_of(text).check_options(id).admission;
}

TEST(AssignmentFile, KeepsToTheSkeletonUnlessItStatesAKeyOfForms) {
    const Admission admission = admission_of("points = 5");
    EXPECT_EQ(admission, Admission::unstated());
    EXPECT_TRUE(admission.admits({}));
    EXPECT_FALSE(admission.admits({program_form}));
    EXPECT_FALSE(admission.admits({.has_own_headers = true}));
    EXPECT_THAT(assignment_text(assignment_of("exercises = ['horspool']"), test_kit()),
                Not(HasSubstr("forms")));
}

TEST(AssignmentFile, OpensWhatItsFirstKeyOfFormsLeavesOut) {
    const Manner least{program_form, c_language, Reports::first, true};
    EXPECT_TRUE(Assignment{}.check_options("horspool").admission.admits(least));
    EXPECT_TRUE(admission_of("forms = ['program']").admits(least));
    EXPECT_FALSE(admission_of("forms = ['program']").admits({}));
    EXPECT_FALSE(admission_of("languages = ['c++']").admits(least));

    const Admission counts = admission_of("reports = 'count'");
    EXPECT_FALSE(counts.admits(least));
    EXPECT_TRUE(counts.admits({function_form, c_language, Reports::count}));
    EXPECT_TRUE(counts.admits({function_form, c_language, Reports::positions}));
}

TEST(AssignmentFile, WritesBackTheFormsOfEachExercise) {
    const Assignment stated = assignment_of(R"(
exercises = ["horspool", "raita", "smith"]
languages = ["c"]
input = ["m", "pattern", "text-line"]
output = ["count", "positions-from-1"]
[exercise.raita]
reports = "count"
output = ["count"]
[exercise.smith]
forms = ["function"]
)");
    const Lines input{"m", "pattern", "text-line"};
    for (const Assignment& one : {stated, assignment_of(assignment_text(stated, test_kit()))}) {
        EXPECT_EQ(
            one.terms("horspool").admission,
            (Admission{form_names(), {"c"}, Reports::first, input, {"count", "positions-from-1"}}));
        EXPECT_EQ(one.terms("raita").admission,
                  (Admission{form_names(), {"c"}, Reports::count, input, {"count"}}));
        EXPECT_EQ(one.terms("smith").admission, (Admission{{"function"}, {"c"}}));
    }
}

TEST(AssignmentFile, OpensOneExerciseAndLeavesTheOthers) {
    const std::string text = assignment_text(
        assignment_of("exercises = ['horspool', 'raita']\n[exercise.raita]\nreports = 'first'"),
        test_kit());
    EXPECT_EQ(admission_of(text, "horspool"), Admission::unstated());
    EXPECT_EQ(admission_of(text, "raita"), Admission());
}

TEST(AssignmentFile, RefusesFormsThatNoFileCouldHave) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"\nforms = ['class']", "line 2: 'forms' has 'class'"},
        {"forms = []", "is empty"},
        {"report = 'count'", "Did you mean 'reports'?"},
        {"languages = ['java']", "may have only c and c++"},
        {"forms = ['skeleton']\nlanguages = ['c']", "leaves nothing to hand in"},
        {"reports = 'all'", "must be first, count or positions"},
        {"input = ['text']", "the text once and the pattern once"},
        {"input = ['text', 'text-line', 'pattern']", "the text once and the pattern once"},
        {"output = ['border-table']", "must be the positions"},
        {"output = ['count', 'first-from-0']", "must be the positions"},
        {"reports = 'positions'\noutput = ['count']", "gives less than"},
        {"output = ['count']\n[exercise.raita]\nreports = 'positions'", "line 3: 'reports'"},
        {"forms = ['function']\ninput = ['text', 'pattern']", "has no use"},
    };
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(error_of([&] { assignment_of(mistake.first); }), HasSubstr(mistake.second));
    }
}

TEST(AssignmentFile, KeepsItsDatesInAnySpelling) {
    const Assignment assignment = assignment_of(
        "exercises = ['raita']\ntime_zone = 'Asia/Ho_Chi_Minh'\nopens = 2026-03-01\n"
        "deadline = '2026-03-08'\ncloses = 2026-03-15T08:00:00-03:30\nlate_penalty = 12.5\n"
        "[extensions]\n'a.b@example.org' = '2026-03-10T17:00'\n");
    EXPECT_EQ(schedule_text(assignment.schedule),
              "time_zone = \"Asia/Ho_Chi_Minh\"\nopens = \"2026-03-01 00:00\"\n"
              "deadline = \"2026-03-08 23:59:59\"\ncloses = \"2026-03-15 08:00 -03:30\"\n"
              "late_penalty = 12.5\nlate_penalty_limit = 100\n"
              "extensions.\"a.b@example.org\" = \"2026-03-10 17:00\"\n");
    EXPECT_EQ(assignment_of(assignment_text(assignment, test_kit())).schedule, assignment.schedule);
}

TEST(AssignmentFile, NamesTheLineAndTheMistake) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"\nexercises = ['horspol']",
         "line 2: 'exercises' names 'horspol', which is not an exercise. Did you mean 'horspool'?"},
        {"exercises = ['raita', 'raita']", "twice"},
        {"exercises = []", "is empty"},
        {"sead = 1", "Did you mean 'seed'?"},
        {"seed = -1", "negative"},
        {"format = 2", "newer"},
        {"deadline = '08/03/2026'", "with the year first"},
        {"deadline = '2026-02-30'", "with the year first"},
        {"opens = 2026-03-09\ndeadline = 2026-03-08", "must not be before 'opens'"},
        {"late_penalty = 101", "from 0 to 100"},
        {"[extensions]\ns1 = 2026-03-08", "needs a 'deadline'"},
        {"points = -1", "must be from 0"},
        {"tolerance = 0.5", "must be from 1"},
        {"tolerance = 2\njudge_counts = false", "has no use"},
        {"[exercise.brute-force]\nstages = { tables = 1 }", "'tables' is not known"},
        {"exercises = ['raita']\n[exercise.horspool]", "not in the list"},
        {"points = 5\nstages = { matches = 0, comparisons = 0 }", "cannot be shared out"},
    };
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(error_of([&] { assignment_of(mistake.first); }), HasSubstr(mistake.second));
    }
}

}  // namespace
}  // namespace stringlab
