#include "base/json_value.hpp"

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(JsonValue, KeepsTheOrderOfKeysAndWritesWholeNumbersPlainly) {
    const JsonValue value = JsonValue::object({{"z", 10.0},
                                               {"a", JsonValue::array({"x", -1, 0.5, true})},
                                               {"none", JsonValue()},
                                               {"lines", Lines{}},
                                               {"seed", UINT64_MAX}});
    EXPECT_EQ(
        replace_all(replace_all(value.text(), " ", ""), "\n", ""),
        R"({"z":10,"a":["x",-1,0.5,true],"none":null,"lines":[],"seed":18446744073709551615})");
    EXPECT_EQ(JsonValue::parse(value.text()).at("seed").as_count(), UINT64_MAX);
}

TEST(JsonValue, APartOutlivesTheWhole) {
    const JsonValue part = JsonValue::parse(R"({"a": {"b": ["c", "d"]}})").at("a");
    EXPECT_EQ(part.at("b").as_strings(), (Lines{"c", "d"}));
    EXPECT_EQ(part.at("e", 7).as_int(), 7);
    EXPECT_FALSE(part.find("e"));
}

TEST(JsonValue, ThrowsForAMissingKeyOrAnotherType) {
    const JsonValue value = JsonValue::parse(R"({"a": 1})");
    EXPECT_THROW(value.at("b"), std::exception);
    EXPECT_THROW(value.at("a").as_string(), std::exception);
    EXPECT_THROW(value.items(), std::exception);
    EXPECT_THROW(value.at("a").members(), std::exception);
    EXPECT_THROW(JsonValue::parse("{"), std::exception);
}

}  // namespace
}  // namespace stringlab
