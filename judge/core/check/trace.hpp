// One input, step by step: the reference, and perhaps a submission beside it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/compile/submission.hpp"
#include "core/verdict/observation.hpp"
#include "core/verdict/result.hpp"
#include "core/verdict/steps.hpp"

namespace stringlab {

/// All its text is printable.
struct Trace {
    /// The exercise's title, or the submission's file.
    std::string name;
    std::vector<Table> tables{};
    std::vector<Step> steps{};
    std::vector<int> matches{};
    Counts counts{};
    /// What cut a call short: a crash, a limit, a broken rule or a function that is not written.
    Lines problems{};
    /// Whether the call that the steps come from ran to its end.
    bool finished = true;
    Lines printed{};
    /// As in CheckResult.
    std::string reading{};
    Reports reports = Reports::positions;
    /// Of a search that reports nothing else.
    std::optional<int> count{};
    /// False for a program that prints a matcher's table, and has no search.
    bool has_search = true;
};

struct TracePair {
    const Exercise* exercise;
    /// The batch that the steps come from.
    Batch batch;
    Input input;
    Trace reference;
    std::optional<Trace> submission{};
    /// Empty without a submission.
    Pairing pairing{};
};

/// Of a search structure: the stage of this name, or else those that are marked `traced`, if any
/// is. Throws UsageError if there is none that takes the input.
std::vector<const Stage*> traced_stages(const Exercise& exercise, const Input& input,
                                        const std::string& name);

/// The name that was asked for. Without one, a program that prints a structure's table is traced in
/// the stage of that table alone.
std::string stage_to_trace(const Exercise& exercise, const Module& module, const std::string& name);

/// Runs every call of the exercise's driver that takes this input; of a search structure, those
/// of its traced stages.
Trace trace_module(Toolchain& toolchain, const Exercise& exercise, const Module& module,
                   const Input& input, Extent extent, const std::string& stage = "");

/// The ready-made tables that the exercise may use, as its givers build them for this pattern.
std::vector<Table> given_tables(Toolchain& toolchain, const Exercise& exercise, const Input& input);

/// The two halves of trace(), for a caller that has further use for the submission's module.
TracePair trace_reference(Toolchain& toolchain, const Exercise& exercise, const Input& input,
                          Extent extent, const std::string& stage);
void trace_beside(TracePair& pair, Toolchain& toolchain, const Module& module, Extent extent,
                  const std::string& stage);

std::variant<TracePair, CompileError> trace(Toolchain& toolchain, const Exercise& exercise,
                                            const std::optional<Source>& source, const Input& input,
                                            Extent extent, const std::string& stage = "");

}  // namespace stringlab
