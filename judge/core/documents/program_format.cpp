#include "core/documents/program_format.hpp"

#include <map>

#include "base/language.hpp"
#include "base/lists.hpp"

namespace stringlab {

bool admits_program(const Exercise& exercise, const Admission& admission) {
    return exercise.takes_programs() && is_among(program_form, admission.forms);
}

std::optional<ProgramFormat> table_format(const Exercise& exercise) {
    for (const Stage& stage : exercise.stages) {
        if (!stage.program.empty()) return ProgramFormat{{"text"}, {stage.program}};
    }
    return std::nullopt;
}

ProgramFormat program_format(const Exercise& exercise, const Admission& admission) {
    if (const auto table = table_format(exercise); table && !exercise.is_matcher()) return *table;
    return {admission.input.empty() ? Lines{"text-line", "pattern-line"} : admission.input,
            admission.output.empty() ? Lines{"positions-from-0"} : admission.output};
}

std::string part_in_words(const std::string& part) {
    const std::map<std::string, std::string> words{
        {"text", tr("the text, which has no blanks")},
        {"pattern", tr("the pattern, which has no blanks")},
        {"text-line", tr("the text, which may have blanks")},
        {"pattern-line", tr("the pattern, which may have blanks")},
        {"n", tr("n, the length of the text")},
        {"m", tr("m, the length of the pattern")},
        {"positions-from-0", tr("the position of every match, counted from 0")},
        {"positions-from-1", tr("the position of every match, counted from 1")},
        {"count", tr("the number of matches")},
        {"first-from-0", tr("the position of the first match, counted from 0, or -1 if none")},
        {"first-from-1", tr("the position of the first match, counted from 1, or -1 if none")},
        {"border-table", tr("the length of the longest border of each prefix of the pattern")},
        {"z_array", tr("the n entries of the Z array of the text")},
        {"suffix_array", tr("the n entries of the suffix array")}};
    return words.contains(part) ? words.at(part) : tr("the numbers that `{}` returns", part);
}

}  // namespace stringlab
