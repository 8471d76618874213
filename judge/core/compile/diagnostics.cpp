#include "core/compile/diagnostics.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/advice/compile_advice.hpp"

namespace stringlab {
namespace {

constexpr std::size_t longest_diagnostic = 200;

struct Diagnostic {
    /// In the student's file, or 0.
    std::size_t line = 0;
    std::string message;
    /// The source line and the caret under it.
    Lines excerpt{};
    std::string notes{};
};

std::size_t submission_line(std::string_view line) {
    for (const std::string_view lead : {"In file included from ", "./"}) {
        if (line.starts_with(lead)) line.remove_prefix(lead.size());
    }
    const std::string place = std::string(submission_file) + ':';
    std::size_t number = 0;
    if (line.starts_with(place)) {
        std::from_chars(line.data() + place.size(), line.data() + line.size(), number);
    }
    return number;
}

/// An error inside a header is placed at the student's line that led to it: g++ names that line
/// before the error, and clang++ after.
std::vector<Diagnostic> parse_errors(const std::string& output) {
    constexpr std::string_view marker = "error: ";
    std::vector<Diagnostic> errors;
    std::size_t latest_line = 0;
    bool in_excerpt = false;
    for (const std::string& line : split(output, '\n')) {
        if (line.starts_with("compilation terminated")) break;
        const std::size_t own_line = submission_line(line);
        if (own_line != 0) latest_line = own_line;
        const std::size_t start = line.find(marker);
        const bool is_heading = !line.starts_with(' ') && contains(line, ": ");
        if (is_heading && start != std::string::npos) {
            if (contains(line, "too many errors")) break;
            // g++ says this of a function whose first parameter has an unknown type, and then why.
            if (!errors.empty() && errors.back().message.ends_with("declared void") &&
                errors.back().line == own_line) {
                errors.pop_back();
            }
            errors.push_back({std::exchange(latest_line, 0), line.substr(start + marker.size())});
            in_excerpt = own_line != 0;
        } else if (in_excerpt && errors.back().excerpt.size() < 2 && own_line == 0) {
            errors.back().excerpt.push_back(line);
        } else {
            in_excerpt = false;
            if (!errors.empty()) errors.back().notes += line + '\n';
            if (!errors.empty() && errors.back().line == 0) errors.back().line = own_line;
        }
    }
    return errors;
}

/// Without the spelling-out of std::string and allocators.
std::string tidied(std::string message) {
    for (std::size_t start = 0; (start = message.find(" {aka ")) != std::string::npos;) {
        message.erase(start, message.find('}', start) - start + 1);
        if (message.size() > 20 * longest_diagnostic) break;
    }
    // Here `pi` is a prefix function, and never the number.
    message = message.substr(0, message.find("; did you mean 'std::numbers::"));
    message = replace_all(std::move(message), "std::__cxx11::", "std::");
    return clipped(printable_line(replace_all(std::move(message), "stringlab_main", "main")),
                   longest_diagnostic);
}

std::optional<CompileError> limit_reached(const Ending& ending) {
    const auto says = [&ending](std::string_view words) { return contains(ending.output, words); };
    if (ending.cause == Ending::Cause::cpu) {
        return CompileError{tr("compiling took more than {} s. Look for a macro, template "
                               "or #include that grows without end.",
                               Compiler::cpu_limit.count()),
                            {},
                            true};
    }
    if (says("out of memory") || says("memory exhausted") || says("Allocation failed")) {
        return CompileError{
            tr("compiling took too much memory. Look for a macro, template or #include that grows "
               "without end.")};
    }
    if (ending.cause == Ending::Cause::file_size || says("File size limit")) {
        return CompileError{tr(
            "the compiled code is larger than 64 MiB. Look for a huge array with initial values.")};
    }
    return std::nullopt;
}

Lines first_lines(const std::string& output) {
    Lines lines = split(output.substr(0, 20 * longest_diagnostic), '\n');
    lines.resize(std::min<std::size_t>(lines.size(), 6));
    for (std::string& line : lines) line = tidied(line);
    return lines;
}

}  // namespace

CompileError explain_compile_failure(const Ending& ending, const Exercise& exercise,
                                     const std::string& name, const std::string& text) {
    if (auto error = limit_reached(ending)) return std::move(*error);
    if (contains(text, std::string(1, '\0'))) {
        return {tr("{} is not a text file. Use the .cpp file with your code.", name)};
    }
    std::vector<Diagnostic> errors = parse_errors(ending.output);
    if (errors.empty()) return {tr("{} does not compile", name), first_lines(ending.output)};
    errors.resize(std::min<std::size_t>(errors.size(), 3));

    const auto place = [&name](std::size_t line) {
        return line == 0 ? name : fmt::format("{}:{}", name, line);
    };
    const Diagnostic& first = errors.front();
    const auto advice = advice_on_error({first.line, first.message, first.notes}, exercise, text);
    CompileError result{advice
                            ? place(advice->line) + ": " +
                                  clipped(printable_line(advice->sentence), 2 * longest_diagnostic)
                            : place(first.line) + ": " + tidied(first.message)};
    for (const Diagnostic& error : errors) {
        result.output.push_back(place(error.line) + ": error: " + tidied(error.message));
        for (const std::string& line : error.excerpt) {
            result.output.push_back(clipped(printable(line), longest_diagnostic));
        }
    }
    return result;
}

bool reports_outside_failure(const std::string& output) {
    // What a source can make the compiler say begins with a file name and a line.
    const std::string first = output.substr(0, output.find('\n'));
    const std::size_t colon = first.find(':');
    if (colon == std::string::npos || !first.substr(colon).starts_with(": ")) return false;
    return contains(first, "Killed") || contains(first, "Terminated") ||
           contains(first, "cannot execute") || contains(first, "Resource temporarily unavailable");
}

}  // namespace stringlab
