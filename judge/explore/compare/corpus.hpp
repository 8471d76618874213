// The text that matchers are compared on.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/files.hpp"
#include "base/names.hpp"
#include "explore/compare/fasta.hpp"

namespace stringlab {

inline constexpr std::size_t text_limit = 256 * mebibyte;
inline constexpr std::size_t pattern_limit = 4096;

struct Corpus {
    /// Where it comes from, in a few printable words.
    std::string name;
    std::string bytes;
    /// What was done to the file, in order: "unpacked from gzip".
    std::vector<std::string> steps{};
    /// Empty unless it is FASTA.
    std::vector<FastaRecord> records{};
};

/// `text` unpacks and decodes, and `automatic` also joins what looks like FASTA. `bytes` does
/// nothing.
enum class Reading { automatic, text, fasta, bytes };
template <>
inline constexpr std::array names_of<Reading>{"auto", "text", "fasta", "bytes"};

/// "-" is standard input. Line ends become line feeds, unless the pattern has a carriage return.
/// Throws UsageError past the limit.
Corpus read_corpus(const fs::path& path, Reading reading, std::string_view pattern = {});

/// `length` letters, each of the alphabet's equally likely. If the alphabet is UTF-8, its letters
/// are characters and may take several bytes.
Corpus random_corpus(std::uint64_t length, std::string_view alphabet, std::uint64_t seed);

/// A sentence if the text has the pattern in bytes that a search for it does not find.
std::vector<std::string> notes_on_accents(std::string_view text, std::string_view pattern);
/// Sentences on why a search that finds nothing may not be the one that was meant.
std::vector<std::string> reasons_for_no_match(std::string_view text, std::string_view pattern);

}  // namespace stringlab
