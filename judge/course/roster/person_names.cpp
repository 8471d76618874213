#include "course/roster/person_names.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "course/downloads/file_names.hpp"
#include "course/roster/ids.hpp"

namespace stringlab {

std::string exact_name_key(std::string_view name) {
    if (is_ascii(name)) return folded(name);
    std::string key = normalised(folded(name), NormalForm::decomposed);
    for (const std::string tone : {"\u0300", "\u0301", "\u0303", "\u0309", "\u0323"}) {
        for (const std::string vowels : {"oa", "oe", "uy"}) {
            key = replace_all(key, vowels + tone, vowels[0] + tone + vowels[1]);
        }
    }
    return key;
}

std::string loose_name_key(std::string_view name) {
    return is_ascii(name) ? folded(name) : folded(without_accents(name));
}

Lines loose_words(std::string_view name) {
    Lines words = pieces_of(name);
    for (std::string& word : words) word = loose_name_key(word);
    return words;
}

bool may_be_one_person(std::string_view left, std::string_view right) {
    if (std::ranges::is_permutation(loose_name_key(left), loose_name_key(right))) return true;
    Lines fewer = loose_words(left);
    Lines more = loose_words(right);
    if (fewer.size() > more.size()) std::swap(fewer, more);
    std::ranges::sort(fewer);
    std::ranges::sort(more);
    return fewer.size() > 1 && std::ranges::includes(more, fewer);
}

bool is_filler_word(const std::string& word) {
    static const Lines fillers{"lab",  "hw",   "homework", "assignment", "exercise",   "ex",
                               "task", "week", "final",    "v",          "submission", "copy",
                               "new",  "old",  "late",     "bai",        "tap",        "baitap",
                               "bt",   "btvn", "btl",      "th",         "mssv",       "sv",
                               "nop",  "cau",  "main",     "code",       "src",        "id"};
    return is_among(word, fillers);
}

}  // namespace stringlab
