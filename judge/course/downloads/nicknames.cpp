#include "course/downloads/nicknames.hpp"

#include <algorithm>

namespace stringlab {
namespace {

/// The runs of letters, in lower case. "KMPSearch" and "kmp_search" have the same two.
Lines words_of_identifiers(std::string_view text) {
    const auto is_small = [text](std::size_t at) {
        return at < text.size() && text[at] >= 'a' && text[at] <= 'z';
    };
    const auto is_capital = [text](std::size_t at) { return text[at] >= 'A' && text[at] <= 'Z'; };
    Lines words;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (!is_small(i) && !is_capital(i)) continue;
        const bool follows_letter = i > 0 && (is_small(i - 1) || is_capital(i - 1));
        if (!follows_letter || (is_capital(i) && (is_small(i - 1) || is_small(i + 1)))) {
            words.emplace_back();
        }
        words.back() += ascii_lower(text.substr(i, 1));
    }
    return words;
}

/// It cannot be a word or a short variable.
bool is_acronym(const std::string& spelling) {
    return spelling.size() > 2 && spelling.find_first_of("aeiouy") == std::string::npos;
}

}  // namespace

Nicknames::Nicknames(const Lines& ids) {
    for (const std::string& id : ids) {
        const Lines words = split(id, '-');
        Lines whole{join(words, "")};
        Lines brief{words[0]};
        if (words.size() > 1) {
            // Two authors are named in either order.
            whole.push_back(words[1] + words[0]);
            std::string initials;
            for (const std::string& word : words) initials += word.substr(0, 1);
            brief.push_back(initials);
            if (initials.size() == 2) brief.push_back({initials[1], initials[0]});
        }
        for (const std::string& spelling : whole) {
            of_names_[spelling].insert(id);
            of_code_[spelling].insert(id);
        }
        for (const std::string& spelling : brief) {
            of_names_[spelling].insert(id);
            if (is_acronym(spelling)) of_code_[spelling].insert(id);
        }
    }
}

/// The longest spelling wins, so "Knuth-Morris-Pratt" does not also name Morris-Pratt.
Nicknames::Ids Nicknames::spelt_in(std::string_view text, const Spellings& spellings) {
    constexpr std::size_t most_words = 4;
    const Lines words = words_of_identifiers(text);
    Ids ids;
    for (std::size_t start = 0; start < words.size();) {
        const Ids* longest = nullptr;
        std::size_t next = start + 1;
        std::string spelling;
        for (std::size_t i = start; i < std::min(start + most_words, words.size()); ++i) {
            const auto found = spellings.find(spelling += words[i]);
            if (found == spellings.end()) continue;
            longest = &found->second;
            next = i + 1;
        }
        if (longest != nullptr) ids.insert(longest->begin(), longest->end());
        start = next;
    }
    return ids;
}

}  // namespace stringlab
