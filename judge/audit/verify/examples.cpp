#include "audit/verify/examples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/toml_table.hpp"
#include "core/check/trace.hpp"
#include "core/draw/layout.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

/// "0(1) 1(3)": each window with its comparisons, or with its reads if there are no comparisons.
std::string attempts_figure(const Trace& trace) {
    std::vector<std::string> parts;
    for (const Step& step : attempts_or_readings(trace.steps)) {
        const std::vector<int> work = step.compared().empty() ? step.read() : step.compared();
        parts.push_back(fmt::format("{}({})", step.window.value_or(0), work.size()));
    }
    return join(parts, " ");
}

std::string table_figure(const Trace& trace, const std::string& name) {
    const auto table = std::ranges::find(trace.tables, name, &Table::name);
    if (table == trace.tables.end()) return "no such table";
    std::vector<std::string> rows;
    for (const Table::Row& row : table->rows) rows.emplace_back(trim(join(row.cells, " ")));
    return join(rows, " / ");
}

std::string picture_figure(const Trace& trace) {
    const bool has_one = !trace.steps.empty() && trace.steps.back().picture;
    return has_one ? as_text(trace.steps.back().picture->lines) : "no picture";
}

std::string numbers_figure(const auto& numbers) {
    std::string figure;
    for (const auto number : numbers) {
        figure += (figure.empty() ? "" : " ") + std::to_string(number);
    }
    return figure;
}

Lines verify_example(Toolchain& toolchain, const Exercise& exercise, const TomlTable& example) {
    std::vector<std::string> keys = all_names<Measure>();
    append_lines(keys, exercise.input_kind().traits.toml_keys);
    append_lines(keys, {"first", "variant", "matches", "attempts", "tables", "picture"});
    example.allow_only(keys);
    const Input input = exercise.input_kind().read_toml(exercise, example);
    const Trace trace = trace_module(
        toolchain, exercise, toolchain.reference(exercise, example.string("variant").value_or("")),
        input, example.boolean("first").value_or(false) ? Extent::first_match : Extent::whole_text);

    Lines complaints = trace.problems;
    const auto expect = [&](const std::string& name, const std::string& stated,
                            const std::string& found) {
        if (stated != found) {
            complaints.push_back(fmt::format("{} is {}, not {}", name, found, stated));
        }
    };
    if (example.has("matches")) {
        expect("matches", numbers_figure(example.integers("matches")),
               numbers_figure(trace.matches));
    }
    if (const auto stated = example.string("attempts")) {
        expect("attempts", *stated, attempts_figure(trace));
    }
    if (const auto stated = example.string("picture")) {
        expect("the last picture", '\n' + *stated, '\n' + picture_figure(trace));
    }
    for (const std::string& name : all_names<Measure>()) {
        const auto measure = from_name<Measure>(name);
        const auto stated = example.integer(name);
        if (measure && stated) {
            expect(name, std::to_string(*stated), std::to_string(measured(trace.counts, *measure)));
        }
    }
    const TomlTable tables = example.table("tables");
    for (const std::string& name : tables.keys()) {
        expect(name, tables.required_string(name), table_figure(trace, name));
    }
    return complaints;
}

}  // namespace

Lines verify_examples(Toolchain& toolchain, const Exercise& exercise) {
    const fs::path path = toolchain.kit().find("testdata/examples/" + exercise.id + ".toml");
    if (!fs::exists(path)) return {"testdata/examples/" + exercise.id + ".toml is missing"};
    Lines complaints;
    int number = 0;
    for (const TomlTable& example : TomlTable::read(path).tables("examples")) {
        ++number;
        for (const std::string& complaint : verify_example(toolchain, exercise, example)) {
            complaints.push_back(fmt::format("example {}: {}", number, complaint));
        }
    }
    if (number == 0) complaints.emplace_back("there is no worked example");
    return complaints;
}

}  // namespace stringlab
