// Runs one case in the open, for a debugger. There is no limit on time or memory, and a fault
// aborts the program where it happens.
#include <cstdlib>
#include <iostream>

#include "../counting/recorder.hpp"
#include "../drivers/driver.hpp"
#include "../protocol/wire.hpp"
#include "../terminal_trees/shape_text.hpp"
#include "faults.hpp"
#include "runner.hpp"

// The judge writes these for each program.
extern "C" const unsigned char lab_debug_request[];
extern "C" const std::size_t lab_debug_request_size;
extern "C" const unsigned char lab_debug_heading[];
extern "C" lab::driver::Call* const lab_debug_call;

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" const char* __asan_default_options() {
    return "abort_on_error=1:detect_leaks=0:print_legend=0:alloc_dealloc_mismatch=0:"
           "new_delete_type_mismatch=0:detect_odr_violation=0";
}

extern "C" const char* __ubsan_default_options() {
    return "abort_on_error=1";
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace stringlab::runtime {

OwnMemory::OwnMemory() : was_own_(false) {}
OwnMemory::~OwnMemory() {
    static_cast<void>(was_own_);  // Nobody counts memory here.
}

Stack current_stack() {
    return {};
}

void fail(Fault::Kind kind, const char* what) {
    std::cerr << (kind == Fault::Kind::not_written ? "lab::todo() is called" : what) << '\n';
    std::abort();
}

namespace {

void print_table(const Table& table) {
    std::cout << table.name << ":\n";
    const auto print_row = [](const std::string& label, const std::vector<std::string>& cells) {
        if (cells.empty()) return;
        std::cout << "  " << label;
        for (const std::string& cell : cells) std::cout << '\t' << cell;
        std::cout << '\n';
    };
    print_row("", table.columns);
    for (const Table::Row& row : table.rows) print_row(row.label, row.cells);
}

/// Only the judge reads positions from it. What the code prints has been shown as it ran.
void print_returned(const Output& output) {
    if (output.values.empty() || output.values.front().empty()) return;
    std::cout << "returned:";
    for (const int number : output.values.front()) std::cout << ' ' << number;
    std::cout << '\n';
}

void print_recording(const Recording& recording, bool is_search, bool is_own_code) {
    const std::string& printed = recording.output.printed;
    if (!printed.empty() && printed.back() != '\n') std::cout << '\n';
    for (const Table& table : recording.tables) print_table(table);
    for (const Picture& picture : recording.pictures) {
        std::cout << picture.title << '\n';
        for (const std::string& line : picture_lines(recording, picture)) {
            std::cout << "  " << line << '\n';
        }
    }
    if (is_own_code) {
        print_returned(recording.output);
    } else if (is_search) {
        std::cout << "matches:" << (recording.positions.empty() ? " none" : "");
        for (const int position : recording.positions) std::cout << ' ' << position;
        std::cout << '\n';
    }
    if (is_search) {
        std::cout << "comparisons: " << recording.counts.comparisons
                  << "\nreads: " << recording.counts.reads << '\n';
    }
    for (const std::string& rule : {recording.broken, recording.miscounted}) {
        if (!rule.empty()) std::cout << rule << '\n';
    }
}

void run_debug_case() {
    wire::Reader reader({reinterpret_cast<const char*>(lab_debug_request), lab_debug_request_size});
    const auto request = reader.read<Request>();
    const auto input = reader.read<Input>();
    std::cout << std::unitbuf << lab_debug_heading;

    Recording recording;
    const auto [pattern, text] =
        lab::detail::begin_case(input, Detail::full, recording, request.feed);
    const lab::driver::Input view{pattern, text, input.size, input.operations};
    lab::driver::Report report(view, recording, true);
    try {
        lab_debug_call(view, report);
    } catch (const CaseBroken&) {
        // The recording says which rule.
    }
    lab::detail::end_case();
    print_recording(recording, request.call == "search",
                    !request.feed.items.empty() || !request.feed.lines.empty());
}

}  // namespace
}  // namespace stringlab::runtime

int main() {  // NOLINT(bugprone-exception-escape)
    stringlab::runtime::run_debug_case();
}
