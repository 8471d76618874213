#include "core/check/growth.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "core/draw/tables.hpp"
#include "core/verdict/rules.hpp"

namespace stringlab {

std::optional<Table> growth_table(Expectations& expectations, const Stage& stage,
                                  const Module& module, Measure measure, Input input) {
    const std::vector<Bound>& bounds = expectations.exercise().bounds;
    const auto bound = std::ranges::find_if(bounds, [&](const Bound& each) {
        return each.measure == measure && each.at_most && !each.reference_only &&
               holds_in(each, stage);
    });
    if (bound == bounds.end()) return std::nullopt;
    const Formula limit = bound->at_most.value_or(Formula());

    // No longer than the statement allows.
    std::size_t longest = 0;
    for (const Case& each : expectations.cases(stage.batch)) {
        longest = std::max(longest, each.input.text.size());
    }
    std::vector<Input> inputs;
    for (; inputs.size() < 3 && input.text.size() <= longest; input.text += input.text) {
        inputs.push_back(input);
    }
    Allowance allowance{Milliseconds(500)};
    const std::vector<Observation> seen =
        expectations.observe_on(module, stage.batch, inputs_of(inputs), &allowance).observations;
    // A repeated text may be an easy one, and then the table would mislead.
    if (seen.size() < 2 || static_cast<double>(measured(seen.back().counts, measure)) <=
                               limit(inputs[seen.size() - 1])) {
        return std::nullopt;
    }

    Table table{marked("the same, with the text repeated"),
                {},
                {},
                {{marked("yours"), {}}, {marked("limit"), {}}}};
    for (std::size_t i = 0; i < seen.size(); ++i) {
        table.columns.push_back("n=" + with_commas(inputs[i].text.size()));
        table.rows[0].cells.push_back(with_commas(measured(seen[i].counts, measure)));
        table.rows[1].cells.push_back(with_commas(static_cast<std::uint64_t>(limit(inputs[i]))));
    }
    return table;
}

}  // namespace stringlab
