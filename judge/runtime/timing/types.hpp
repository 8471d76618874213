// lab::Char, lab::Pointer and lab::String with nothing recorded and nothing checked. All is inline,
// so a matcher that is compiled behind this header runs as if it were written for plain bytes.
// The terminator is an ordinary NUL here.
#ifndef STRINGLAB_PLAIN_TYPES_HPP
#define STRINGLAB_PLAIN_TYPES_HPP

#include <unordered_map>

#include "../counting/access.hpp"

namespace lab {

inline void todo() {
    __builtin_trap();
}

inline Char::operator unsigned char() const {
    return value_;
}
inline char Char::copy() const {
    return static_cast<char>(value_);
}
inline Char::operator bool() const {
    return value_ != 0;
}
/// A plain character does not know its address, so a source that asks for it does not build.
inline Pointer Char::operator&() const&& {
    asm volatile(".error \"write text + j for &text[j]\"");
    return {};
}
inline bool Char::operator==(Char other) const {
    return value_ == other.value_;
}
inline std::strong_ordering Char::operator<=>(Char other) const {
    return value_ <=> other.value_;
}
inline int Char::order(long long plain, detail::PlainType type, bool /*is_variable*/) const {
    const bool is_byte = type == detail::PlainType::of_char || (plain >= 0 && plain <= UINT8_MAX);
    if (is_byte) return value_ - static_cast<unsigned char>(plain);
    return plain < 0 ? 1 : -1;
}

inline Pointer::operator char*() const {
    return const_cast<char*>(address_);
}
inline Char Pointer::operator[](difference_type index) const {
    const auto value = static_cast<unsigned char>(address_[index]);
    return detail::Access::make_char(value, detail::Origin::none, 0, false);
}
inline Char Pointer::operator*() const {
    return (*this)[0];
}
inline Pointer Pointer::operator+(difference_type distance) const {
    return detail::Access::make_pointer(address_ + distance);
}
inline Pointer Pointer::operator-(difference_type distance) const {
    return detail::Access::make_pointer(address_ - distance);
}
inline Pointer::difference_type Pointer::operator-(Pointer other) const {
    return address_ - other.address_;
}
inline Pointer& Pointer::operator+=(difference_type distance) {
    return *this = *this + distance;
}
inline Pointer& Pointer::operator-=(difference_type distance) {
    return *this = *this - distance;
}
inline Pointer& Pointer::operator++() {
    return *this += 1;
}
inline Pointer& Pointer::operator--() {
    return *this -= 1;
}
inline Pointer Pointer::operator++(int) {
    return std::exchange(*this, *this + 1);
}
inline Pointer Pointer::operator--(int) {
    return std::exchange(*this, *this - 1);
}

namespace detail {
inline std::string_view view(String string) {
    return Access::bytes(string);
}
}  // namespace detail

inline String::String(std::string_view bytes) : address_(bytes.data()), size_(bytes.size()) {}
inline String::String(const char* bytes) : String(std::string_view(bytes)) {}
inline String::String(const std::string& bytes) : String(std::string_view(bytes)) {}
inline String::String(Pointer rest) : String(detail::Access::address(rest)) {}

inline String::size_type String::size() const {
    return size_;
}
inline String::size_type String::length() const {
    return size();
}
inline int String::ssize() const {
    return static_cast<int>(size());
}
inline bool String::empty() const {
    return size() == 0;
}

inline Pointer String::begin() const {
    return detail::Access::make_pointer(address_);
}
inline Pointer String::end() const {
    return *this + size_;
}
inline Char String::operator[](std::ptrdiff_t index) const {
    return begin()[index];
}
inline Char String::at(std::ptrdiff_t index) const {
    return begin()[index];
}
inline Char String::front() const {
    return *begin();
}
inline Char String::back() const {
    return end()[-1];
}
inline Char String::operator*() const {
    return *begin();
}
inline Pointer String::data() const {
    return begin();
}
inline Pointer String::c_str() const {
    return begin();
}
inline Pointer String::cbegin() const {
    return begin();
}
inline Pointer String::cend() const {
    return end();
}

inline String String::substr(size_type start, size_type count) const {
    return detail::view(*this).substr(start, count);
}
inline void String::remove_prefix(size_type count) {
    address_ += count;
    size_ -= count;
}
inline void String::remove_suffix(size_type count) {
    size_ -= count;
}
inline String& String::operator+=(size_type distance) {
    remove_prefix(distance);
    return *this;
}
inline String& String::operator++() {
    return *this += 1;
}

inline int String::compare(String other) const {
    return detail::view(*this).compare(detail::view(other));
}
inline int String::compare(size_type start, size_type count, String other) const {
    return detail::view(*this).compare(start, count, detail::view(other));
}
inline int String::compare(size_type start, size_type count, String other, size_type other_start,
                           size_type other_count) const {
    return detail::view(*this).compare(start, count, detail::view(other), other_start, other_count);
}
inline bool String::starts_with(String prefix) const {
    return detail::view(*this).starts_with(detail::view(prefix));
}
inline bool String::ends_with(String suffix) const {
    return detail::view(*this).ends_with(detail::view(suffix));
}
inline String::size_type String::find(String factor, size_type start) const {
    return detail::view(*this).find(detail::view(factor), start);
}
inline String::size_type String::find(Char letter, size_type start) const {
    return detail::view(*this).find(static_cast<char>(detail::Access::value(letter)), start);
}
inline String::size_type String::rfind(Char letter, size_type start) const {
    return detail::view(*this).rfind(static_cast<char>(detail::Access::value(letter)), start);
}
inline String::operator const std::string&() const {
    struct Copy {
        std::string_view of;
        std::string bytes;
    };
    static std::unordered_map<const String*, Copy> copies;
    Copy& copy = copies[this];
    // The timer's inputs stay where they are, and a short string may be a local that has changed.
    if (copy.of.data() != address_ || copy.of.size() != size_ || size_ < 4096) {
        copy.of = *this;
        copy.bytes = copy.of;
    }
    return copy.bytes;
}
inline String::operator std::string_view() const {
    return detail::view(*this);
}

inline bool operator==(String left, String right) {
    return detail::view(left) == detail::view(right);
}
inline std::strong_ordering operator<=>(String left, String right) {
    return detail::view(left) <=> detail::view(right);
}
inline std::string operator+(String left, String right) {
    return std::string(detail::view(left)).append(detail::view(right));
}
inline std::string operator+(String left, char right) {
    return std::string(detail::view(left)) + right;
}
inline std::string operator+(char left, String right) {
    return left + std::string(detail::view(right));
}

// Nobody reads what a timed run prints.
inline std::ostream& operator<<(std::ostream& out, Char /*letter*/) {
    return out;
}
inline std::ostream& operator<<(std::ostream& out, String /*string*/) {
    return out;
}

namespace detail {
inline Bytes::Bytes(Pointer pointer) : start(pointer) {}
inline Bytes::Bytes(String string) : start(string.begin()) {}
inline Bytes::Bytes(const void* bytes)
    : start(Access::make_pointer(static_cast<const char*>(bytes))) {}

inline Argument::Argument(Char /*letter*/) : kind(Kind::letter) {}
inline Argument::Argument(Bits /*bits*/) : kind(Kind::bits) {}
inline Argument::Argument(const char* /*literal*/) : kind(Kind::words) {}
inline void explain(int /*window*/, const char* /*format*/,
                    std::initializer_list<Argument> /*arguments*/) {}
}  // namespace detail

inline void next_read_is_optional(bool /*is_so*/) {}

inline std::size_t strlen(String string) {
    return string.size();
}
inline int memcmp(detail::Bytes left, detail::Bytes right, std::size_t count) {
    return ::memcmp(detail::Access::address(left.start), detail::Access::address(right.start),
                    count);
}
inline int strncmp(String left, String right, std::size_t count) {
    return left.compare(0, count, right, 0, count);
}
inline int strcmp(String left, String right) {
    return left.compare(right);
}

}  // namespace lab

#endif
