#include "core/advice/table_advice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/language.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

/// The submitted entry i + places is the expected entry i plus `added`.
struct Convention {
    int places;
    int added;
    const char* sentence;
};

constexpr std::array conventions{
    Convention{
        0, 1,
        marked("Every entry of {0} is 1 too large. This is the table of books that count from 1. "
               "Subtract 1 from each entry.")},
    Convention{
        0, -1,
        marked("Every entry of {0} is 1 too small. This is the table of books that start at -1. "
               "Add 1 to each entry.")},
    Convention{
        1, 0,
        marked("{0} has the right numbers, but each is one place too far to the right. Your entry "
               "i + 1 must be entry i.")},
    Convention{
        -1, 0,
        marked("{0} has the right numbers, but each is one place too far to the left. Your entry "
               "i must be entry i + 1.")},
    Convention{
        1, 1,
        marked(
            "{0} counts from 1. Each number is 1 too large, and one place too far to the right.")},
    Convention{
        2, 1,
        marked(
            "{0} counts from 1. Each number is 1 too large, and two places too far to the right.")},
    Convention{
        -1, -1,
        marked("{0} follows another book. Each number is 1 too small, and one place too far to the "
               "left.")},
};

bool follows(const TablePair& pair, const Convention& convention) {
    if (pair.expected.rows.size() != 1 || pair.submitted.rows.size() != 1) return false;
    const Lines& expected = pair.expected.rows.front().cells;
    const Lines& submitted = pair.submitted.rows.front().cells;
    const bool is_by_position = !pair.expected.captions.empty();
    if (convention.places == 0 ? expected.size() != submitted.size() : !is_by_position) {
        return false;
    }
    std::ptrdiff_t fitting = 0;
    for (std::ptrdiff_t i = 0; i < std::ssize(expected); ++i) {
        const std::ptrdiff_t place = i + convention.places;
        if (place < 0 || place >= std::ssize(submitted)) continue;
        const auto right = parse_number<int>(expected[static_cast<std::size_t>(i)]);
        const auto given = parse_number<int>(submitted[static_cast<std::size_t>(place)]);
        if (!right || !given || *given != std::int64_t{*right} + convention.added) return false;
        ++fitting;
    }
    return fitting + std::abs(convention.places) >= std::ssize(expected);
}

}  // namespace

std::optional<std::string> advice_on_table(const std::vector<TablePair>& pairs) {
    if (pairs.empty()) return std::nullopt;
    for (const Convention& convention : conventions) {
        if (std::ranges::all_of(pairs,
                                [&](const auto& pair) { return follows(pair, convention); })) {
            return fmt::format(fmt::runtime(convention.sentence), pairs.front().expected.name);
        }
    }
    return std::nullopt;
}

}  // namespace stringlab
