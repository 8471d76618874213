#include "explore/compare/corpus.hpp"

#include <cstdlib>
#include <cstring>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/random.hpp"
#include "base/stop.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "explore/compare/gzip.hpp"

namespace stringlab {
namespace {

using namespace std::string_view_literals;

/// What kind of text it is shows within this many bytes.
constexpr std::size_t opening = std::size_t{1} << 16;

[[noreturn]] void refuse_size(const std::string& name) {
    throw UsageError(
        tr("{} is larger than the limit of {} MiB for a text", name, text_limit / mebibyte));
}

bool looks_binary(std::string_view bytes) {
    return std::ranges::any_of(bytes.substr(0, opening),
                               [](unsigned char byte) { return byte <= '\x06'; });
}

void refuse_other_packing(const Corpus& corpus) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> marks{
        {{"\xFD\x37zXZ\0"sv, "xz"},
         {"BZh91AY&SY"sv, "bzip2"},
         {"\x28\xB5\x2F\xFD"sv, "zstd"},
         {"PK\x03\x04"sv, "zip"}}};
    for (const auto& [mark, format] : marks) {
        if (!corpus.bytes.starts_with(mark)) continue;
        throw UsageError(
            tr("{} is packed with {}: unpack it first, or search it as it is with --read-as bytes",
               corpus.name, format));
    }
}

void decode(Corpus& corpus) {
    if (corpus.bytes.starts_with("\xEF\xBB\xBF")) {
        corpus.bytes.erase(0, 3);
        corpus.steps.emplace_back(tr("byte-order mark dropped"));
        return;
    }
    const bool marked =
        corpus.bytes.starts_with("\xFF\xFE") || corpus.bytes.starts_with("\xFE\xFF");
    if (!marked && !looks_binary(corpus.bytes)) return;
    std::string decoded = without_wide_encoding(corpus.bytes);
    // An array of small numbers also decodes, but not to anything that could be read.
    if (decoded == corpus.bytes || looks_binary(decoded)) return;
    const std::string_view first = std::string_view(corpus.bytes).substr(0, 4);
    const bool wider = first.starts_with("\0\0"sv) || first.ends_with("\0\0"sv);
    corpus.steps.emplace_back(wider ? tr("UTF-32 read as UTF-8") : tr("UTF-16 read as UTF-8"));
    corpus.bytes = std::move(decoded);
}

void unify_line_ends(Corpus& corpus) {
    std::string& text = corpus.bytes;
    if (!contains(text, "\r")) return;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
    corpus.steps.emplace_back(tr("line ends read as \\n"));
}

void join_records(Corpus& corpus, std::string_view pattern) {
    if (pattern.find(record_separator) != std::string_view::npos) {
        throw UsageError(
            tr("{} is FASTA, whose lines are joined, so the pattern cannot hold a line feed; "
               "--read-as text keeps the lines",
               corpus.name));
    }
    corpus.records = join_fasta(corpus.bytes);
    corpus.steps.push_back("FASTA, " + trn("{} record", "{} records", corpus.records.size()));
}

std::vector<std::string_view> letters_of(std::string_view alphabet) {
    const bool characters = is_utf8(alphabet);
    std::vector<std::string_view> letters;
    while (!alphabet.empty()) {
        std::size_t size = 1;
        while (characters && !is_utf8(alphabet.substr(0, size))) ++size;
        letters.push_back(alphabet.substr(0, size));
        alphabet.remove_prefix(size);
    }
    return letters;
}

bool occurs(std::string_view text, std::string_view pattern) {
    return memmem(text.data(), text.size(), pattern.data(), pattern.size()) != nullptr;
}

/// Composed, decomposed, and as Vietnamese keyboards on Windows type it: the tone marks alone
/// apart.
std::vector<std::string> other_spellings(std::string_view pattern) {
    const std::string decomposed = normalised(pattern, NormalForm::decomposed);
    std::string tones_apart;
    std::string tone;
    for (std::size_t i = 0; i < decomposed.size(); ++i) {
        const std::string mark = decomposed.substr(i, 2);
        if (is_among(mark, Lines{"\u0300", "\u0301", "\u0303", "\u0309", "\u0323"})) {
            tone += mark;
            ++i;
            continue;
        }
        const bool starts_letter = decomposed[i] != '\xCC' && (decomposed[i] & 0xC0) != 0x80;
        // The bar keeps the tone from being composed with its letter.
        if (starts_letter && !tone.empty()) tones_apart += '|' + std::exchange(tone, "");
        tones_apart += decomposed[i];
    }
    tones_apart = normalised(tones_apart + '|' + tone, NormalForm::composed);
    std::erase(tones_apart, '|');
    std::vector<std::string> spellings{normalised(pattern, NormalForm::composed), decomposed};
    if (!contains(pattern, "|")) spellings.push_back(tones_apart);
    std::erase(spellings, pattern);
    return spellings;
}

/// Not counting a place where one more accent follows, which makes the last letter another.
bool has_whole_letters(std::string_view text, std::string_view word) {
    while (const void* found = memmem(text.data(), text.size(), word.data(), word.size())) {
        text.remove_prefix(static_cast<std::size_t>(static_cast<const char*>(found) - text.data()) +
                           word.size());
        if (!text.starts_with('\xCC')) return true;
    }
    return false;
}

}  // namespace

Corpus read_corpus(const fs::path& path, Reading reading, std::string_view pattern) {
    const bool piped = path == "-";
    const std::string name = piped ? tr("standard input") : printable_line(path.string());
    std::error_code unknown;
    if (fs::file_size(path, unknown) > text_limit && !unknown) refuse_size(name);
    Corpus corpus{name, read_file(piped ? "/dev/stdin" : path, text_limit)};
    if (reading == Reading::bytes) return corpus;

    if (is_gzip(corpus.bytes)) {
        corpus.bytes = gunzip(corpus.bytes, name, text_limit);
        corpus.steps.emplace_back(tr("unpacked from gzip"));
    }
    refuse_other_packing(corpus);
    decode(corpus);
    if (corpus.bytes.size() > text_limit) refuse_size(tr("{} in UTF-8", name));
    if (reading == Reading::fasta ||
        (reading == Reading::automatic && looks_like_fasta(corpus.bytes))) {
        join_records(corpus, pattern);
    } else if (!looks_binary(corpus.bytes) && !contains(pattern, "\r")) {
        unify_line_ends(corpus);
    }
    return corpus;
}

Corpus random_corpus(std::uint64_t length, std::string_view alphabet, std::uint64_t seed) {
    const std::vector<std::string_view> letters = letters_of(alphabet);
    if (letters.empty()) throw UsageError(tr("the alphabet needs at least one letter"));
    const std::size_t widest = std::ranges::max(letters, {}, &std::string_view::size).size();
    if (length > text_limit / widest) {
        refuse_size(trn("a text of {} letter", "a text of {} letters", length));
    }

    constexpr std::size_t shown = 40;
    Corpus corpus{tr("random over \"{}\", seed {}", clipped(printable_line(alphabet), shown), seed),
                  {}};
    corpus.bytes.reserve(length * widest);
    Random random(seed);
    for (std::uint64_t i = 0; i < length; ++i) {
        if (i % mebibyte == 0) throw_if_stopped();
        for (const char byte : letters[random.below(letters.size())]) corpus.bytes += byte;
    }
    return corpus;
}

std::vector<std::string> notes_on_accents(std::string_view text, std::string_view pattern) {
    const std::vector<std::string> spellings = other_spellings(pattern);
    if (std::ranges::none_of(
            spellings, [text](const auto& other) { return has_whole_letters(text, other); })) {
        return {};
    }
    return {tr(
        "The text also has the pattern with its accents encoded another way (such as NFC and NFD). "
        "Matchers compare bytes, so those places are not matches.")};
}

std::vector<std::string> reasons_for_no_match(std::string_view text, std::string_view pattern) {
    std::vector<std::string> reasons;
    if (!notes_on_accents(text, pattern).empty()) {
        reasons.emplace_back(tr(
            "The text has the pattern with its accents encoded another way (such as NFC and NFD). "
            "Matchers compare bytes, so copy the pattern from the text."));
    }
    std::string capitals(pattern);
    for (char& letter : capitals) {
        if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
    }
    if (occurs(text, capitals) || occurs(text, ascii_lower(pattern))) {
        reasons.emplace_back(
            tr("The text has the pattern in other letter case, which is no match."));
    }
    if (!is_ascii(pattern) && is_utf8(pattern) && !looks_binary(text) && !is_utf8(text)) {
        reasons.emplace_back(tr(
            "The pattern is UTF-8 and the text is not. Convert the file first, for instance with "
            "iconv."));
    }
    return reasons;
}

}  // namespace stringlab
