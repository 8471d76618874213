// Self-contained pages that step through a run, or play it.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "explore/trace/film.hpp"

namespace stringlab {

std::string trace_page(const Kit& kit, const Film& film);

/// Runs the reference, and the source beside it. Throws UsageError if the input does not suit.
std::variant<std::string, CompileError> input_page(Toolchain& toolchain, const Exercise& exercise,
                                                   const std::optional<Source>& source,
                                                   const Input& input,
                                                   const std::string& stage = "");

/// The failing case of a check of this source, opened at its first difference. Nothing if the
/// result has no failing case. The admission is that of the check.
std::optional<std::string> failure_page(Toolchain& toolchain, const Exercise& exercise,
                                        const Source& source, const CheckResult& result,
                                        const Admission& admission = {});

}  // namespace stringlab
