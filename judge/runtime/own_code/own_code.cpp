#include "own_code.hpp"

#include <csetjmp>
#include <cstdlib>

#include "../counting/access.hpp"
#include "../counting/origins.hpp"
#include "../counting/recorder.hpp"
#include "../protocol/printed_numbers.hpp"
#include "../runner/faults.hpp"
#include "../runner/runner.hpp"
#include "calls.h"
#include "console.hpp"
#include "globals.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void* __asan_region_is_poisoned(void* start, std::size_t size);

namespace lab::own {
namespace {

using stringlab::Feed;
using stringlab::LeftOut;
using stringlab::runtime::OwnMemory;

struct Array {
    std::vector<char> bytes;
    std::size_t entry_size = 0;
};

struct Farewell {
    void (*function)(void*);
    void* argument;
};

struct Run {
    std::string_view pattern;
    std::string_view text;
    /// By slot.
    std::vector<Array> arrays;
    /// The destructors of globals, and what atexit() was given.
    std::vector<Farewell> farewells;
    std::jmp_buf start;
} current;

Feed::Item item_at(int index) {
    return detail::current_feed().items.at(static_cast<std::size_t>(index));
}

/// No search has more matches, and one may leave entry 0 unused.
std::size_t most_entries() {
    return current.text.size() + 2;
}

int entry_of(const void* array, std::size_t entry_size, std::size_t index) {
    std::uint32_t entry = 0;
    std::memcpy(&entry, static_cast<const char*>(array) + index * entry_size,
                std::min(entry_size, sizeof entry));
    return entry_size == sizeof(short) ? static_cast<short>(entry) : static_cast<int>(entry);
}

/// Without the zeros at its end.
void keep_entries(int slot, const void* array, std::size_t entry_size, std::size_t count) {
    while (count > 0 && entry_of(array, entry_size, count - 1) == 0) --count;
    for (std::size_t i = 0; i < count; ++i) lab_keep(slot, entry_of(array, entry_size, i));
}

void say_farewell() {
    while (!current.farewells.empty()) {
        const Farewell last = current.farewells.back();
        current.farewells.pop_back();
        last.function(last.argument);
    }
}

Exit enter(const Code& code) {
    // NOLINTNEXTLINE(cert-err52-cpp): exit() unwinds nothing, and C code cannot be unwound.
    const bool is_left_out = setjmp(current.start) == static_cast<int>(Exit::left_out);
    static bool has_begun = false;
    if (!std::exchange(has_begun, true)) {
        for (Routine* constructor : code.constructors) constructor();
        code.enter();
    }
    say_farewell();
    has_begun = false;
    return is_left_out ? Exit::left_out : Exit::finished;
}

[[noreturn]] void leave_out(LeftOut reason) {
    throw stringlab::runtime::CaseLeftOut{reason};
}

}  // namespace

void run(const Code& code, String pattern, String text) {
    const Feed& feed = detail::current_feed();
    current.pattern = detail::Access::bytes(pattern);
    current.text = detail::Access::bytes(text);
    if (!feed.holds(current.pattern, current.text)) leave_out(LeftOut::letters);
    {
        const OwnMemory own;
        current.arrays.clear();
        current.farewells.clear();
        restore_globals(reinterpret_cast<const void*>(code.enter));
        open_console(pattern, text);
        std::srand(1);  // NOLINT(cert-msc32-c, cert-msc51-cpp)
    }
    if (enter(code) == Exit::left_out) leave_out(LeftOut::size);
    close_console();
    for (int slot = 0; slot < std::ssize(current.arrays); ++slot) {
        const Array& array = current.arrays[slot];
        if (array.bytes.empty()) continue;
        keep_entries(slot, array.bytes.data(), array.entry_size, most_entries());
    }
}

std::vector<int> printed_table(const Code& code, String string) {
    run(code, string, string);
    std::vector<int> table;
    for (const auto& number :
         stringlab::printed_numbers(detail::current_recording().output.answer())) {
        table.push_back(number.value);
    }
    return table;
}

void leave(Exit exit) {
    std::longjmp(current.start, static_cast<int>(exit));  // NOLINT(cert-err52-cpp)
}

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" {

char* lab_string(int index) {
    return detail::exposed(
        (item_at(index) == Feed::Item::text ? current.text : current.pattern).data());
}

long lab_number(int index) {
    return Feed::number(item_at(index), current.pattern, current.text);
}

void* lab_array(int slot, unsigned long entry_size) {
    const OwnMemory own;
    if (slot >= std::ssize(current.arrays)) current.arrays.resize(slot + 1);
    Array& array = current.arrays[slot];
    // It may be meant for a table by letter, or for one over both strings.
    const std::size_t entries = most_entries() + current.pattern.size() + alphabet_size;
    if (array.bytes.empty()) array = {std::vector<char>(entries * entry_size), entry_size};
    return array.bytes.data();
}

char** lab_command_line() {
    static std::array name{'a', '\0'};
    static std::array<char*, 2> words{name.data(), nullptr};
    return words.data();
}

void lab_keep(int slot, long number) {
    const OwnMemory own;
    auto& values = detail::current_recording().output.values;
    if (slot >= std::ssize(values)) values.resize(slot + 1);
    values[slot].push_back(static_cast<int>(number));
}

void lab_keep_array(const void* array, unsigned long entry_size) {
    if (array == nullptr) return;
    std::size_t count = most_entries();
    if (const void* end = __asan_region_is_poisoned(const_cast<void*>(array), count * entry_size)) {
        count = (static_cast<const char*>(end) - static_cast<const char*>(array)) / entry_size;
    }
    keep_entries(0, array, entry_size, count);
}

void lab_keep_place(const void* in_the_text) {
    const auto* place = static_cast<const char*>(in_the_text);
    lab_keep(0, place == nullptr ? -1 : place - current.text.data());
}

[[noreturn]] void __wrap_exit(int /*status*/) {
    leave(Exit::finished);
}
[[noreturn, gnu::alias("__wrap_exit")]] void __wrap__exit(int status);
[[noreturn, gnu::alias("__wrap_exit")]] void __wrap__Exit(int status);

int __wrap___cxa_atexit(void (*function)(void*), void* argument, void* /*module*/) {
    const OwnMemory own;
    current.farewells.push_back({function, argument});
    return 0;
}

int __wrap_atexit(Routine* function) {
    return __wrap___cxa_atexit([](void* routine) { reinterpret_cast<Routine*>(routine)(); },
                               reinterpret_cast<void*>(function), nullptr);
}

}  // extern "C"
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

}  // namespace lab::own
