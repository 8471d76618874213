#include "core/check/faults.hpp"

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/advice/crash_words.hpp"
#include "core/compile/symbols.hpp"
#include "core/source/outline.hpp"

namespace stringlab {
namespace {

std::string undefined_symbol_sentence(const std::string& loader_error) {
    const std::string symbol = loader_error.substr(loader_error.rfind(' ') + 1);
    return tr("{} is declared and used, but never defined", demangled(symbol));
}

std::string fault_clause(const Fault& fault, const CaseLimits& limits) {
    switch (fault.kind) {
        case Fault::Kind::not_written: return tr("not written yet");
        case Fault::Kind::undefined_symbol: return undefined_symbol_sentence(fault.what);
        case Fault::Kind::steps:
            // The line may be that of a sound loop inside the endless one, or of a helper.
            return tr(
                "the judge stopped your code here. A loop that runs this line does not end, or "
                "takes far too many steps.");
        case Fault::Kind::time:
            if (!fault.what.empty()) break;
            return tr("your code is still running after {:g} s on one case",
                      limits.cpu_ms / 1000.0);
        case Fault::Kind::memory:
            return tr("your code asks for more than {} MiB of memory", limits.memory_mib);
        case Fault::Kind::output:
            return tr("your code prints far too much. Remove the printing from your loops.");
        case Fault::Kind::crash: break;
    }
    if (lacks_return(fault)) return tr("this function ends without a `return`. Return its result.");
    if (auto sentence = crash_in_plain_words(fault.what)) return std::move(*sentence);
    std::string clause = fault.what;
    clause.replace(0, 1, ascii_lower(clause.substr(0, 1)));  // UBSan writes whole sentences.
    return translated(clause);
}

/// As the skeleton has it. `function` is such as "insert(Tree&, lab::Key)".
std::optional<std::string> signature_in(const std::string& skeleton, const std::string& function) {
    const std::size_t open = function.find('(');
    if (open == std::string::npos) return std::nullopt;
    const std::string opening = ' ' + function.substr(0, open + 1);
    const std::string first_type =
        function.substr(open + 1, function.find_first_of(" ,&*<)", open) - open - 1);
    std::optional<std::string> signature;
    for (std::size_t at = 0; (at = skeleton.find(opening, at)) != std::string::npos; ++at) {
        const std::size_t start = skeleton.rfind('\n', at) + 1;
        const std::string found = skeleton.substr(start, skeleton.find(" {", at) - start);
        if (found.starts_with("//") || (signature && !contains(found, first_type))) continue;
        signature = join(wrap(replace_all(found, "\n", " "), found.size()), " ");
    }
    return signature;
}

}  // namespace

bool lacks_return(const Fault& fault) {
    return contains(fault.what, "without returning a value");
}

std::string fault_sentence(Toolchain& toolchain, const Module& module, const Fault& fault,
                           const CaseLimits& limits) {
    const std::string clause =
        clipped(printable_line(fault_clause(fault, limits).substr(0, 2000)), 300);
    const auto line = student_line(toolchain, module, fault.stack);
    return line ? *line + ": " + clause : clause;
}

std::optional<std::string> missing_function_sentence(Toolchain& toolchain, const Exercise& exercise,
                                                     const Module& module, const Fault& fault) {
    if (fault.kind != Fault::Kind::not_written || fault.stack.empty()) return std::nullopt;
    const std::string function = foreign_function(toolchain, module, fault.stack.front());
    const std::string skeleton = read_file(exercise.skeleton());
    const auto signature = signature_in(skeleton, function);
    if (!signature) return std::nullopt;

    const std::string name = function.substr(0, function.find('('));
    Lines own = Outline(module.source_text).defined_names();
    const Lines wanted = Outline(skeleton).defined_names();
    std::erase_if(own, [&](const std::string& other) { return is_among(other, wanted); });
    const auto plain = [](const std::string& word) {
        return ascii_lower(replace_all(word, "_", ""));
    };
    for (const std::string& other : own) {
        if (!closest(plain(other), {plain(name)})) continue;
        return tr("your file has `{}`, but the name must be `{}`. Write: {}", clipped(other, 60),
                  name, *signature);
    }
    return tr("the function `{}` is missing. Write it with this signature: {}", name, *signature);
}

std::optional<std::string> unset_value_sentence(const std::string& message) {
    // What g++ and clang++ put in a local variable, and what the sanitizer puts in new memory.
    constexpr std::array<std::int64_t, 3> fillers{-16'843'010, -1'431'655'766, -1'094'795'586};
    constexpr std::int64_t drift = 300;
    for (const std::string& word : split(replace_all(message, ",", ""), ' ')) {
        const auto number = parse_number<int>(word);
        for (const std::int64_t filler : fillers) {
            if (!number || std::abs(*number - filler) > drift) continue;
            return tr(
                "The number {} comes from a variable or an array entry that has no value yet. Give "
                "it a value before you use it.",
                *number);
        }
    }
    return std::nullopt;
}

Lines printed_lines(const std::string& printed) {
    constexpr std::size_t most_lines = 12;
    Lines lines = split(printable(printed), '\n');
    if (lines.size() > most_lines) {
        lines.resize(most_lines);
        lines.emplace_back("...");
    }
    for (std::string& line : lines) line = clipped(line, 160);
    return lines;
}

}  // namespace stringlab
