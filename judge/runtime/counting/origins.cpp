#include "origins.hpp"

#include <map>

#include "../protocol/phrase.hpp"
#include "../runner/faults.hpp"
#include "recorder.hpp"
#include "region.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __asan_address_is_poisoned(const volatile void* address);

namespace lab::detail {
namespace {

struct Side {
    Origin origin;
    Region region{};
    /// As the case gives it. Plain code may write on the region.
    std::string_view given{};
    bool is_exposed = false;
};

Side pattern_side{Origin::pattern};
Side text_side{Origin::text};

struct Copy {
    std::string_view of;
    std::string bytes;
};
/// By the address of the view, or of the side if the view is all of one.
std::map<const void*, Copy> lasting_copies;

Side* side_at(const char* address) {
    if (text_side.region.claims(address)) return &text_side;
    return pattern_side.region.claims(address) ? &pattern_side : nullptr;
}

[[noreturn]] void out_of_range(const Side* side, std::ptrdiff_t size, std::ptrdiff_t index) {
    const char* name = phrase("a string");
    if (side != nullptr && side->region.size() == size) {
        name = side == &pattern_side ? phrase("the pattern") : phrase("the text");
    } else if (side != nullptr) {
        name =
            side == &pattern_side ? phrase("a part of the pattern") : phrase("a part of the text");
    }
    misuse(phrase_n("index {1} is outside {2:s}, which has {0} character",
                    "index {1} is outside {2:s}, which has {0} characters", size, index, name));
}

Char character_of_copy(const char* address) {
    if (__asan_address_is_poisoned(address) != 0) {
        misuse(phrase(
            "this lab::String looks at a string that no longer exists. A lab::String is only a "
            "view, so keep a new string in a std::string"));
    }
    return plain_character(address);
}

}  // namespace

std::pair<String, String> place_strings(std::string_view pattern, std::string_view text) {
    const stringlab::runtime::OwnMemory own;
    lasting_copies.clear();
    shadow.reset();
    // Listings write up to m letters after the text, and two more.
    const std::size_t room = pattern.size() + 64;
    const auto place = [room](Side& side, std::string_view given) {
        side.given = given;
        side.is_exposed = false;
        return side.region.assign(given, room);
    };
    return {place(pattern_side, pattern), place(text_side, text)};
}

Char character_at(const char* address) {
    const Side* side = side_at(address);
    if (side != nullptr) {
        const Region& region = side->region;
        return character_in(region.start(), region.size(), region.index_of(address));
    }
    step();
    return character_of_copy(address);
}

Char character_in(const char* start, std::size_t size, std::ptrdiff_t index) {
    check_index(start, size, index);
    step();
    const bool is_terminator = static_cast<std::size_t>(index) == size;
    const Side* side = side_at(start);
    if (side == nullptr) {
        return is_terminator ? Access::make_char(0, Origin::none, 0, true)
                             : character_of_copy(start + index);
    }
    return Access::make_char(is_terminator ? 0 : start[index], side->origin,
                             static_cast<int>(side->region.index_of(start + index)), is_terminator);
}

const char* address_of(Char letter) {
    if (Access::origin(letter) == Origin::none || Access::is_copy(letter)) {
        misuse(phrase("this character has no address: in place of &s[i], write s + i"));
    }
    const Side& side = Access::origin(letter) == Origin::text ? text_side : pattern_side;
    return side.region.start() + Access::position(letter);
}

void check_index(const char* start, std::size_t size, std::ptrdiff_t index) {
    if (static_cast<std::size_t>(index) <= size) return;
    out_of_range(side_at(start), static_cast<std::ptrdiff_t>(size), index);
}

std::size_t length_from(const char* address) {
    const Side* side = side_at(address);
    if (side == nullptr) return std::char_traits<char>::length(address);
    const std::ptrdiff_t index = side->region.index_of(address);
    check_index(side->region.start(), side->region.size(), index);
    return side->region.size() - index;
}

std::optional<Tag> tag_of(Char letter) {
    if (Access::origin(letter) == Origin::none) return std::nullopt;
    const bool is_text = Access::origin(letter) == Origin::text;
    // The end of any part of a string stands for the end of the whole.
    const std::size_t position = Access::is_terminator(letter)
                                     ? (is_text ? text_side : pattern_side).given.size()
                                     : Access::position(letter);
    return Tag{static_cast<std::uint32_t>(position), is_text};
}

std::optional<Char> letter_of(Tag tag, unsigned char value) {
    const Side& side = tag.is_text != 0 ? text_side : pattern_side;
    const std::size_t size = side.given.size();
    const char original = tag.position < size ? side.given[tag.position] : '\0';
    if (value != static_cast<unsigned char>(original)) return std::nullopt;
    if (tag.position > size) out_of_range(&side, side.region.size(), tag.position);
    return Access::as_copy(
        Access::make_char(value, side.origin, tag.position, tag.position == size));
}

Char plain_character(const char* address) {
    Tags tags;
    shadow.read(address, 1, tags);
    const auto letter = tags.marks != 0 ? letter_of(tags.of[0], *address) : std::nullopt;
    return letter.value_or(Access::make_char(*address, Origin::none, 0, false));
}

char* exposed(const char* address) {
    Side* side = side_at(address);
    if (side != nullptr && !std::exchange(side->is_exposed, true)) {
        const Region& region = side->region;
        shadow.paint(region.start(), region.size() + region.room(), {0, side == &text_side});
    }
    return const_cast<char*>(address);
}

void mark_copy(const char* copy, String original) {
    const std::string_view bytes = Access::bytes(original);
    const Side* side = side_at(bytes.data());
    if (side == nullptr || side->is_exposed) return shadow.copy(copy, bytes.data(), bytes.size());
    const auto start = static_cast<std::uint32_t>(side->region.index_of(bytes.data()));
    shadow.paint(copy, bytes.size(), {start, side == &text_side});
}

const std::string& lasting_copy(const String& view) {
    const stringlab::runtime::OwnMemory own;
    const std::string_view bytes = Access::bytes(view);
    const Side* side = side_at(bytes.data());
    const bool is_whole = side != nullptr && bytes.size() == side->given.size();
    Copy& copy = lasting_copies[is_whole ? static_cast<const void*>(side) : &view];
    if (side == nullptr || copy.of.data() != bytes.data() || copy.of.size() != bytes.size()) {
        copy.of = bytes;
        copy.bytes = bytes;
        mark_copy(copy.bytes.data(), view);
    }
    return copy.bytes;
}

}  // namespace lab::detail
