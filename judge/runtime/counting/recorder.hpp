// Counts and records what the instrumented types report during one case.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "../protocol/protocol.hpp"
#include "access.hpp"

namespace lab::detail {

/// Starts a case, which the arguments must outlive. The strings that it returns are the only ones
/// whose characters are counted.
std::pair<String, String> begin_case(const stringlab::Input& input, stringlab::Detail detail,
                                     stringlab::Recording& recording, const stringlab::Feed& feed);
void end_case();

stringlab::Recording& current_recording();
const stringlab::Feed& current_feed();
/// Whether the case is kept in full detail.
bool is_shown();
/// The steps so far will be taken off those that follow.
void deduct_steps();

/// Returns the former setting.
bool set_watching(bool watching);

/// Ends the case once it has taken far more steps than any algorithm needs.
void step();

enum class Test { equality, order };
void on_comparison(Char left, Char right, bool equal, Test test = Test::equality);
void on_test_against_number(Char letter);
void on_read(Char letter);
void on_key_comparison(int left, int right);
void on_key_read();

void enter_library_search();
void leave_library_search();

/// While one lives, it is the library that compares, and not the submission.
struct LibrarySearch {
    LibrarySearch() { enter_library_search(); }
    LibrarySearch(const LibrarySearch&) = delete;
    LibrarySearch& operator=(const LibrarySearch&) = delete;
    ~LibrarySearch() { leave_library_search(); }
};

/// '\0' and 0 ask for the terminator, but in a loop over all letters they mean NUL.
/// Only the values that the comparison at `site` has met so far can tell the two apart.
bool is_constant_zero(long long plain, const void* site);

/// Ends a case that the submission's parameters cannot hold.
[[noreturn]] void leave_case_out();

/// Each {} takes the next argument.
std::string remark_text(std::string_view format, std::initializer_list<Argument> arguments);

/// Ends the case with a runtime error at the student's current line.
[[noreturn]] void misuse(const std::string& what);

}  // namespace lab::detail
