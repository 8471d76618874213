#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

std::string input_refusal(const std::string& id, const Lines& items, const std::string& script = "",
                          std::optional<std::int64_t> size = {}) {
    return error_of([&] { operations_input(test_kit().exercise(id), size, items, script); });
}

TEST(Inputs, TheItemsAreInsertedAndThenTheScriptIsDone) {
    const Input input = operations_input(test_kit().exercise("linear-probing"), 11, {"37", "-5"},
                                         "erase 37,  find -5");
    EXPECT_EQ(input.size, 11);
    const std::vector<Operation> expected{{Verb::insert, 37, ""},
                                          {Verb::insert, -5, ""},
                                          {Verb::erase, 37, ""},
                                          {Verb::find, -5, ""}};
    EXPECT_EQ(input.operations, expected);
}

TEST(Inputs, WhatAnExerciseCannotTakeIsNamed) {
    EXPECT_THAT(input_refusal("b-tree", {"2147483648"}), HasSubstr("'2147483648'"));
    EXPECT_THAT(input_refusal("b-tree", {"1"}, "rotate 1"), HasSubstr("'rotate'"));
    EXPECT_THAT(input_refusal("b-tree", {"1"}, "find"), HasSubstr("'find'"));
    EXPECT_THAT(input_refusal("b-tree", {"1"}, "", 1), HasSubstr("order"));
    EXPECT_THAT(input_refusal("b-tree", Lines(10'001, "1")), HasSubstr("10,000"));
    EXPECT_THAT(input_refusal("trie", {"Bell"}), HasSubstr("'Bell'"));
    EXPECT_THAT(input_refusal("optimal-bst", {"-1"}), HasSubstr("weight"));
}

}  // namespace
}  // namespace stringlab
