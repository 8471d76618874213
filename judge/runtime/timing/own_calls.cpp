// Gives the timer a find_all that calls a student's own search function. STRINGLAB_FEED lists what
// that takes, and STRINGLAB_SLOT says which of its values find_all returns, as it is.
#include <array>
#include <deque>
#include <utility>

#include "../own_code/calls.h"
#include "../protocol/feed.hpp"
#include "types.hpp"

#ifndef STRINGLAB_FEED
#define STRINGLAB_FEED 0, 1
#define STRINGLAB_SLOT 0
#endif

extern "C" void lab_enter();

namespace {

using stringlab::Feed;

struct Search {
    std::string_view pattern;
    std::string_view text;
    std::string pattern_copy;
    std::string text_copy;
    /// By slot. They are not cleared between searches, since that would be timed.
    std::deque<std::vector<char>> arrays;
    std::vector<int> kept;
} current;

Feed::Item item_at(int index) {
    constexpr std::array items{STRINGLAB_FEED};
    return static_cast<Feed::Item>(items.at(index));
}

/// As in adapters.hpp, there is room for a sentinel.
void copy_into(std::string& copy, std::string_view bytes) {
    copy = bytes;
    copy.resize(bytes.size() + current.pattern.size() + 4096);
}

}  // namespace

char* lab_string(int index) {
    return (item_at(index) == Feed::Item::text ? current.text_copy : current.pattern_copy).data();
}

long lab_number(int index) {
    return Feed::number(item_at(index), current.pattern, current.text);
}

void* lab_array(int slot, unsigned long entry_size) {
    if (slot >= std::ssize(current.arrays)) current.arrays.resize(slot + 1);
    std::vector<char>& array = current.arrays[slot];
    const std::size_t entries = current.text_copy.size();
    array.resize(std::max(array.size(), entries * entry_size));
    return array.data();
}

void lab_keep(int slot, long number) {
    if (slot == STRINGLAB_SLOT) current.kept.push_back(static_cast<int>(number));
}

/// Without the sanitizer nothing tells where such an array ends, so its search gets no time.
void lab_keep_array(const void* /*array*/, unsigned long /*entry_size*/) {}

void lab_keep_place(const void* in_the_text) {
    const auto* place = static_cast<const char*>(in_the_text);
    lab_keep(0, place == nullptr ? -1 : place - current.text_copy.data());
}

/// The student's function may have this name too, so the timer looks for a wrapper first.
std::vector<int> own_search(lab::String pattern,
                            lab::String text) asm("__wrap__Z8find_allN3lab6StringES0_");
std::vector<int> own_search(lab::String pattern, lab::String text) {
    current.pattern = pattern;
    current.text = text;
    copy_into(current.pattern_copy, pattern);
    copy_into(current.text_copy, text);
    lab_enter();
    return std::exchange(current.kept, {});
}
