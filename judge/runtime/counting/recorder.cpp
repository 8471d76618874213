// The counting rules of docs/counting.md are applied here, as the events arrive.
#include "recorder.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "../protocol/phrase.hpp"
#include "../runner/faults.hpp"
#include "../runner/film.hpp"
#include "../runner/runner.hpp"
#include "origins.hpp"

extern "C" {
/// A submission's code adds to it.
std::int64_t lab_steps = 0;
}

namespace lab::detail {

using stringlab::Detail;
using stringlab::Event;
using stringlab::Fault;

namespace {

/// Beyond this many, events are counted and no longer kept.
constexpr std::size_t most_events = 3'000'000;

struct Latest {
    Event comparison{Event::Kind::mismatch, -1, -2};
    /// The text position that was read or compared.
    std::optional<int> look;
    /// These hold only while nothing else has been counted since.
    std::optional<int> read;
    std::optional<std::pair<int, int>> keys;
    std::optional<std::pair<Origin, std::pair<int, int>>> pair_within;
};

struct State {
    /// n - m.
    std::ptrdiff_t last_window = 0;
    stringlab::Recording* recording = nullptr;
    const stringlab::Feed* feed = nullptr;
    Detail detail = Detail::counts;
    bool watching = false;
    Latest latest;
    /// The slots that this operation has probed, each with its array.
    std::set<std::pair<const void*, std::ptrdiff_t>> probed;
    /// A clock that ticks with each step, and never goes back between cases.
    std::uint64_t time = 0;
    std::uint64_t deadline = UINT64_MAX;
    /// How many of the library's searches are running, and the first window of the outermost.
    int library_searches = 0;
    std::optional<int> library_window;
    bool has_tested_equality = false;
    /// How many more tests of the pattern against numbers are free.
    std::int64_t free_tests = 0;
    /// For each comparison with a plain value in the code, whether that has been 0 in every case.
    std::map<const void*, bool> always_zero;
} state;

/// Far more than any algorithm needs, even with a cubic table; an endless loop meets it quickly.
std::uint64_t step_limit(const stringlab::Input& input) {
    std::uint64_t m = input.pattern.size() + 1;
    const std::uint64_t n = input.text.size() + 1;
    std::uint64_t work = input.operations.size() + static_cast<std::uint64_t>(input.size);
    for (const auto& operation : input.operations) work += operation.word.size();
    if (!input.text.empty()) m += work;  // A dictionary's words are its pattern.
    const std::uint64_t squared = m * m * std::min<std::uint64_t>(m, 1024);
    return 400'000 + 64 * (m * n + squared + work * work + n * std::min<std::uint64_t>(n, 1024));
}

void keep(Event event) {
    auto& events = state.recording->events;
    if (state.detail == Detail::counts || events.size() >= most_events) return;
    if (events.size() == events.capacity()) {
        const stringlab::runtime::OwnMemory own;
        events.reserve(2 * events.size() + 1024);
    }
    events.push_back(event);
    if (state.detail == Detail::full) stringlab::runtime::note_moment();
}

void forget_probes() {
    const stringlab::runtime::OwnMemory own;
    state.probed.clear();
}

void on_look(int position) {
    if (std::exchange(state.latest.look, position) != position) ++state.recording->counts.looks;
}

/// A search that stays in one window is only a way to compare that window.
void on_library_comparison(int window) {
    if (std::exchange(state.library_window, window).value_or(window) == window) return;
    if (!state.recording->miscounted.empty()) return;
    const stringlab::runtime::OwnMemory own;
    state.recording->miscounted = phrase(
        "your answers are right, but a library function such as find, search or strstr does the "
        "search. Write the search yourself");
}

/// Tests of order that come before the search begins were no part of it. Some look for the least
/// and the greatest letter, to size a table.
void take_comparisons_for_reads() {
    stringlab::Counts& counts = state.recording->counts;
    counts.reads += std::exchange(counts.comparisons, 0);
    for (Event& event : state.recording->events) {
        if (event.is_comparison()) event = {Event::Kind::read, 0, event.position};
    }
    state.latest.comparison = Latest().comparison;
}

}  // namespace

std::pair<String, String> begin_case(const stringlab::Input& input, Detail detail,
                                     stringlab::Recording& recording, const stringlab::Feed& feed) {
    state.feed = &feed;
    state.recording = &recording;
    state.detail = detail;
    state.watching = true;
    state.latest = {};
    forget_probes();
    state.deadline = state.time + step_limit(input);
    state.last_window = std::ssize(input.text) - std::ssize(input.pattern);
    state.library_searches = 0;
    state.has_tested_equality = false;
    state.free_tests = 4 * 256 * (std::ssize(input.pattern) + 1);  // Passes over the alphabet.
    lab_steps = 0;
    return place_strings(input.pattern, input.text);
}

stringlab::Recording& current_recording() {
    return *state.recording;
}

const stringlab::Feed& current_feed() {
    return *state.feed;
}

bool is_shown() {
    return state.detail == Detail::full;
}

void deduct_steps() {
    lab_steps = -lab_steps;
}

void end_case() {
    state.recording->counts.steps = std::max<std::int64_t>(lab_steps, 0);
    state.watching = false;
    state.deadline = UINT64_MAX;
}

bool set_watching(bool watching) {
    state.latest.keys.reset();
    forget_probes();
    return std::exchange(state.watching, watching && state.recording != nullptr);
}

void step() {
    if (++state.time < state.deadline) return;
    stringlab::runtime::fail(Fault::Kind::steps, phrase("this loop does not end"));
}

void on_comparison(Char left, Char right, bool equal, Test test) {
    step();
    if (!state.watching || Access::is_terminator(left) || Access::is_terminator(right)) return;
    if (Access::origin(left) == Origin::text) std::swap(left, right);
    const Origin origin = Access::origin(left);
    if (origin == Origin::none || Access::origin(right) == Origin::none) return;

    stringlab::Counts& counts = state.recording->counts;
    const int index = Access::position(left);
    const int position = Access::position(right);
    if (origin == Access::origin(right)) {
        const std::pair<Origin, std::pair<int, int>> pair(origin, std::minmax(index, position));
        if (std::exchange(state.latest.pair_within, pair) == pair) return;
        ++(origin == Origin::pattern ? counts.preprocessing : counts.text_comparisons);
        return;
    }

    on_look(position);
    const int window = position - index;
    if (state.library_searches > 0) on_library_comparison(window);
    if (window < 0 || window > state.last_window) return;
    Event& latest = state.latest.comparison;
    const auto is_repeat = [&] { return latest.index == index && latest.position == position; };
    const bool begins = test == Test::equality && !std::exchange(state.has_tested_equality, true);
    if (begins && window == 0 && counts.comparisons > (is_repeat() ? 1U : 0U)) {
        take_comparisons_for_reads();
    }
    if (is_repeat()) return;
    latest = {equal ? Event::Kind::match : Event::Kind::mismatch, index, position};
    state.latest.read.reset();
    ++counts.comparisons;
    keep(latest);
}

void on_read(Char letter) {
    step();
    if (!state.watching || Access::origin(letter) != Origin::text) return;
    if (Access::is_terminator(letter)) return;

    const int position = Access::position(letter);
    on_look(position);
    if (std::exchange(state.latest.read, position) == position) return;
    ++state.recording->counts.reads;
    keep({Event::Kind::read, 0, position});
}

void on_test_against_number(Char letter) {
    on_read(letter);
    if (!state.watching || Access::origin(letter) != Origin::pattern) return;
    stringlab::Counts& counts = state.recording->counts;
    if (counts.looks == 0 && --state.free_tests < 0) ++counts.preprocessing;
}

void enter_library_search() {
    if (state.library_searches++ == 0) state.library_window.reset();
}

void leave_library_search() {
    --state.library_searches;
}

bool is_constant_zero(long long plain, const void* site) {
    auto known = state.always_zero.find(site);
    if (known == state.always_zero.end()) {
        const stringlab::runtime::OwnMemory own;
        known = state.always_zero.emplace(site, true).first;
    }
    return known->second = known->second && plain == 0;
}

void leave_case_out() {
    throw stringlab::runtime::CaseLeftOut{stringlab::LeftOut::nul};
}

void on_key_comparison(int left, int right) {
    step();
    if (!state.watching) return;
    const std::pair<int, int> pair = std::minmax(left, right);
    if (std::exchange(state.latest.keys, pair) == pair) return;
    ++state.recording->counts.comparisons;
    keep({Event::Kind::keys, left, right});
}

void on_key_read() {
    step();
    if (state.watching) ++state.recording->counts.reads;
}

void probe(const void* array, std::ptrdiff_t slot, std::size_t size) {
    step();
    if (static_cast<std::size_t>(slot) >= size) {
        misuse(phrase("slot {} is outside the array, which has {} slots", slot, size));
    }
    if (!state.watching) return;
    const stringlab::runtime::OwnMemory own;
    if (!state.probed.emplace(array, slot).second) return;
    ++state.recording->counts.probes;
    keep({Event::Kind::probe, static_cast<int>(slot), stringlab::place_id(array)});
}

void explain(int window, const char* format, std::initializer_list<Argument> arguments) {
    if (state.detail != Detail::full || !state.watching) return;
    const stringlab::runtime::OwnMemory own;

    auto& remarks = state.recording->remarks;
    keep({Event::Kind::remark, static_cast<int>(remarks.size()), window});
    remarks.push_back(remark_text(format, arguments));
}

void misuse(const std::string& what) {
    stringlab::runtime::fail(Fault::Kind::crash, what.c_str());
}

}  // namespace lab::detail

void lab::next_read_is_optional(bool is_so) {
    if (!is_so || !detail::state.watching) return;
    stringlab::Recording& recording = *detail::state.recording;
    const stringlab::runtime::OwnMemory own;
    ++recording.counts.optional_reads;
    recording.optional_reads.push_back(static_cast<std::uint32_t>(recording.events.size()));
}

void lab::todo() {
    stringlab::runtime::fail(stringlab::Fault::Kind::not_written, "");
}
