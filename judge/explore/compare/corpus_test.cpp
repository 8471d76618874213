#include "explore/compare/corpus.hpp"

#include <zlib.h>

#include <set>

#include "base/unicode.hpp"
#include "explore/compare/gzip.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::IsEmpty;

const std::string poem = "Trăm năm trong cõi người ta,\nChữ tài chữ mệnh khéo là ghét nhau.\n";

Corpus read_as(const std::string& bytes, Reading reading = Reading::automatic,
               std::string_view pattern = "a") {
    const ScratchFolder folder;
    write_file(folder.path() / "text", bytes);
    return read_corpus(folder.path() / "text", reading, pattern);
}

std::string gzipped(const std::string& bytes) {
    const ScratchFolder folder;
    const fs::path path = folder.path() / "packed";
    gzFile file = gzopen(path.c_str(), "wb");
    gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return read_file(path);
}

TEST(Corpus, EveryFormOfATextReadsTheSame) {
    const std::string windows = replace_all(poem, "\n", "\r\n");
    const std::string little = *recode(windows, "UTF-8", "UTF-16LE");
    for (const std::string& form :
         {poem, "\xEF\xBB\xBF" + poem, windows, replace_all(poem, "\n", "\r"), "\xFF\xFE" + little,
          little, "\xFE\xFF" + *recode(poem, "UTF-8", "UTF-16BE"), *recode(poem, "UTF-8", "UTF-32"),
          gzipped(poem), gzipped("\xFF\xFE" + little), gzipped(poem) + "\0\0"s,
          gzipped(poem.substr(0, 9)) + gzipped(poem.substr(9))}) {
        EXPECT_EQ(read_as(form).bytes, poem) << printable(form);
        EXPECT_EQ(read_as(form, Reading::bytes).bytes, form);
    }
}

TEST(Corpus, SaysWhatItDid) {
    EXPECT_THAT(read_as(poem).steps, IsEmpty());
    EXPECT_THAT(read_as(gzipped("\xFF\xFEx\0\r\0\n\0"s)).steps,
                ElementsAre("unpacked from gzip", "UTF-16 read as UTF-8", "line ends read as \\n"));
}

TEST(Corpus, KeepsLineEndsThatThePatternAsksFor) {
    EXPECT_EQ(read_as("a\r\nb", Reading::automatic, "\r\n").bytes, "a\r\nb");
}

TEST(Corpus, LeavesBinaryAlone) {
    std::string all_bytes = "\r\n";
    for (int byte = 0; byte < 256; ++byte) all_bytes += static_cast<char>(byte);
    const std::string small_numbers = "\1\0\2\0\3\0\4\0"s;
    for (const std::string& binary : {all_bytes, small_numbers, "\xFF\xFE\1\0\0\1"s, ""s}) {
        EXPECT_EQ(read_as(binary).bytes, binary);
    }
}

TEST(Corpus, JoinsFastaLinesAndKeepsRecordsApart) {
    const Corpus corpus =
        read_as("; note\r\n>one the first\r\nAC\r\nGT \r\n\r\n>empty\r\n> two\r\nac-n");
    EXPECT_EQ(corpus.bytes, "ACGT\n\nac-n");
    ASSERT_EQ(corpus.records.size(), 3);
    EXPECT_EQ(corpus.records[0].name, "one");
    EXPECT_EQ(corpus.records[2].name, "two");
    EXPECT_EQ(corpus.records[2].start, 6);
    EXPECT_THAT(error_of([] { read_as(">a\nAC\n>b\nGT", Reading::automatic, "C\nG"); }),
                HasSubstr("cannot hold a line feed"));
}

TEST(Corpus, TakesFastaOnlyForWhatItIsUnlessTold) {
    const std::string mail = "> Will you come?\nYes, at 3.\n";
    EXPECT_EQ(read_as(mail).bytes, mail);
    EXPECT_EQ(read_as(">a\nAC\nGT\n", Reading::text).bytes, ">a\nAC\nGT\n");
    EXPECT_EQ(read_as(">a\nACG TTA\nGT\n", Reading::fasta).bytes, "ACGTTAGT");
}

TEST(Corpus, RefusesWhatItCannotUnpack) {
    std::string packed = gzipped(poem);
    EXPECT_THAT(error_of([&] { read_as(packed.substr(0, 30)); }), HasSubstr("cut short"));
    packed[packed.size() - 6] ^= 1;
    EXPECT_THAT(error_of([&] { read_as(packed); }), HasSubstr("damaged gzip"));
    EXPECT_THAT(error_of([] { read_as("PK\3\4..."); }), HasSubstr("packed with zip"));
}

TEST(Corpus, RefusesWhatIsPastTheLimit) {
    const ScratchFolder folder;
    const fs::path sparse = folder.path() / "huge";
    write_file(sparse, "");
    fs::resize_file(sparse, text_limit + 1);
    EXPECT_THAT(error_of([&] { read_corpus(sparse, Reading::automatic); }), HasSubstr("256 MiB"));
    EXPECT_THAT(error_of([] { random_corpus(text_limit + 1, "ab", 1); }), HasSubstr("256 MiB"));
    const std::string bomb = gzipped(std::string(2 * mebibyte + 1, 'a'));
    EXPECT_THAT(error_of([&] { gunzip(bomb, "bomb", 2 * mebibyte); }), HasSubstr("limit of 2 MiB"));
}

TEST(Corpus, RandomTextFollowsItsSeedAndAlphabet) {
    const std::string text = random_corpus(2000, "abcdef", 1).bytes;
    EXPECT_EQ(text.size(), 2000);
    EXPECT_THAT(std::set(text.begin(), text.end()), ElementsAre('a', 'b', 'c', 'd', 'e', 'f'));
    EXPECT_EQ(text, random_corpus(2000, "abcdef", 1).bytes);
    EXPECT_NE(text, random_corpus(2000, "abcdef", 2).bytes);

    const std::string accented = random_corpus(100, "aăệ", 1).bytes;
    EXPECT_TRUE(is_utf8(accented));
    EXPECT_EQ(display_width(accented), 100);
}

TEST(Corpus, ExplainsALikelySlipBehindNoMatch) {
    EXPECT_THAT(reasons_for_no_match("Vie\u0323\u0302t", "Việt"), ElementsAre(HasSubstr("NFD")));
    EXPECT_THAT(reasons_for_no_match("GATTACA", "tac"), ElementsAre(HasSubstr("letter case")));
    EXPECT_THAT(reasons_for_no_match("caf\xE9", "café"), ElementsAre(HasSubstr("iconv")));
    EXPECT_THAT(reasons_for_no_match(poem, "Kiều"), IsEmpty());
}

TEST(Corpus, RemarksOnOtherAccentsBesideAMatch) {
    EXPECT_THAT(notes_on_accents("Việt Vie\u0323\u0302t", "Việt"), ElementsAre(HasSubstr("also")));
    EXPECT_THAT(notes_on_accents("Việt Viê\u0323t", "Việt"), ElementsAre(HasSubstr("also")));
    EXPECT_THAT(notes_on_accents("Việt Viet Việt", "Việt"), IsEmpty());
    EXPECT_THAT(notes_on_accents("Lê Le\u0302\u0303", "Lê"), IsEmpty());
    EXPECT_THAT(notes_on_accents("banana", "ana"), IsEmpty());
}

}  // namespace
}  // namespace stringlab
