#include "base/text.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "base/language.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

std::string initials(std::string_view name) {
    std::string letters;
    for (const std::string& part : split(name, '-')) letters += part.substr(0, 1);
    return letters;
}

}  // namespace

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        parts.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) text += separator;
        text += parts[i];
    }
    return text;
}

std::string in_words(const std::vector<std::string>& parts, std::string_view conjunction) {
    if (parts.size() < 2) return join(parts, "");
    std::string first = parts.front();
    for (std::size_t i = 1; i + 1 < parts.size(); ++i) first = tr("{:s}, {:s}", first, parts[i]);
    return conjunction == "or" ? tr("{:s} or {:s}", first, parts.back())
                               : tr("{:s} and {:s}", first, parts.back());
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
    std::size_t found = text.find(from);
    if (found == std::string::npos) return text;
    std::string replaced;
    std::size_t done = 0;
    for (; found != std::string::npos; found = text.find(from, done)) {
        replaced.append(text, done, found - done).append(to);
        done = found + from.size();
    }
    return replaced.append(text, done);
}

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t start = text.find_first_not_of(blanks);
    if (start == std::string_view::npos) return {};
    return text.substr(start, text.find_last_not_of(blanks) + 1 - start);
}

std::string ascii_lower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

bool is_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

const char* const english_thousand = marked("1,000");

std::string with_commas(std::uint64_t number) {
    return with_thousands_like(looked_up(english_thousand), number);
}

std::string with_thousands_like(std::string_view thousand, std::uint64_t number) {
    const std::string_view separator =
        thousand.size() > 4 ? thousand.substr(1, thousand.size() - 4) : "";
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, separator);
    return digits;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    std::string phrase = with_commas(count) + ' ' + std::string(noun);
    if (count == 1) return phrase;
    if (noun.ends_with("ry")) return phrase.substr(0, phrase.size() - 1) + "ies";
    return phrase + (noun.ends_with("ch") ? "es" : "s");
}

Lines wrap(std::string_view paragraph, std::size_t width) {
    Lines lines;
    for (const std::string& word : split(paragraph, ' ')) {
        if (lines.empty() || display_width(lines.back()) + 1 + display_width(word) > width) {
            lines.push_back(word);
        } else {
            lines.back() += ' ' + word;
        }
    }
    return lines;
}

std::string shell_word(std::string_view text) {
    const auto is_plain = [](unsigned char letter) {
        return std::isalnum(letter) != 0 || contains("_-./,:+@%=", std::string(1, letter));
    };
    if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
    return '\'' + replace_all(std::string(text), "'", "'\\''") + '\'';
}

std::optional<std::string> closest(std::string_view word, const std::vector<std::string>& choices) {
    const std::string typed = replace_all(ascii_lower(word.substr(0, 100)), "_", "-");
    std::optional<std::string> best;
    std::size_t best_distance = std::max<std::size_t>(2, typed.size() / 3) + 1;
    for (const std::string& choice : choices) {
        const bool abbreviates = typed.size() > 1 && initials(choice) == typed;
        const bool begins = typed.size() > 2 && choice.starts_with(typed);
        std::size_t distance = edit_distance(typed, choice);
        if (abbreviates || begins) distance = std::min<std::size_t>(distance, abbreviates ? 0 : 1);
        if (distance < best_distance && distance < typed.size()) {
            best = choice;
            best_distance = distance;
        }
    }
    return best;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& choices) {
    const auto choice = closest(word, choices);
    return choice ? ' ' + tr("Did you mean '{}'?", *choice) : "";
}

}  // namespace stringlab
