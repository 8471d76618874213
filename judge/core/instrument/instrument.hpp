// Makes plain code tell the runner what it does with letters.
//
// The submission is compiled to assembly without optimisation, so that each test in the source is
// one instruction. A hook goes before each instruction that may copy, compare or compute with a
// letter. The runner then carries each letter's origin through the registers and the memory, so
// nothing is guessed from values. Code that keeps its letters in lab::Char gets no hook at all.
#pragma once

#include <string>
#include <string_view>

namespace stringlab {

/// The assembly that is read is that of x86-64.
#ifdef __x86_64__
inline constexpr bool can_instrument = true;
#else
inline constexpr bool can_instrument = false;
#endif

/// A student's `own` function or program also tests letters for the ends of words and lines, which
/// is no part of its search, and has its globals constructed anew for each case.
enum class CodeKind { skeleton, own };

std::string instrumented(std::string_view source, CodeKind kind = CodeKind::skeleton);

}  // namespace stringlab
