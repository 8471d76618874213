#include "explore/compare/fasta.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace stringlab {
namespace {

/// The next line that is neither empty nor a comment, trimmed. Empty at the end.
std::string_view take_fasta_line(std::string_view& rest) {
    while (!rest.empty()) {
        const auto is_break = [](char byte) { return byte == '\n' || byte == '\r'; };
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if(rest, is_break) - rest.begin());
        const std::string_view line = trim(rest.substr(0, length));
        rest.remove_prefix(std::min(length + 1, rest.size()));
        if (!line.empty() && !line.starts_with(';')) return line;
    }
    return {};
}

bool is_residue(char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z') || letter == '*' ||
           letter == '-' || letter == '.';
}

}  // namespace

bool looks_like_fasta(std::string_view text) {
    if (!take_fasta_line(text).starts_with('>')) return false;
    bool has_sequence = false;
    for (std::string_view line; !(line = take_fasta_line(text)).empty();) {
        if (line.starts_with('>')) continue;
        if (!std::ranges::all_of(line, [](char letter) { return is_residue(letter); })) {
            return false;
        }
        has_sequence = true;
    }
    return has_sequence;
}

std::vector<FastaRecord> join_fasta(std::string& text) {
    std::vector<FastaRecord> records;
    // What is kept never overtakes what is still to be read.
    std::size_t kept = 0;
    std::string_view rest = text;
    for (std::string_view line; !(line = take_fasta_line(rest)).empty();) {
        if (line.starts_with('>')) {
            const std::string_view heading = trim(line.substr(1));
            std::string name(heading.substr(0, heading.find_first_of(" \t")));
            if (!records.empty()) text[kept++] = record_separator;
            records.push_back({std::move(name), kept});
            continue;
        }
        if (records.empty()) records.emplace_back();
        for (const char letter : line) {
            if (letter != ' ' && letter != '\t') text[kept++] = letter;
        }
    }
    text.resize(kept);
    return records;
}

}  // namespace stringlab
