// What instrumented code tells the runner, just before an instruction that matters to a letter.
#pragma once

#include <cstdint>

namespace stringlab {

/// A general register by its number in the processor, a vector register from 16, or one of these.
enum class Place : std::uint8_t {
    rax,
    rcx,
    rdx,
    rbx,
    rsp,
    rbp,
    rsi,
    rdi,
    r8,
    r9,
    r12 = 12,
    r13,
    r14,
    r15,
    xmm0,
    /// At the address that comes with the call.
    memory = 32,
    /// A constant or a result, which is no letter.
    nowhere
};

enum class Hook : std::uint8_t {
    /// The first place gets the second's value.
    copy,
    /// A register loses its low bytes, which is how a member is taken from a small struct.
    shift_down,
    /// The first place is taken as a number.
    use,
    /// The two places are tested for being equal, or for which is less.
    test,
    order,
    /// One is taken from the other, which tests them if they hold letters of different strings.
    subtract,
    /// `rep movs` and `rep stos`.
    copy_run,
    fill_run,
    /// A search function of the standard library begins or ends.
    enter_search,
    leave_search
};

/// It travels as one 32-bit constant.
struct HookCall {
    Hook hook = Hook::copy;
    Place first = Place::nowhere;
    Place second = Place::nowhere;
    /// In bytes.
    std::uint8_t width = 0;
};

}  // namespace stringlab
