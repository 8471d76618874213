// What the tests share.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "core/check/examiner.hpp"
#include "core/compile/toolchain.hpp"
#include "core/verdict/result.hpp"

namespace stringlab {

using testing::HasSubstr;
using testing::Not;

/// The kit that the tests were built from.
const Kit& test_kit();
Toolchain& test_toolchain();

/// Judges `code` afresh, as a file named "mine.cpp".
CheckResult check_code(const std::string& id, const std::string& code, CheckOptions options = {});
/// The same for a file of this name.
CheckResult check_source(const std::string& id, const Source& source, CheckOptions options = {});
std::string reference_code(const std::string& id);
/// The reference with every `from` replaced, of which it must have one.
std::string edited_reference(const std::string& id, const std::string& from, const std::string& to);
/// A file of testdata/submissions.
std::string sample_code(const std::string& id, const std::string& name);

/// The input that `trace` reads from these items, and then a script: "find 5, erase 7".
Input operations_input(const Exercise& exercise, std::optional<std::int64_t> size,
                       const Lines& items, const std::string& script);

struct CommandOutcome {
    /// The exit status, or 128 and the signal.
    int status = 0;
    std::string out;
    std::string errors;
};

/// Runs a program with the test's environment and any further NAME=value.
CommandOutcome run_command(const std::vector<std::string>& command, const fs::path& directory = ".",
                           const std::vector<std::string>& variables = {});
/// The same for the judge that was built beside the tests.
CommandOutcome run_stringlab(std::vector<std::string> arguments, const fs::path& directory = ".",
                             const std::vector<std::string>& variables = {});
fs::path stringlab_executable();

/// The lines that hold one of the commonest English words, other than in a title.
Lines english_lines(std::string_view text);

/// The message of the exception that `work` throws, or "" if it throws none.
std::string error_of(const std::function<void()>& work);

void PrintTo(Verdict verdict, std::ostream* out);  // NOLINT(readability-identifier-naming)

}  // namespace stringlab
