// The runner's side of instrumented code: it carries the origins of letters through the registers.
#pragma once

#include <cstdint>
#include <optional>

#include "../counting/access.hpp"
#include "hook_call.hpp"

namespace lab::detail {

/// The letter that instrumented code has just passed in this register, if `value` is one.
std::optional<Char> passed_letter(stringlab::Place place, std::int64_t value);

/// The function that calls this is about to return the byte at this address.
void return_letter(const char* address);

}  // namespace lab::detail
