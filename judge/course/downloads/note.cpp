#include "course/downloads/note.hpp"

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {

void add_note(Notes& notes, Note::Kind kind, const std::string& text) {
    constexpr std::size_t longest = 1000;
    Note note{kind, clipped(printable_line(text), longest)};
    if (!is_among(note, notes)) notes.push_back(std::move(note));
}

std::string some_of(std::vector<std::string> names) {
    constexpr std::size_t most = 8;
    if (names.size() > most) {
        const std::size_t more = names.size() - most + 1;
        names.resize(most);
        names.back() = tr("{} more", with_commas(more));
    }
    return in_words(names);
}

}  // namespace stringlab
