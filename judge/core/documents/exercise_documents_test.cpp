#include "core/documents/exercise_documents.hpp"

#include "base/language.hpp"
#include "core/documents/passages.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

std::string vietnamese_skeleton(const Exercise& exercise) {
    const InLanguage scope("vi");
    return commented_source(exercise.skeleton());
}

TEST(ExerciseDocuments, InEnglishAreTheFilesThemselves) {
    const InLanguage scope(english);
    for (const Exercise* exercise : test_kit().exercises()) {
        EXPECT_EQ(statement_of(*exercise, Admission::unstated()), read_file(exercise->statement()));
        EXPECT_EQ(commented_source(exercise->skeleton()), read_file(exercise->skeleton()));
    }
}

TEST(ExerciseDocuments, OfASkeletonInAnyLanguageAreNoWork) {
    for (const Exercise* exercise : test_kit().exercises()) {
        const std::string text = vietnamese_skeleton(*exercise);
        const auto is_skeleton = [exercise](const std::string& bytes) {
            return is_copy_of({"", bytes}, exercise->skeleton());
        };
        EXPECT_TRUE(is_skeleton("\uFEFF" + replace_all(text, "\n", "\r\n"))) << exercise->id;
        EXPECT_FALSE(is_skeleton(replace_all(text, "lab::todo();", "return {};"))) << exercise->id;
        EXPECT_FALSE(is_skeleton(text + "// Ý tưởng của em\n")) << exercise->id;
    }
    EXPECT_THAT(vietnamese_skeleton(test_kit().exercise("horspool")),
                testing::HasSubstr("// Mọi vị trí bắt đầu của mẫu"));
}

TEST(ExerciseDocuments, HaveAsPassagesAllThatAStudentReads) {
    EXPECT_THAT(
        passages_of(test_kit().exercise("raita")),
        testing::IsSupersetOf<std::string>(
            {"Raita", "specific order", "What to write", "the first, 0;",
             "tests the last, the middle and then the first character",
             "Every start of the pattern in the text, in ascending order.",
             "Every start of the pattern in the text: 0-based, ascending, overlaps included.",
             test_kit().exercise("raita").hints.at(0),
             test_kit().exercise("raita").known_mistakes.at(0).says}));
}

}  // namespace
}  // namespace stringlab
