// lab::driver::Report: a digest of the facts, and tables when the run will be shown.
#include <algorithm>
#include <map>

#include "../counting/recorder.hpp"
#include "../protocol/letters.hpp"
#include "../runner/film.hpp"
#include "../runner/runner.hpp"
#include "driver.hpp"
#include "sketch.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void* __asan_region_is_poisoned(void* start, std::size_t size);

namespace lab::driver {
namespace {

using Strings = std::vector<std::string>;

/// A bijection of the digest, so one differing fact always shows.
inline std::uint64_t with_fact(std::uint64_t digest, std::uint64_t value) {
    const std::uint64_t mixed = (digest + value + 1) * 0x9E3779B97F4A7C15U;
    return mixed ^ (mixed >> 29U);
}

Strings numerals(const auto& values) {
    Strings cells;
    for (const auto value : values) cells.push_back(std::to_string(value));
    return cells;
}

Strings indices(std::size_t count) {
    Strings labels;
    for (std::size_t i = 0; i < count; ++i) labels.push_back(std::to_string(i));
    return labels;
}

/// The letters of a table that are drawn, the last standing for all the others.
struct Letters {
    std::vector<int> shown;
    Strings labels;
};

/// Those of the input, and any whose entry is not the usual one of the remaining letters.
Letters letters_to_draw(const Input& input, const Strings& entries) {
    std::array<bool, alphabet_size> in_input{};
    for (const String string : {input.pattern, input.text}) {
        for (const char letter : bytes(string)) in_input[static_cast<unsigned char>(letter)] = true;
    }
    std::map<std::string, int> frequency;
    int usual = -1;
    for (int letter = 0; letter < alphabet_size; ++letter) {
        if (in_input[letter]) continue;
        const int seen = ++frequency[entries[letter]];
        if (usual < 0 || seen > frequency[entries[usual]]) usual = letter;
    }
    Letters letters;
    for (int letter = 0; letter < alphabet_size; ++letter) {
        if (!in_input[letter] && entries[letter] == entries[usual]) continue;
        letters.shown.push_back(letter);
        letters.labels.push_back(stringlab::letter_name(static_cast<unsigned char>(letter)));
    }
    if (usual >= 0) {
        letters.shown.push_back(usual);
        letters.labels.emplace_back(Table::other);
    }
    return letters;
}

Strings pick(const Strings& entries, const Letters& letters) {
    Strings cells;
    for (const int letter : letters.shown) cells.push_back(entries[letter]);
    return cells;
}

Table letter_table(std::string_view name, const Input& input, const Strings& entries) {
    const Letters letters = letters_to_draw(input, entries);
    return {std::string(name), letters.labels, {}, {{"", pick(entries, letters)}}};
}

std::string joined(const std::vector<int>& values) {
    std::string text;
    for (const int value : values) text += (text.empty() ? "" : ",") + std::to_string(value);
    return text.empty() ? "-" : text;
}

/// Rows of 256 entries, with the columns that letters_to_draw picks.
Table letter_rows(std::string_view name, const Input& input,
                  std::span<const std::vector<int>> rows) {
    Strings columns(alphabet_size);
    for (const auto& row : rows) {
        for (int letter = 0; letter < alphabet_size; ++letter) {
            columns[letter] += std::to_string(row[letter]) + ',';
        }
    }
    const Letters letters = letters_to_draw(input, columns);
    Table table{std::string(name), letters.labels};
    for (const auto& row : rows) {
        table.rows.push_back({std::to_string(table.rows.size()), pick(numerals(row), letters)});
    }
    return table;
}

}  // namespace

std::string_view bytes(String string) {
    return detail::Access::bytes(string);
}

bool alive(const void* address, std::size_t size) {
    constexpr std::uintptr_t first_page = 4096;
    const auto number = reinterpret_cast<std::uintptr_t>(address);
    return number >= first_page && number % alignof(void*) == 0 &&
           __asan_region_is_poisoned(const_cast<void*>(address), size) == nullptr;
}

void deduct_steps() {
    detail::deduct_steps();
}

Unwatched::Unwatched() : was_watching_(detail::set_watching(false)) {}

Unwatched::~Unwatched() {
    detail::set_watching(was_watching_);
}

Report::Report(const Input& input, stringlab::Recording& recording, bool detailed)
    : input_(input), recording_(recording), detailed_(detailed) {}

void Report::positions(std::vector<int> starts) {
    recording_.positions = std::move(starts);
}

void Report::tally(const std::vector<int>& starts) {
    recording_.tally = stringlab::Tally::of(starts);
}

void Report::fact(std::uint64_t value) {
    recording_.facts = with_fact(recording_.facts, value);
}

void Report::facts(std::span<const int> values) {
    // Two at a time and in a register: a table by pairs of letters has 65,536 entries.
    std::uint64_t digest = with_fact(recording_.facts, values.size());
    std::size_t i = 0;
    for (; i + 1 < values.size(); i += 2) {
        digest = with_fact(digest, static_cast<std::uint64_t>(values[i]) << 32U |
                                       static_cast<std::uint32_t>(values[i + 1]));
    }
    recording_.facts = digest;
    if (i < values.size()) fact(static_cast<std::uint64_t>(values[i]));
}

void Report::require_all_letters(std::string_view name, std::size_t size) {
    if (size == alphabet_size) return;
    broken(phrase("{:s} has {} entries, and needs 256: one for each byte value.", name, size));
}

void Report::number(std::string_view name, std::int64_t value) {
    word(name, std::to_string(value));
}

void Report::word(std::string_view name, std::string_view value) {
    fact(value.size());
    for (const char letter : value) fact(static_cast<unsigned char>(letter));
    if (detailed_) table({std::string(name), {}, {}, {{"", {std::string(value)}}}});
}

void Report::list(std::string_view name, std::span<const int> values) {
    facts(values);
    if (detailed_) table({std::string(name), indices(values.size()), {}, {{"", numerals(values)}}});
}

void Report::list(std::string_view name, std::span<const std::uint64_t> values) {
    fact(values.size());
    for (const std::uint64_t value : values) fact(value);
    if (detailed_) table({std::string(name), indices(values.size()), {}, {{"", numerals(values)}}});
}

void Report::by_position(std::string_view name, std::span<const int> values) {
    list(name, values);
    if (!detailed_) return;
    const String letters = input_.pattern.empty() ? input_.text : input_.pattern;
    for (const char letter : bytes(letters).substr(0, values.size())) {
        recording_.tables.back().captions.push_back(
            stringlab::letter_name(static_cast<unsigned char>(letter)));
    }
}

void Report::by_letter(std::string_view name, std::span<const int> values) {
    require_all_letters(name, values.size());
    facts(values);
    if (detailed_) table(letter_table(name, input_, numerals(values)));
}

void Report::lists_by_letter(std::string_view name, std::span<const std::vector<int>> lists) {
    require_all_letters(name, lists.size());
    Strings entries;
    for (const auto& values : lists) {
        facts(values);
        if (detailed_) entries.push_back(joined(values));
    }
    if (detailed_) table(letter_table(name, input_, entries));
}

void Report::bits_by_letter(std::string_view name, std::span<const std::uint64_t> masks,
                            int count) {
    require_all_letters(name, masks.size());
    Strings entries;
    for (const std::uint64_t mask : masks) {
        fact(count >= 64 ? mask : mask & ((std::uint64_t{1} << count) - 1));
        if (detailed_) entries.push_back(stringlab::bit_string(mask, count));
    }
    if (detailed_) table(letter_table(name, input_, entries));
}

void Report::rows_by_letter(std::string_view name, std::span<const std::vector<int>> rows) {
    for (const auto& row : rows) {
        if (row.size() != alphabet_size) {
            require_all_letters(phrase("A row of {}", name), row.size());
        }
        facts(row);
    }
    if (detailed_) table(letter_rows(name, input_, rows));
}

void Report::by_letter_pair(std::string_view name, std::span<const std::vector<int>> rows) {
    require_all_letters(name, rows.size());
    rows_by_letter(name, rows);
    if (!detailed_) return;
    Strings entries;
    for (const auto& row : rows) entries.push_back(joined(row));
    const Letters letters = letters_to_draw(input_, entries);
    std::vector<Table::Row>& drawn = recording_.tables.back().rows;
    const std::vector<Table::Row> all = std::exchange(drawn, {});
    for (std::size_t i = 0; i < letters.shown.size(); ++i) {
        drawn.push_back({letters.labels[i], all[letters.shown[i]].cells});
    }
}

void Report::grid(std::string_view name, std::span<const std::vector<int>> rows) {
    Table drawn{std::string(name)};
    std::size_t width = 0;
    for (const auto& row : rows) {
        facts(row);
        width = std::max(width, row.size());
        if (detailed_) drawn.rows.push_back({std::to_string(drawn.rows.size()), numerals(row)});
    }
    drawn.columns = indices(width);
    table(std::move(drawn));
}

// A debugger counts its calls.
[[gnu::noinline]] void Report::picture(std::string title, std::vector<std::string> lines) {
    if (!detailed_) return;
    recording_.pictures.push_back({std::move(title), std::move(lines)});
    recording_.events.push_back(
        {stringlab::Event::Kind::picture, static_cast<int>(recording_.pictures.size()) - 1, 0});
}

void Report::drawing(std::string title, Drawing&& drawn) {
    if (!detailed_) return;
    picture(std::move(title), std::move(drawn.lines));
    recording_.pictures.back().shape =
        stringlab::runtime::keep_shape(recording_, std::move(drawn.shape));
}

void Report::figure(Automaton& automaton) {
    stringlab::runtime::keep_shape(recording_, automaton.finished());
}

bool Report::filmed() {
    return stringlab::runtime::is_filmed();
}

bool Report::has_room() {
    return stringlab::runtime::film_has_room();
}

void Report::table(Table table) {
    if (detailed_) recording_.tables.push_back(std::move(table));
}

void Report::broken(const std::string& sentence) {
    recording_.broken = sentence;
    throw stringlab::runtime::CaseBroken();
}

void Report::miscounted(const std::string& sentence) {
    if (!recording_.miscounted.empty()) return;
    recording_.miscounted = sentence;
    recording_.miscounted_after = static_cast<std::uint32_t>(recording_.pictures.size());
}

}  // namespace lab::driver
