#include "core/check/experiments.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/advice/table_advice.hpp"
#include "core/forms/build.hpp"
#include "core/kinds/kind.hpp"
#include "core/source/source_clues.hpp"

namespace stringlab {
namespace {

bool end_alike(const SingleRun& one, const SingleRun& other) {
    if (one.fault || other.fault) {
        return one.fault && other.fault && one.fault->kind == other.fault->kind &&
               one.fault->what == other.fault->what;
    }
    return one.recording.positions == other.recording.positions &&
           one.recording.count == other.recording.count &&
           one.recording.facts == other.recording.facts &&
           one.recording.broken == other.recording.broken &&
           one.recording.counts.comparisons == other.recording.counts.comparisons;
}

/// The most pattern positions that one text position is compared with in a row.
std::size_t longest_scan(const Recording& recording) {
    std::size_t longest = 0;
    std::size_t length = 0;
    std::optional<int> position;
    for (const Event& event : recording.events) {
        if (!event.is_comparison()) continue;
        length = std::exchange(position, event.position) == event.position ? length + 1 : 1;
        longest = std::max(longest, length);
    }
    return longest;
}

}  // namespace

SingleRun Experiments::run(const Module& module, const std::string& call, const Input& input) {
    return run_single(expectations_.toolchain(), module,
                      {call, Detail::full, expectations_.options().limits, &allowance_}, input);
}

SingleRun Experiments::run_reference(const Input& input) {
    Toolchain& toolchain = expectations_.toolchain();
    return run_single(toolchain, toolchain.reference(expectations_.exercise()),
                      {stage_.batch.call, Detail::full, reference_limits}, input);
}

std::optional<std::string> Experiments::unset_variable(const Input& failing) {
    const std::string& text = module_.source_text;
    std::vector<Token> suspects = SourceClues(text).unset_variables();
    constexpr std::size_t most_compiles = 2;
    suspects.resize(std::min(suspects.size(), most_compiles));
    for (const Token& variable : suspects) {
        Source mended{module_.source_name, text, module_.headers};
        const auto end = static_cast<std::size_t>(variable.text.data() - text.data());
        mended.bytes.insert(end + variable.text.size(), " = 0");
        const ScratchFolder scratch(scratch_parent(expectations_.toolchain()));
        const auto built =
            build_submission(expectations_.toolchain(), expectations_.exercise(), mended,
                             scratch.path(), expectations_.options().admission);
        const Module* module = std::get_if<Module>(&built);
        if (module == nullptr || module->manner != module_.manner) continue;
        const SingleRun before = run(module_, stage_.batch.call, failing);
        if (end_alike(before, run(*module, stage_.batch.call, failing)) || allowance_.is_spent()) {
            continue;
        }
        return tr(
            "{}:{}: the variable `{}` has no value when you use it. Give it a value where you "
            "declare it.",
            module_.source_name, variable.line, clipped(variable.text, 60));
    }
    return std::nullopt;
}

std::optional<std::string> Experiments::swapped_parameters() {
    if (module_.reading) return std::nullopt;
    const Input usual{"abc", "ccabcbbcbabcaa"};
    const auto finds_all_in = [&](const Input& input) {
        return run(module_, stage_.batch.call, input).recording.positions ==
               naive_search(usual.pattern, usual.text);
    };
    if (!finds_all_in({usual.text, usual.pattern}) || finds_all_in(usual)) return std::nullopt;
    return tr(
        "You search for the text in the pattern. The first parameter of find_all is the "
        "pattern, "
        "and the second is the text. Swap the two.");
}

std::optional<std::string> Experiments::table_convention() {
    if (!stage_.batch.kind->traits.has_pattern_alone()) return std::nullopt;
    std::vector<TablePair> pairs;
    for (const char* pattern : {"abaababaabaabac", "aaabaaaacabcaab"}) {
        const std::vector<Table> expected = run_reference({pattern}).recording.tables;
        const std::vector<Table> given =
            run(module_, stage_.batch.call, {pattern}).recording.tables;
        const auto [right, wrong] = std::ranges::mismatch(expected, given);
        if (right == expected.end() || wrong == given.end()) return std::nullopt;
        if (!pairs.empty() && pairs.front().expected.name != right->name) return std::nullopt;
        pairs.push_back({*right, *wrong});
    }
    return advice_on_table(pairs);
}

std::optional<std::string> Experiments::pattern_scan() {
    // No letter repeats and none is in the text, so only a scan has a reason to stay.
    const Input input{"abcdefgh", std::string(48, 'z')};
    constexpr std::size_t most_of_it = 6;
    if (longest_scan(run(module_, stage_.batch.call, input).recording) < most_of_it ||
        longest_scan(run_reference(input).recording) > 1) {
        return std::nullopt;
    }
    return tr(
        "You scan the pattern to find a text character in it. Each step of that scan is a "
        "comparison. Build the table once, and look the character up in the table.");
}

std::optional<std::string> Experiments::diagnosis() {
    if (stage_.diagnosis.empty()) return std::nullopt;
    const std::string sentence = run(module_, stage_.diagnosis, {}).recording.broken;
    if (sentence.empty()) return std::nullopt;
    return clipped(printable_line(sentence.substr(0, 2000)), 500);
}

}  // namespace stringlab
