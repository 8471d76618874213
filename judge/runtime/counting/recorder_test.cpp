// The recorder and the shadow by themselves, with no runner, sandbox or sanitizer around them.
#include <gmock/gmock.h>

#include <stdexcept>

// NOLINTBEGIN(bugprone-suspicious-include)
#include "../plain_characters/hooks.cpp"
#include "../plain_characters/shadow.cpp"
#include "origins.cpp"
#include "recorder.cpp"
#include "remarks.cpp"
#include "strings.cpp"
// NOLINTEND(bugprone-suspicious-include)

namespace stringlab::runtime {

OwnMemory::OwnMemory() : was_own_(true) {}
OwnMemory::~OwnMemory() {
    std::ignore = was_own_;
}
void note_moment() {}
void fail(Fault::Kind /*kind*/, const char* what) {
    throw std::runtime_error(what);
}

}  // namespace stringlab::runtime

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __asan_address_is_poisoned(const volatile void* /*address*/) {
    return 0;
}
extern "C" int __sanitizer_install_malloc_and_free_hooks(
    void (* /*allocated*/)(const volatile void*, std::size_t),
    void (* /*freed*/)(const volatile void*)) {
    return 1;
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace lab::detail {
namespace {

class Recorder : public testing::Test {
protected:
    void SetUp() override {
        std::tie(x_, y_) = begin_case(input_, Detail::events, recording_, feed_);
    }
    void TearDown() override { end_case(); }

    const stringlab::Feed feed_{};

    void compare(int index, int position) { std::ignore = x_[index] == y_[position]; }
    const stringlab::Counts& counts() const { return recording_.counts; }

    stringlab::Input input_{"abc", "abxabc"};
    stringlab::Recording recording_;
    String x_;
    String y_;
};

TEST_F(Recorder, KeepsEachComparisonWithItsPositionsAndOutcome) {
    std::ignore = y_[2] == x_[1];
    compare(0, 3);
    using testing::FieldsAre;
    EXPECT_THAT(recording_.events, testing::ElementsAre(FieldsAre(Event::Kind::mismatch, 1, 2),
                                                        FieldsAre(Event::Kind::match, 0, 3)));
}

TEST_F(Recorder, CountsAPairAgainOnlyAfterAnother) {
    for (const int index : {0, 0, 1, 0}) compare(index, index);
    EXPECT_EQ(counts().comparisons, 3U);
}

TEST_F(Recorder, CountsNothingOutsideTheWindowsOrOnATerminator) {
    compare(1, 0);
    compare(0, 4);
    compare(3, 6);
    EXPECT_EQ(counts().comparisons, 0U);
}

TEST_F(Recorder, BooksATestWithinOneStringApart) {
    std::ignore = x_[0] == x_[1];
    std::ignore = y_[0] == y_[1] || y_[1] == y_[2];
    EXPECT_EQ(counts().preprocessing, 1U);
    EXPECT_EQ(counts().text_comparisons, 2U);
    EXPECT_EQ(counts().comparisons, 0U);
}

TEST_F(Recorder, ReadsOnlyTheTextAndOnlyWhileWatching) {
    for (const Char letter : {x_[0], y_[0], y_[0], y_[1]}) on_read(letter);
    set_watching(false);
    on_read(y_[2]);
    EXPECT_EQ(counts().reads, 2U);
}

TEST_F(Recorder, ALibraryMayCompareOneWindowButNotMoveOn) {
    const LibrarySearch search;
    compare(0, 0);
    compare(1, 1);
    EXPECT_EQ(recording_.miscounted, "");
    compare(0, 1);
    EXPECT_THAT(recording_.miscounted, testing::HasSubstr("library"));
}

TEST_F(Recorder, TestsOfOrderAreComparisonsUnlessTheSearchStartsAfterThem) {
    for (const int position : {0, 1, 2}) std::ignore = x_[0] < y_[position];
    EXPECT_EQ(counts().comparisons, 3U);
    compare(2, 2);
    std::ignore = x_[0] < y_[1];
    compare(0, 0);
    EXPECT_EQ(counts().comparisons, 3U);
    EXPECT_EQ(counts().reads, 3U);
}

TEST_F(Recorder, AFewPassesOverTheAlphabetAreFree) {
    for (int test = 0; test < 4 * 256 * 4 + 5; ++test) on_test_against_number(x_[0]);
    EXPECT_EQ(counts().preprocessing, 5U);
}

TEST_F(Recorder, EndsALoopThatDoesNotEnd) {
    const auto spin = [] {
        for (std::uint64_t i = 0; i <= step_limit({"abc", "abxabc"}); ++i) step();
    };
    EXPECT_THROW(spin(), std::runtime_error);
}

TEST_F(Recorder, ACopyKeepsItsOriginUntilItIsWrittenOver) {
    std::string copy = "abc";
    mark_copy(copy.data(), y_.substr(3, 3));
    EXPECT_EQ(Access::position(plain_character(&copy[1])), 4);
    copy[1] = 'z';
    EXPECT_EQ(Access::origin(plain_character(&copy[1])), Origin::none);
}

TEST_F(Recorder, OriginsSurviveACopyOntoItself) {
    std::array<char, 100> bytes{};
    shadow.paint(bytes.data(), 90, {0, true});
    shadow.copy(&bytes[7], bytes.data(), 90);
    for (std::size_t i = 0; i < 90; ++i) {
        Tags tags;
        shadow.read(&bytes.at(7 + i), 1, tags);
        ASSERT_EQ(tags.marks, 1U);
        EXPECT_EQ(std::size_t{tags.of[0].position}, i);
    }
}

TEST_F(Recorder, AWipeTakesJustItsOwnBytes) {
    std::array<char, 64> bytes{};
    for (std::size_t start = 0; start < 9; ++start) {
        for (std::size_t size = 0; size < 20; ++size) {
            shadow.paint(bytes.data(), bytes.size(), {0, true});
            shadow.wipe(&bytes.at(start), size);
            Tags tags;
            shadow.read(bytes.data(), Tags::most, tags);
            ASSERT_EQ(tags.marks, ~(Shadow::low_bits(size) << start));
        }
    }
}

}  // namespace
}  // namespace lab::detail
