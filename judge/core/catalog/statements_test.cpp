// What the statements say of the cases, the types and the hints.
#include <map>

#include "core/cases/cases.hpp"
#include "core/kinds/registry.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using Range = std::pair<std::int64_t, std::int64_t>;
using Ranges = std::map<std::string, Range>;

Ranges stated_limits(const Exercise& exercise) {
    const std::string statement = read_file(exercise.statement());
    Ranges limits;
    const std::size_t start = std::min(statement.find("## Limits"), statement.size());
    for (const std::string& line :
         split(statement.substr(start, statement.find("\n## ", start) - start), '\n')) {
        const Lines cells = split(line, '|');
        if (cells.size() != 4) continue;
        const auto number = [](const std::string& cell) {
            return parse_number<std::int64_t>(replace_all(std::string(trim(cell)), ",", ""));
        };
        const auto from = number(cells[2]);
        const auto to = number(cells[3]);
        if (from && to) limits[std::string(trim(cells[1]))] = {*from, *to};
    }
    return limits;
}

void widen(Ranges& ranges, const std::string& what, std::int64_t value) {
    Range& range = ranges.emplace(what, Range{value, value}).first->second;
    range = {std::min(range.first, value), std::max(range.second, value)};
}

void widen(Ranges& ranges, const Batch& batch, const Input& input) {
    if (batch.kind->traits.has_pattern) {
        widen(ranges, "m, the length of the pattern", std::ssize(input.pattern));
    }
    if (batch.kind->traits.has_text) {
        widen(ranges, "n, the length of the text", std::ssize(input.text));
    }
    if (const std::string letters = input.pattern + input.text; !letters.empty()) {
        const auto [least, most] = std::ranges::minmax(letters, std::less<unsigned char>());
        for (const unsigned char letter : {least, most}) {
            widen(ranges, "a letter, as a byte", letter);
        }
    }
    if (batch.kind == &dictionaries_kind()) {
        widen(ranges, "the number of words", std::ssize(input.operations));
        widen(ranges, "m, the length of all words together",
              static_cast<std::int64_t>(Formula{.m = 1}(input)));
    }
    if (input.size != 0) widen(ranges, "the " + batch.sizes.name, input.size);
    for (const Operation& operation : input.operations) {
        if (!operation.word.empty()) {
            widen(ranges, "the length of a word", std::ssize(operation.word));
        } else {
            widen(ranges, batch.kind == &weights_kind() ? "a weight" : "a key", operation.key);
        }
    }
    if (batch.kind->traits.has_strings() || batch.kind == &numbers_kind()) return;
    widen(ranges,
          batch.kind == &weights_kind() ? "n, the number of keys" : "insertions in one case",
          std::ranges::count(input.operations, Verb::insert, &Operation::verb));
}

TEST(Statements, GiveTheLimitsThatTheCasesReachAndKeep) {
    const Batch searches{"search", &searches_kind()};
    Ranges of_matchers;
    for (const Case& each : cases_for({}, searches, 1)) widen(of_matchers, searches, each.input);
    std::uint64_t seed = 0;
    for (const Exercise* exercise : test_kit().exercises()) {
        Ranges reached;
        if (!exercise->is_traced_by_stage()) reached = of_matchers;
        for (const Batch& batch : exercise->batches()) {
            if (!exercise->is_traced_by_stage()) {
                for (const Input& own : exercise->cases) widen(reached, searches, own);
                break;
            }
            for (const Case& each : cases_for(*exercise, batch, ++seed)) {
                widen(reached, batch, each.input);
            }
        }
        EXPECT_EQ(stated_limits(*exercise), reached) << exercise->id;
    }
}

TEST(Statements, AndSkeletonsShowTheTypesOfTheHeader) {
    int shown = 0;
    for (const Exercise* exercise : test_kit().exercises()) {
        bool in_struct = false;
        for (const std::string& line : split(read_file(exercise->header()), '\n')) {
            in_struct = line.starts_with("struct ") || (in_struct && line != "};");
            const bool declares =
                in_struct || line.starts_with("using ") || line.starts_with("enum ");
            if (!declares || contains(line, "///")) continue;
            EXPECT_TRUE(contains(read_file(exercise->statement()), line)) << exercise->id << line;
            EXPECT_TRUE(contains(read_file(exercise->skeleton()), line)) << exercise->id << line;
            ++shown;
        }
    }
    EXPECT_GT(shown, 50);
}

TEST(Hints, AreThereForEveryStage) {
    for (const Exercise* exercise : test_kit().exercises()) {
        for (const Stage& stage : exercise->stages) {
            EXPECT_FALSE(exercise->hints_about(stage.name).empty())
                << exercise->id << ' ' << stage.name;
        }
        EXPECT_EQ(exercise->hints_about("").size(), exercise->hints.size());
    }
}

TEST(Cases, ShowANumberThatIsKeptInAByte) {
    for (const auto& [id, from, to] :
         {std::array<const char*, 3>{"quick-search", "window += shift;",
                                     "window += std::min(shift, 255);"},
          {"two-way", "window += shift;", "window += std::min(shift, 255);"}}) {
        const CheckResult result = check_code(id, edited_reference(id, from, to));
        EXPECT_EQ(result.verdict(), Verdict::wrong_count) << id;
        EXPECT_EQ(result.stages.back().fails_only_on, Edges{Edge::long_pattern}) << id;
    }
}

}  // namespace
}  // namespace stringlab
