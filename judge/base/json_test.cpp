#include "base/json.hpp"

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

TEST(Json, KeepsTheOrderOfKeysAndWritesWholeNumbersPlainly) {
    const Json json{{"z", json_number(10.0)},
                    {"a", {"x", -1, json_number(0.5), true}},
                    {"none", Json()},
                    {"lines", Lines{}},
                    {"seed", UINT64_MAX}};
    EXPECT_EQ(
        json_line(json),
        R"({"z":10,"a":["x",-1,0.5,true],"none":null,"lines":[],"seed":18446744073709551615})");
    EXPECT_EQ(Json::parse(json_text(json)).at("seed").get<std::uint64_t>(), UINT64_MAX);
}

}  // namespace
}  // namespace stringlab
