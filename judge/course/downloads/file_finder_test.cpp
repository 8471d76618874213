#include "course/downloads/file_finder.hpp"

#include "base/archive_writer.hpp"
#include "base/language.hpp"
#include "core/documents/exercise_documents.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::ElementsAre;
using testing::Field;
using testing::IsEmpty;

class FindingFiles : public testing::Test {
protected:
    void put(const std::string& path, const std::string& text = "int x;") {
        write_file(folder_.path() / path, text);
    }
    FoundFiles find(const Lines& wanted = {}, const Admission& admission = {}) {
        return FileFinder(test_kit(), wanted, {.common = {.admission = admission}})
            .find_in(folder_.path());
    }
    /// "ID: PATH" for each file.
    Lines matches(const Lines& wanted, const Admission& admission = {}) {
        Lines lines;
        for (const auto& [id, file] : find(wanted, admission).files) {
            lines.push_back(id + ": " + file.path);
        }
        return lines;
    }
    /// "NAME: BYTES" for each header of the work on Horspool.
    Lines headers() {
        const FoundFiles found = find();
        Lines lines;
        for (const Source& header : found.files.at("horspool").source.headers) {
            lines.push_back(header.name + ": " + header.bytes);
        }
        return lines;
    }
    static auto says(const std::string& words) { return Field(&Note::text, HasSubstr(words)); }

private:
    ScratchFolder folder_;
};

TEST_F(FindingFiles, SeesThroughCaseSeparatorsAndCopyMarks) {
    const FileFinder finder(test_kit(), {});
    for (const char* name :
         {"boyer-moore.cpp", "Boyer_Moore.CPP", "BoyerMoore.cc", "boyer moore (1).cpp",
          "boyer-moore(2).cpp", "boyer-moore-1.cpp", "boyer-moore - Copy (2).cpp",
          "boyer-moore.cpp.txt", "boyer-moore.cpp-1.txt",
          "boyer-moore-0f8fad5b-d9cb-469f-a165-70867728950e.cpp"}) {
        EXPECT_EQ(finder.exercise_named(name), "boyer-moore") << name;
    }
    EXPECT_EQ(finder.exercise_named("turbo_boyer_moore.cpp"), "turbo-boyer-moore");
    for (const char* name : {"boyer.cpp", "(1).cpp", "-1.cpp", ")", ""}) {
        EXPECT_EQ(finder.exercise_named(name), std::nullopt) << name;
    }
}

TEST_F(FindingFiles, FallsBackOnTheHeaderAndThenThePath) {
    put("bai1.cpp", "#include \"../kit/Morris-Pratt.hpp\"\n#include \"knuth-morris-pratt.hpp\"\n");
    put("20120001_turbo_boyer_moore.cpp");
    put("raita/main.cpp");
    const FoundFiles found = find();
    ASSERT_EQ(found.files.size(), 3U);
    EXPECT_EQ(found.files.at("knuth-morris-pratt").path, "bai1.cpp");
    EXPECT_EQ(found.files.at("knuth-morris-pratt").source.name, "knuth-morris-pratt.cpp");
    EXPECT_EQ(found.files.at("turbo-boyer-moore").path, "20120001_turbo_boyer_moore.cpp");
    EXPECT_EQ(found.files.at("raita").path, "raita/main.cpp");
    EXPECT_THAT(found.notes, testing::Contains(says("includes knuth-morris-pratt.hpp")));
}

TEST_F(FindingFiles, TakesAnOnlySourceForAnOnlyExercise) {
    put("main.cpp");
    EXPECT_EQ(find({"horspool"}).files.at("horspool").path, "main.cpp");
    EXPECT_THAT(find({"horspool", "raita"}).files, IsEmpty());
}

TEST_F(FindingFiles, GradesTheLatestCopyAndSaysSo) {
    put("horspool.cpp", "first");
    put("horspool (10).cpp", "last");
    put("horspool (2).cpp", "second");
    put("old/horspool (11).cpp", "put aside");
    const FoundFiles found = find();
    EXPECT_EQ(found.files.at("horspool").source.bytes, "last");
    EXPECT_THAT(found.notes, ElementsAre(says("graded horspool (10).cpp, and not horspool (2).cpp, "
                                              "horspool.cpp and old/horspool (11).cpp")));
}

TEST_F(FindingFiles, PrefersAnyWorkToTheSkeleton) {
    put("horspool.cpp",
        replace_all(read_file(test_kit().exercise("horspool").skeleton()), "\n", "\r\n"));
    EXPECT_TRUE(find().files.at("horspool").untouched);
    put("deep/down/mine.cpp", "#include \"horspool.hpp\"\n");
    EXPECT_EQ(find().files.at("horspool").path, "deep/down/mine.cpp");
}

TEST_F(FindingFiles, KnowsTheSkeletonInAnotherLanguage) {
    {
        const InLanguage scope("vi");
        put("horspool.cpp", commented_source(test_kit().exercise("horspool").skeleton()));
    }
    const FoundFiles found = find();
    EXPECT_THAT(found.files.at("horspool").source.bytes, HasSubstr("phần tử"));
    EXPECT_TRUE(found.files.at("horspool").untouched);
}

TEST_F(FindingFiles, GivesNoCreditForTheReferenceInACopyOfTheKit) {
    const Exercise& exercise = test_kit().exercise("horspool");
    put("kit/solutions/horspool.cpp", reference_code("horspool"));
    put("kit/exercises/horspool/driver.cpp", read_file(exercise.driver()));
    put("kit/exercises/horspool/horspool.cpp", read_file(exercise.skeleton()));
    EXPECT_TRUE(find().files.at("horspool").untouched);
}

TEST_F(FindingFiles, ListsWhatItLeavesOutButNotClutter) {
    put("horspool.cpp");
    put("raita.cpp");
    put("essay.pdf");
    put("__MACOSX/._horspool.cpp");
    put(".git/horspool.cpp");
    EXPECT_THAT(find({"horspool"}).notes,
                ElementsAre(says("raita.cpp is for raita, which is not set"),
                            says("not graded: essay.pdf")));
}

TEST_F(FindingFiles, KeepsTheEndingOfC) {
    put("Horspool.C");
    put("raita.c.txt");
    put("smith.cc");
    const FoundFiles found = find();
    EXPECT_EQ(found.files.at("horspool").source.name, "horspool.c");
    EXPECT_EQ(found.files.at("raita").source.name, "raita.c");
    EXPECT_EQ(found.files.at("smith").source.name, "smith.cpp");
}

TEST_F(FindingFiles, PrefersTheLanguageThatIsSet) {
    put("horspool.c", "one");
    put("horspool.cpp", "other");
    EXPECT_THAT(matches({}, {.languages = {"c++"}}), ElementsAre("horspool: horspool.cpp"));
    EXPECT_THAT(matches({}, {.languages = {"c"}}), ElementsAre("horspool: horspool.c"));
    EXPECT_THAT(matches({}, Admission::unstated()), ElementsAre("horspool: horspool.c"));
}

TEST_F(FindingFiles, KnowsNicknamesAmongTheExercisesThatAreSet) {
    put("20120001_KMP.c");
    put("RabinKarp.cpp");
    put("bm.c");
    const Lines set{"kmp-failure", "karp-rabin", "boyer-moore"};
    EXPECT_THAT(matches(set), ElementsAre("boyer-moore: bm.c", "karp-rabin: RabinKarp.cpp",
                                          "kmp-failure: 20120001_KMP.c"));
    EXPECT_FALSE(find(set).has_unread);
    EXPECT_THAT(matches(set, Admission::unstated()), IsEmpty());
    EXPECT_THAT(matches({}), IsEmpty());
    EXPECT_THAT(matches({"kmp-failure", "knuth-morris-pratt"}), IsEmpty());
}

TEST_F(FindingFiles, ReadsTheCodeWhereTheNameSaysNothing) {
    put("bai1.c", "int BruteForceMatch(char* t, char* p) { int last, bm; }");
    put("bai2.c", "// Knuth-Morris-Pratt\nvoid KMPSearch();");
    EXPECT_THAT(matches({"brute-force", "boyer-moore", "morris-pratt", "knuth-morris-pratt"}),
                ElementsAre("brute-force: bai1.c", "knuth-morris-pratt: bai2.c"));
    EXPECT_THAT(find({"kmp-failure"}).notes,
                ElementsAre(says("took bai2.c for kmp-failure: its code names it"),
                            says("not graded: bai1.c")));
}

TEST_F(FindingFiles, LeavesADoubtfulFileToTheInstructor) {
    put("horspool.c");
    put("bai2.c", "// Faster than Horspool");
    put("bai3.c", "// Raita or Smith");
    const Lines set{"horspool", "raita", "smith"};
    EXPECT_THAT(matches(set), ElementsAre("horspool: horspool.c"));
    EXPECT_TRUE(find(set).has_unread);
}

TEST_F(FindingFiles, TakesTheOnlyWorkForAnOnlyExerciseWhateverItIsCalled) {
    put("last-occurrence.cpp", read_file(test_kit().exercise("last-occurrence").skeleton()));
    put("BoyerMoore.c");
    EXPECT_THAT(matches({"last-occurrence"}), ElementsAre("last-occurrence: BoyerMoore.c"));
    const auto skeleton = ElementsAre("last-occurrence: last-occurrence.cpp");
    EXPECT_THAT(matches({"last-occurrence"}, Admission::unstated()), skeleton);
    put("BoyerMoore.c", "#include \"boyer-moore.hpp\"\n");
    EXPECT_THAT(matches({"last-occurrence"}), skeleton);
}

TEST_F(FindingFiles, TakesTheNearestHeaderThroughAnyArchive) {
    const std::string inner = archive_bytes(
        ArchiveFormat::zip, {{"src/horspool.c", "#include \"Shift.h\"\n#include \"../inc/io.h\"\n"},
                             {"src/SHIFT.H", "beside"},
                             {"src/old/io.h", "put aside"},
                             {"inc/io.h", "#include \"far.h\""},
                             {"inc/shift.h", "further"}});
    put("lab.zip", archive_bytes(ArchiveFormat::zip, {{"io.h", "outside"}, {"inner.zip", inner}}));
    put("far.h", "loose");
    EXPECT_THAT(headers(),
                ElementsAre("shift.h: beside", "io.h: #include \"far.h\"", "far.h: loose"));
}

TEST_F(FindingFiles, ListsAHeaderAsLeftOutOnlyIfItIs) {
    put("horspool.c", "#include \"shift.h\"\n");
    put("shift.h");
    EXPECT_THAT(find().notes, IsEmpty());
    EXPECT_THAT(find({}, Admission::unstated()).notes, ElementsAre(says("not graded: shift.h")));
}

TEST_F(FindingFiles, TellsTheKitsHeaderFromAStudentsOfTheSameName) {
    put("horspool.cpp", "#include \"horspool.hpp\"\n");
    put("horspool.hpp", read_file(test_kit().exercise("horspool").header()));
    EXPECT_THAT(headers(), IsEmpty());
    put("horspool.hpp", "mine");
    EXPECT_THAT(headers(), ElementsAre("horspool.hpp: mine"));
}

TEST_F(FindingFiles, RefusesNothingForALargeHeaderUnlessItIsIncluded) {
    put("horspool.c");
    put("table.h", std::string(Source::limit + 1, ' '));
    EXPECT_FALSE(find().has_unread);
    put("horspool.c", "#include \"table.h\"\n");
    EXPECT_THAT(find().notes, ElementsAre(says("table.h could not be read")));
}

}  // namespace
}  // namespace stringlab
