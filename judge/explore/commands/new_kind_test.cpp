// A kind of input that the judge does not have: two strings and a table of costs. All of it is in
// this file, and the only other step is its place in input_kinds().
#include <fmt/ranges.h>

#include "core/check/trace.hpp"
#include "core/kinds/registry.hpp"
#include "core/kinds/shared/item_kind.hpp"
#include "core/kinds/shared/lists.hpp"
#include "core/kinds/shared/samples.hpp"
#include "explore/commands/input_options.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// The costs are those of inserting, deleting and replacing a letter.
class EditKind : public InputKind {
public:
    EditKind()
        : InputKind({.name = "edits",
                     .toml_keys = {"pattern", "text", "costs"},
                     .own_options = {{"costs", "What each edit costs: 1,1,2"}},
                     .has_pattern = true,
                     .has_text = true}) {}

    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        while (all.size() < 50) {
            const Input strings{drawn_from(random, "xyz", 6), drawn_from(random, "xyz", 9)};
            all.push_back({with_numbers(random_keys(random, 3, 3, 9), strings)});
        }
        return all;
    }

    bool admits(const Batch& /*batch*/, const Input& input) const override {
        return numbers_in(input).size() == 3;
    }

    Edges edges(const Batch& /*batch*/, const Input& input) const override {
        return input.text.empty() ? Edges{Edge::empty_text} : Edges{};
    }

    std::vector<Input> plainer(const Batch& /*batch*/, const Input& input) const override {
        return {with_numbers({1, 1, 1}, {input.pattern, input.text})};
    }

    Input read_toml(const Exercise& /*exercise*/, const TomlTable& table) const override {
        const std::vector<std::int64_t> costs = table.integers("costs");
        return with_numbers({costs.begin(), costs.end()},
                            {table.required_string("pattern"), table.string("text").value_or("")});
    }

    Lines fields(const Exercise& /*exercise*/) const override { return traits.toml_keys; }

    Input read_typed(const Exercise& /*exercise*/, const TypedInput& typed) const override {
        const auto cost = [](const std::string& item) { return read_number(item, "a cost", 1, 9); };
        return with_numbers(mapped<int>(listed_items(typed.text("costs")), cost),
                            {typed.bytes("pattern"), typed.bytes("text")});
    }

    std::string describe(const Batch& /*batch*/, const Input& input) const override {
        return fmt::format("'{}' into '{}' at {}", input.pattern, input.text,
                           fmt::join(numbers_in(input), "/"));
    }

    std::string arguments(const Input& input) const override {
        return fmt::format("-p {} -t {} --costs {}", shell_word(input.pattern),
                           shell_word(input.text), fmt::join(numbers_in(input), ","));
    }
};

constexpr const char* edit_exercise = R"(
title = "Edit distance"
family = "test"
stages = [{name = "distance", points = 10, cases = "edits"}]
cases = [{pattern = "abc", text = "", costs = [5, 7, 9]}]
)";

constexpr const char* edit_header = R"(#pragma once
#include "../lab.hpp"
int edit_distance(lab::String from, lab::String to, std::vector<int> costs);
)";

constexpr const char* edit_skeleton = R"(#include "edit.hpp"
int edit_distance(lab::String, lab::String, std::vector<int>) { lab::todo(); }
)";

constexpr const char* edit_driver = R"(#include "edit.hpp"
#include "driver.hpp"
extern "C" void lab_distance(const lab::driver::Input& input, lab::driver::Report& report) {
    std::vector<int> costs;
    for (const auto& item : input.operations) costs.push_back(item.key);
    report.number("edit_distance", edit_distance(input.pattern, input.text, costs));
}
)";

constexpr const char* edit_reference = R"(#include "edit.hpp"
#include <algorithm>
int edit_distance(lab::String from, lab::String to, std::vector<int> costs) {
    const int m = from.size(), n = to.size();
    std::vector<std::vector<int>> least(m + 1, std::vector<int>(n + 1));
    for (int i = 0; i <= m; ++i) least[i][0] = i * costs[1];
    for (int j = 0; j <= n; ++j) least[0][j] = j * costs[0];
    for (int i = 1; i <= m; ++i) {
        for (int j = 1; j <= n; ++j) {
            const int replacing = from[i - 1] == to[j - 1] ? 0 : costs[2];
            least[i][j] = std::min({least[i][j - 1] + costs[0], least[i - 1][j] + costs[1],
                                    least[i - 1][j - 1] + replacing});
        }
    }
    return least[m][n];
}
)";

class NewKind : public testing::Test {
protected:
    NewKind() {
        input_kinds().push_back(&kind_);
        const fs::path folder = overlay_.path() / "exercises/edit";
        make_folder(folder);
        make_folder(overlay_.path() / "solutions");
        write_file(folder / "exercise.toml", edit_exercise);
        write_file(folder / "edit.hpp", edit_header);
        write_file(folder / "edit.cpp", edit_skeleton);
        write_file(folder / "driver.cpp", edit_driver);
        write_file(overlay_.path() / "solutions/edit.cpp", edit_reference);
    }
    ~NewKind() override { std::erase(input_kinds(), &kind_); }

    const fs::path& overlay() const { return overlay_.path(); }

private:
    EditKind kind_;
    ScratchFolder overlay_;
};

Input from_options(const Exercise& exercise, const std::map<std::string, std::string>& given) {
    InputOptions options;
    for (const Parameter& option : options.parameters()) {
        if (given.contains(option.names)) option.store(given.at(option.names));
    }
    return options.input_for(exercise);
}

TEST_F(NewKind, IsReadFromTheExerciseAndFromTheCommandLine) {
    const Kit kit(overlay());
    const Exercise& exercise = kit.exercise("edit");
    const Input own = with_numbers({5, 7, 9}, {"abc", ""});
    EXPECT_EQ(exercise.cases, std::vector{own});
    EXPECT_EQ(from_options(exercise, {{"-p,--pattern", "abc"}, {"--costs", "5,7,9"}}), own);
    EXPECT_EQ(error_of([&] {
                  from_options(exercise, {{"--keys", "1"}});
              }),
              "edit takes -p, -t, --costs and --stage, not --keys");
    EXPECT_EQ(error_of([&] {
                  from_options(kit.exercise("manacher"), {{"--costs", "1"}});
              }),
              "manacher takes -t and --stage, not --costs");
    EXPECT_EQ(added_cases(exercise, exercise.stages.front().batch, 5).size(), 50);
}

TEST_F(NewKind, IsJudgedShrunkDescribedAndTraced) {
    const Kit kit(overlay());
    Toolchain toolchain(kit);
    const Exercise& exercise = kit.exercise("edit");
    const auto check = [&](const std::string& code) {
        return Examiner(toolchain, exercise, {}).check({"mine.cpp", code}).stages.at(0);
    };
    EXPECT_EQ(check(edit_reference).verdict, Verdict::accepted);

    const Failure failure =
        check(replace_all(edit_reference, ": costs[2]", ": 0")).failure.value_or(Failure{});
    EXPECT_EQ(failure.description, "'a' into 'b' at 1/1/1");
    EXPECT_THAT(failure.replay, HasSubstr("-p a -t b --costs 1,1,1 --stage distance"));

    const StageResult at_edge =
        check(replace_all(edit_reference, "return least", "return n == 0 ? 0 : least"));
    EXPECT_EQ(at_edge.fails_only_on, Edges{Edge::empty_text});

    const Trace trace = trace_module(toolchain, exercise, toolchain.reference(exercise),
                                     exercise.cases.front(), Extent::whole_text);
    EXPECT_THAT(trace.problems, testing::IsEmpty());
    ASSERT_EQ(trace.tables.size(), 1);
    EXPECT_EQ(trace.tables.front().name, "edit_distance");
}

}  // namespace
}  // namespace stringlab
