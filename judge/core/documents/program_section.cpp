#include "core/documents/program_section.hpp"

#include <cctype>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/program_format.hpp"

namespace stringlab {
namespace {

using Numbers = std::vector<int>;

/// The running example stands in for one that is missing, or that not every format can hold.
Input sample_in(const std::string& statement, const Exercise& exercise) {
    Input running{"GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"};
    const std::size_t start = statement.find("stringlab trace " + exercise.id + ' ');
    if (start == std::string::npos) return running;
    const Lines words = split(statement.substr(start, statement.find('\n', start) - start), ' ');
    Input own;
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        if (!std::ranges::all_of(words[i + 1],
                                 [](unsigned char c) { return std::isalnum(c) != 0; })) {
            continue;
        }
        if (words[i] == "-p") own.pattern = words[i + 1];
        if (words[i] == "-t") own.text = words[i + 1];
    }
    const bool has_match = !own.pattern.empty() && contains(own.text, own.pattern);
    return has_match ? own : running;
}

Numbers sample_positions(const Input& sample, int origin) {
    Numbers positions;
    for (std::size_t start = sample.text.find(sample.pattern); start != std::string::npos;
         start = sample.text.find(sample.pattern, start + 1)) {
        positions.push_back(static_cast<int>(start) + origin);
    }
    return positions;
}

Numbers sample_borders(std::string_view pattern) {
    Numbers borders;
    for (std::size_t length = 1; length <= pattern.size(); ++length) {
        std::size_t border = length - 1;
        while (!pattern.substr(0, length).ends_with(pattern.substr(0, border))) --border;
        borders.push_back(static_cast<int>(border));
    }
    return borders;
}

Numbers sample_z_array(std::string_view text) {
    Numbers lengths;
    for (std::size_t start = 0; start < text.size(); ++start) {
        std::size_t length = text.size() - start;
        while (!text.starts_with(text.substr(start, length))) --length;
        lengths.push_back(static_cast<int>(length));
    }
    return lengths;
}

Numbers sample_suffix_array(std::string_view text) {
    Numbers starts(text.size());
    for (std::size_t start = 0; start < text.size(); ++start) {
        std::size_t row = 0;
        for (std::size_t other = 0; other < text.size(); ++other) {
            if (text.substr(other) < text.substr(start)) ++row;
        }
        starts[row] = static_cast<int>(start);
    }
    return starts;
}

/// Empty for a table of an instructor's own.
Numbers sample_numbers(const std::string& part, const Input& sample) {
    if (part == "n") return {static_cast<int>(sample.text.size())};
    if (part == "m") return {static_cast<int>(sample.pattern.size())};
    if (part == "border-table") return sample_borders(sample.pattern);
    if (part == "z_array") return sample_z_array(sample.text);
    if (part == "suffix_array") return sample_suffix_array(sample.text);
    Numbers positions = sample_positions(sample, part.ends_with("-from-1") ? 1 : 0);
    if (part == "count") return {static_cast<int>(positions.size())};
    if (part.starts_with("first-")) return {positions.front()};
    return part.starts_with("positions-") ? positions : Numbers{};
}

std::string sample_line(const std::string& part, const Input& sample) {
    if (part.starts_with("text")) return sample.text;
    if (part.starts_with("pattern")) return sample.pattern;
    const auto digits = [](int number) { return std::to_string(number); };
    return join(mapped<std::string>(sample_numbers(part, sample), digits), " ");
}

/// What stands on each line, and then the sample's lines.
Lines side_paragraphs(const std::string& heading, const std::string& sample_heading,
                      const Lines& parts, const Input& sample) {
    Lines meanings;
    Lines lines;
    for (const std::string& part : parts) {
        meanings.push_back("- " + tr("Line {}: {:s}.", meanings.size() + 1, part_in_words(part)));
        lines.push_back("    " + sample_line(part, sample));
    }
    if (trim(lines.front()).empty()) return {heading, join(meanings, "\n")};
    return {heading, join(meanings, "\n"), sample_heading, join(lines, "\n")};
}

std::string format_text(const ProgramFormat& format, const Input& sample) {
    return join(side_paragraphs(tr("It reads:"), tr("Sample input:"), format.input, sample),
                "\n\n") +
           "\n\n" +
           join(side_paragraphs(tr("It prints, with blanks between the numbers:"),
                                tr("Sample output:"), format.output, sample),
                "\n\n");
}

std::string section_opening(const Admission& admission) {
    if (!admission.admits({})) return admission.in_words();
    const std::string languages = replace_all(join(admission.languages, "/"), "c", "C");
    return tr("In place of the functions above, you may hand in a whole program in {}.", languages);
}

}  // namespace

std::string program_section(const Exercise& exercise, const Admission& admission,
                            const std::string& statement) {
    if (!admits_program(exercise, admission)) return "";
    const Input sample = sample_in(statement, exercise);
    const bool is_fixed = !admission.input.empty() || !admission.output.empty();
    Lines paragraphs{"## " + tr("As a whole program"), section_opening(admission)};
    if (!exercise.is_matcher()) {
        paragraphs.push_back(
            tr("This is the format of Library Checker. A program earns the points of this one "
               "table."));
    }
    paragraphs.push_back(format_text(program_format(exercise, admission), sample));
    if (exercise.is_matcher() && !is_fixed) {
        paragraphs.push_back(
            tr("The judge also understands other usual formats, such as the "
               "pattern first or positions from 1. It says how it read yours."));
    }
    if (const auto table = table_format(exercise); table && exercise.is_matcher() && !is_fixed) {
        paragraphs.push_back(tr("A program may also have the format of Library Checker."));
        paragraphs.push_back(format_text(*table, {"", ascii_lower(sample.pattern)}));
    }
    return join(paragraphs, "\n\n") + '\n';
}

}  // namespace stringlab
