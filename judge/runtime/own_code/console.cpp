#include "console.hpp"

#include <ext/stdio_sync_filebuf.h>
#include <unistd.h>

#include <cstdio>
#include <iostream>
#include <optional>

#include "../counting/access.hpp"
#include "../counting/origins.hpp"
#include "../counting/recorder.hpp"
#include "../protocol/phrase.hpp"
#include "../runner/faults.hpp"
#include "own_code.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void* __asan_region_is_poisoned(void* start, std::size_t size);

namespace lab::own {
namespace {

using stringlab::Feed;

/// With its recording, this stays within the limit on the size of the runner's answer.
constexpr std::size_t most_printed = std::size_t{24} << 20;
constexpr int most_reads_after_the_end = 30;

/// How far the case had got when the input ended.
struct End {
    std::size_t printed;
    std::size_t events;
    stringlab::Counts counts;
    int reads_since = 0;
};

class Keyboard : public std::streambuf {
public:
    void fill(const Feed& feed, String pattern, String text) {
        bytes_ = feed.input_for(detail::Access::bytes(pattern), detail::Access::bytes(text));
        setg(bytes_.data(), bytes_.data(), bytes_.data() + bytes_.size());
        last_string_ = text_ = nullptr;
        const char* line = bytes_.data();
        for (const Feed::Item item : feed.lines) {
            if (!Feed::is_string(item)) {
                line = std::strchr(line, '\n') + 1;
                continue;
            }
            const String string = item == Feed::Item::text ? text : pattern;
            detail::mark_copy(line, string);
            if (item == Feed::Item::text) text_ = line;
            last_string_ = line;
            line += string.size() + 1;
        }
    }

    std::string_view rest() const { return {gptr(), egptr()}; }
    void move(std::ptrdiff_t distance) {
        gbump(static_cast<int>(std::max(distance, eback() - gptr())));
    }
    bool awaits_a_string() const { return last_string_ != nullptr && gptr() <= last_string_; }
    bool is_text(std::string_view part) const { return part.data() == text_; }

protected:
    int_type underflow() override {
        note_end_of_input();
        return traits_type::eof();
    }

private:
    std::string bytes_;
    const char* last_string_ = nullptr;
    const char* text_ = nullptr;
};

Keyboard keyboard;
std::optional<End> end_of_input;

struct Notes {
    /// Those of the case that no whole line has brought yet.
    std::size_t letters_to_come = 0;
    bool has_split_a_line = false;
    bool lacks_a_number = false;
} notes;

stringlab::Output& output() {
    return detail::current_recording().output;
}

ssize_t on_print(void* /*cookie*/, const char* bytes, std::size_t size) {
    if (output().printed.size() + size > most_printed) {
        stringlab::runtime::fail(stringlab::Fault::Kind::output, "");
    }
    const stringlab::runtime::OwnMemory own;
    output().printed.append(bytes, size);
    // What a shown case prints must survive a crash.
    return detail::is_shown() ? write(STDOUT_FILENO, bytes, size) : static_cast<ssize_t>(size);
}

std::FILE* screen() {
    static std::FILE* const file = [] {
        std::FILE* made = fopencookie(nullptr, "w", {nullptr, on_print, nullptr, nullptr});
        if (detail::is_shown()) std::setvbuf(made, nullptr, _IONBF, 0);
        return made;
    }();
    return file;
}

std::size_t printed_so_far() {
    std::fflush(screen());
    return output().printed.size();
}

void reset(std::ios& stream, std::streambuf& buffer) {
    stream.exceptions(std::ios::goodbit);
    stream.rdbuf(&buffer);
    stream.flags(std::ios::skipws | std::ios::dec);
    stream.precision(6);
    stream.width(0);
    stream.fill(' ');
}

}  // namespace

void open_console(String pattern, String text) {
    static __gnu_cxx::stdio_sync_filebuf<char> to_screen(screen());
    std::fflush(screen());  // What a case that was left out has printed.
    output() = {};
    stdout = screen();
    keyboard.fill(detail::current_feed(), pattern, text);
    end_of_input.reset();
    notes = {pattern.size() + text.size()};
    reset(std::cin, keyboard);
    reset(std::cout, to_screen);
}

void close_console() {
    std::fflush(screen());
    output().has_read_all = keyboard.awaits_a_string() || notes.lacks_a_number ? 0 : 1;
    output().reads_whole_lines = notes.letters_to_come == 0 && !notes.has_split_a_line ? 1 : 0;
}

std::string_view begin_reading() {
    if (keyboard.awaits_a_string()) output().prompts = static_cast<std::uint32_t>(printed_so_far());
    if (end_of_input && ++end_of_input->reads_since > most_reads_after_the_end) {
        std::fflush(screen());
        stringlab::Recording& recording = detail::current_recording();
        recording.output.printed.resize(end_of_input->printed);
        recording.events.resize(end_of_input->events);
        recording.counts = end_of_input->counts;
        std::erase_if(recording.moments,
                      [](const auto& moment) { return moment.events > end_of_input->events; });
        leave(Exit::finished);
    }
    return keyboard.rest();
}

std::string_view unread() {
    return keyboard.rest();
}

void skip_input(std::ptrdiff_t distance) {
    keyboard.move(distance);
}

void note_whole_line(std::string_view line) {
    const bool is_a_string =
        detail::Access::origin(detail::plain_character(line.data())) != detail::Origin::none;
    if (is_a_string) notes.letters_to_come -= line.size();
}

void note_split_line() {
    notes.has_split_a_line = true;
}

void note_missing_number() {
    notes.lacks_a_number = notes.lacks_a_number || keyboard.awaits_a_string();
}

void note_end_of_input() {
    const stringlab::Recording& recording = detail::current_recording();
    if (!end_of_input) end_of_input = {printed_so_far(), recording.events.size(), recording.counts};
}

bool has_met_end_of_input() {
    return end_of_input.has_value();
}

void mark_as_read(const void* copy, std::string_view part) {
    detail::shadow.copy(copy, part.data(), part.size());
}

void require_room(const char* array, std::size_t size, std::size_t limit, std::string_view part) {
    const std::size_t written = std::min(size, limit);
    const bool overflows = __asan_region_is_poisoned(const_cast<char*>(array), written) != nullptr;
    if (size <= limit && !overflows) return;
    const std::size_t least = keyboard.is_text(part) ? Feed::least_text : Feed::least_pattern;
    if (detail::current_feed().may_lack_room != 0 && part.size() > least) leave(Exit::left_out);
    if (!overflows) return;
    detail::misuse(phrase_n("this array is too small for a string of {} character",
                            "this array is too small for a string of {} characters", part.size()));
}

}  // namespace lab::own
