#include "hooks.hpp"

#include <array>
#include <cstddef>
#include <cstring>

#include "../counting/origins.hpp"
#include "../counting/recorder.hpp"

namespace lab::detail {

using stringlab::Hook;
using stringlab::HookCall;
using stringlab::Place;

/// By Place. Instrumented code writes an entry before it reads it; the others are stale. Those of
/// `memory` and `nowhere` never have marks.
[[gnu::used]] std::array<Tags, static_cast<std::size_t>(Place::nowhere) + 1> held asm("lab_held");

namespace {

Tags& held_in(Place place) {
    return held[static_cast<std::size_t>(place)];
}

/// The letter that the whole of a value is, however it was widened.
std::optional<Char> whole_letter(const Tags& tags, std::uint32_t value, int width) {
    if ((tags.marks & 1U) == 0) return std::nullopt;
    const std::uint32_t all = width >= 4 ? UINT32_MAX : Shadow::low_bits(8 * width);
    const auto low = static_cast<std::uint8_t>(value);
    const std::uint32_t with_sign = low < 0x80 ? low : low | ~std::uint32_t{0xFF};
    if ((value & all) != low && (value & all) != (with_sign & all)) return std::nullopt;
    return letter_of(tags.of[0], low);
}

/// One call from instrumented code, with the registers as that code has them.
struct Moment {
    const char* address;
    HookCall call;
    const std::uint64_t* registers;

    std::uint64_t value_of(Place place) const { return registers[static_cast<int>(place)]; }
    const char* address_in(Place place) const {
        return reinterpret_cast<const char*>(value_of(place));  // NOLINT(performance-no-int-to-ptr)
    }

    std::optional<Char> letter_in(Place place) const {
        Tags in_memory;
        if (place == Place::memory) shadow.read(address, 1, in_memory);
        const Tags& tags = place == Place::memory ? in_memory : held_in(place);
        if ((tags.marks & 1U) == 0) return std::nullopt;
        std::uint64_t value = 0;
        if (place == Place::memory) {
            std::memcpy(&value, address, call.width);
        } else {
            value = value_of(place);
        }
        return whole_letter(tags, static_cast<std::uint32_t>(value), call.width);
    }

    void copy() const {
        const Tags& from = held_in(call.second);
        if (call.first == Place::memory) return shadow.write(address, call.width, from);
        Tags& to = held_in(call.first);
        if (call.second == Place::memory) return shadow.read(address, call.width, to);
        to.marks = from.marks & Shadow::low_bits(call.width);
        for (int i = 0; (to.marks >> i) != 0; ++i) to.of[i] = from.of[i];
    }

    void shift_down() const {
        Tags& tags = held_in(call.first);
        tags.marks >>= call.width;
        for (int i = 0; (tags.marks >> i) != 0; ++i) tags.of[i] = tags.of[i + call.width];
    }

    void weigh() const {
        const auto first = letter_in(call.first);
        const auto second = letter_in(call.second);
        const bool is_test = call.hook == Hook::test || call.hook == Hook::order;
        const bool is_difference = call.hook == Hook::subtract && first && second &&
                                   Access::origin(*first) != Access::origin(*second);
        if (first && second && (is_test || is_difference)) {
            return on_comparison(*first, *second, Access::value(*first) == Access::value(*second),
                                 call.hook == Hook::order ? Test::order : Test::equality);
        }
        if (is_test && (first || second)) return on_test_against_number(first ? *first : *second);
        if (first) on_read(*first);
        if (second) on_read(*second);
    }

    void dispatch() const {
        switch (call.hook) {
            case Hook::copy: return copy();
            case Hook::shift_down: return shift_down();
            case Hook::use:
            case Hook::test:
            case Hook::order:
            case Hook::subtract: return weigh();
            case Hook::copy_run:
                return shadow.copy(address_in(Place::rdi), address_in(Place::rsi), run_length());
            case Hook::fill_run: return shadow.wipe(address_in(Place::rdi), run_length());
            case Hook::enter_search: return enter_library_search();
            case Hook::leave_search: return leave_library_search();
        }
    }

    std::size_t run_length() const { return value_of(Place::rcx) * call.width; }
};

}  // namespace

std::optional<Char> passed_letter(Place place, std::int64_t value) {
    const auto letter = whole_letter(held_in(place), static_cast<std::uint32_t>(value), 4);
    held_in(place).marks = 0;  // The next caller may have no hooks.
    return letter;
}

void return_letter(const char* address) {
    shadow.read(address, 1, held_in(Place::rax));
}

/// Takes the place of lab::Char's conversions. The letter is read when its value is used.
extern "C" unsigned char lab_watched_letter(const Char& letter) {
    const std::optional<Tag> tag = tag_of(letter);
    held_in(Place::rax).marks = tag ? 1 : 0;
    held_in(Place::rax).of[0] = tag.value_or(Tag{});
    return Access::value(letter);
}

extern "C" [[gnu::used, gnu::visibility("hidden")]] void lab_on_hook(
    const char* address, HookCall call, const std::uint64_t* registers) {
    Moment{address, call, registers}.dispatch();
}

}  // namespace lab::detail

#ifdef __x86_64__
static_assert(sizeof(lab::detail::Tags) == 132 && offsetof(lab::detail::Tags, marks) == 0);

// The caller has pushed %rdi and then a HookCall, and has put any address in %rdi. Every entry
// leaves the general registers and the flags as they were, and those "with vectors" the vector
// registers too.
//
// Most copies and tests meet no letter. A shortcut sees that from the marks of the two places, and
// goes on to the full entry only if there are any.
asm(R"(
.macro lab_hook_entry name, vectors
    .globl \name
    .type \name, @function
\name:
    .cfi_startproc
    pushq %rbp
    .cfi_def_cfa_offset 16
    .cfi_offset %rbp, -16
    movq %rsp, %rbp
    .cfi_def_cfa_register %rbp
    leaq -400(%rbp), %rsp
    .set lab_slot, -128
    .irp register, rax, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15
        movq %\register, lab_slot(%rbp)
        .set lab_slot, lab_slot + 8
    .endr
    lahf
    seto %al
    movq %rax, -136(%rbp)
    andq $-16, %rsp
    .if \vectors
        .irp number, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
            movaps %xmm\number, 16 * \number(%rsp)
        .endr
    .endif
    movq 24(%rbp), %rax
    movq %rax, -72(%rbp)
    movl 16(%rbp), %esi
    leaq -128(%rbp), %rdx
    call lab_on_hook
    .if \vectors
        .irp number, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
            movaps 16 * \number(%rsp), %xmm\number
        .endr
    .endif
    movq -136(%rbp), %rax
    addb $127, %al
    sahf
    movq -128(%rbp), %rax
    movq -120(%rbp), %rcx
    movq -112(%rbp), %rdx
    movq -80(%rbp), %rsi
    movq -72(%rbp), %rdi
    movq -64(%rbp), %r8
    movq -56(%rbp), %r9
    movq -48(%rbp), %r10
    movq -40(%rbp), %r11
    leave
    .cfi_def_cfa %rsp, 8
    ret $16
    .cfi_endproc
.endm

.macro lab_place_offset at
    movzbl \at(%rsp), %ecx
    imull $132, %ecx
.endm

.macro lab_restore_flags
    addb $127, %al
    sahf
    .irp register, rdx, rcx, rax
        popq %\register
        .cfi_adjust_cfa_offset -8
    .endr
.endm

.macro lab_shortcut name, full, copies, at_address
    .globl \name
    .type \name, @function
\name:
    .cfi_startproc
    .irp register, rax, rcx, rdx
        pushq %\register
        .cfi_adjust_cfa_offset 8
    .endr
    .set lab_first, 33
    .set lab_second, 34
    .set lab_width, 35
    lahf
    seto %al
    .if \at_address
        movq lab_shadow(%rip), %rdx
        testq %rdx, %rdx
        jz 1f
        movq %rdi, %rcx
        shlq $17, %rcx
        shrq $20, %rcx
        movq (%rdx, %rcx), %rdx
        movl %edi, %ecx
        andl $7, %ecx
        shrq %cl, %rdx
        movzbl lab_width(%rsp), %ecx
        negl %ecx
        shlq %cl, %rdx
        testq %rdx, %rdx
        jnz 2f
    .endif
1:  leaq lab_held(%rip), %rdx
    lab_place_offset lab_second
    cmpl $0, (%rdx, %rcx)
    jne 2f
    lab_place_offset lab_first
    .if \copies
        movl $0, (%rdx, %rcx)
    .else
        cmpl $0, (%rdx, %rcx)
        jne 2f
    .endif
    .cfi_remember_state
    lab_restore_flags
    movq 16(%rsp), %rdi
    ret $16
    .cfi_restore_state
2:  lab_restore_flags
    jmp \full
    .cfi_endproc
.endm

.macro lab_hook_entries name, vectors
    lab_hook_entry \name, \vectors
    lab_shortcut \name\()_copy, \name, 1, 0
    lab_shortcut \name\()_copy_at, \name, 1, 1
    lab_shortcut \name\()_weigh, \name, 0, 0
    lab_shortcut \name\()_weigh_at, \name, 0, 1
.endm
    .pushsection .text
    lab_hook_entries lab_hook, 0
    lab_hook_entries lab_hook_with_vectors, 1
    .popsection
)");
#endif
