#include "course/roster/ids.hpp"

#include <algorithm>
#include <cctype>

#include "base/lists.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr std::size_t shortest_id = 5;
constexpr std::size_t longest_id = 24;

bool is_digit_byte(char byte) {
    return byte >= '0' && byte <= '9';
}

bool is_word_byte(char byte) {
    const auto value = static_cast<unsigned char>(byte);
    return value >= 0x80 || std::isalnum(value) != 0;
}

std::size_t digits_in(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, is_digit_byte));
}

bool starts_with_capital(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0xC0) return lead >= 'A' && lead <= 'Z';
    const std::string_view letter = text.substr(0, lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4);
    return normalised(letter, NormalForm::case_folded) != letter;
}

/// A spreadsheet may show the number 20120001 as "20,120,001".
std::string without_grouping(const std::string& id) {
    const std::size_t first = id.find_first_of(",. ");
    if (first > 3) return id;
    const Lines groups = split(id, id[first]);
    const auto is_group = [](const std::string& group) { return group.size() == 3; };
    std::string digits = join(groups, "");
    const bool is_grouped = first > 0 && digits.size() >= shortest_id && is_digits(digits) &&
                            std::all_of(groups.begin() + 1, groups.end(), is_group);
    return is_grouped ? digits : id;
}

}  // namespace

std::string plain_id(std::string_view id) {
    id = trim(id);
    if (id.starts_with('\'')) id.remove_prefix(1);
    if (id.starts_with("=\"") && id.size() > 2 && id.ends_with('"')) {
        id = id.substr(2, id.size() - 3);
    }
    for (const std::string_view tail : {".0", ".00", ",0", ",00"}) {
        if (id.ends_with(tail) && is_digits(id.substr(0, id.size() - tail.size()))) {
            id.remove_suffix(tail.size());
        }
    }
    return std::string(id);
}

std::string id_key(std::string_view id) {
    std::string key = normalised(without_grouping(plain_id(id)), NormalForm::case_folded);
    if (is_digits(key)) key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    return key;
}

Lines words_of(std::string_view text) {
    Lines words{""};
    for (const char byte : text) {
        if (is_word_byte(byte)) {
            words.back() += byte;
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

Lines pieces_of(std::string_view text) {
    Lines pieces;
    for (const std::string& word : words_of(text)) {
        bool after_capital = false;
        for (std::size_t i = 0; i < word.size(); ++i) {
            const bool goes_on = (static_cast<unsigned char>(word[i]) & 0xC0U) == 0x80;
            const bool capital =
                goes_on ? after_capital : starts_with_capital(std::string_view(word).substr(i));
            if (i == 0 || is_digit_byte(word[i]) != is_digit_byte(word[i - 1]) ||
                (capital && !after_capital)) {
                pieces.emplace_back();
            }
            pieces.back() += word[i];
            after_capital = capital;
        }
    }
    return pieces;
}

bool is_student_number(std::string_view word) {
    constexpr std::size_t most_letters = 6;
    return word.size() <= longest_id && is_ascii(word) && std::ranges::all_of(word, is_word_byte) &&
           digits_in(word) >= shortest_id && word.size() - digits_in(word) <= most_letters;
}

Lines student_numbers_in(std::string_view name) {
    Lines numbers;
    const auto add = [&numbers](const std::string& word) {
        if (is_student_number(word) && !is_among(id_key(word), numbers)) {
            numbers.push_back(id_key(word));
        }
    };
    for (const std::string& word : words_of(name)) {
        if (is_student_number(word)) {
            add(word);
        } else {
            std::ranges::for_each(pieces_of(word), add);
        }
    }
    return numbers;
}

Lines possible_ids_in(std::string_view name) {
    const auto splits_digits = [name](std::size_t at) {
        return at > 0 && at < name.size() && is_digit_byte(name[at - 1]) && is_digit_byte(name[at]);
    };
    Lines keys;
    for (std::size_t start = 0; start < name.size(); ++start) {
        if (splits_digits(start) || !is_word_byte(name[start])) continue;
        const std::size_t last = std::min(name.size(), start + longest_id);
        for (std::size_t end = start + shortest_id; end <= last; ++end) {
            const std::string_view part = name.substr(start, end - start);
            // Inside a word, "user1" is too weak a sign, and "b20dccn001" is not.
            const bool stands_alone = (start == 0 || !is_word_byte(name[start - 1])) &&
                                      (end == name.size() || !is_word_byte(name[end]));
            if (!splits_digits(end) && is_ascii(part) &&
                digits_in(part) >= (stands_alone ? 1 : shortest_id)) {
                keys.push_back(id_key(part));
            }
        }
    }
    return keys;
}

}  // namespace stringlab
