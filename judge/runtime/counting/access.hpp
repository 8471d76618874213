// The runtime's way into the private parts of the instrumented types.
#pragma once

#include "lab.hpp"

namespace lab::detail {

struct Access {
    static Char make_char(unsigned char value, Origin origin, int position, bool terminator) {
        Char letter;
        letter.value_ = value;
        letter.origin_ = origin;
        letter.position_ = position;
        letter.terminator_ = terminator;
        return letter;
    }
    static Char as_copy(Char letter) {
        letter.copy_ = true;
        return letter;
    }
    static Pointer make_pointer(const char* address) {
        Pointer pointer;
        pointer.address_ = address;
        return pointer;
    }
    static unsigned char value(Char letter) { return letter.value_; }
    static Origin origin(Char letter) { return letter.origin_; }
    static int position(Char letter) { return letter.position_; }
    static bool is_terminator(Char letter) { return letter.terminator_; }
    static bool is_copy(Char letter) { return letter.copy_; }
    static const char* address(Pointer pointer) { return pointer.address_; }
    static std::string_view bytes(String string) { return {string.address_, string.size_}; }
    static int value(Key key) { return key.value_; }
    template <class Slot>
    static const std::vector<Slot>& slots(const Slots<Slot>& array) {
        return array.slots_;
    }
};

}  // namespace lab::detail
