// Sequences in FASTA: a line that starts with ">" names a record, and the lines below it spell it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

struct FastaRecord {
    /// The first word of its heading.
    std::string name;
    /// Where it begins in the joined text.
    std::size_t start = 0;
};

/// Stands between two records. No sequence holds it, so no match can span them.
inline constexpr char record_separator = '\n';

/// Whether it opens with a heading, and every line of sequence is one word of letters, "*", "-"
/// and ".". A quoted e-mail also opens with ">", and is not taken for FASTA.
bool looks_like_fasta(std::string_view text);

/// Leaves in `text` the sequences alone, without headings, comments or white space.
std::vector<FastaRecord> join_fasta(std::string& text);

}  // namespace stringlab
