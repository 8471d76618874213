// lab::Char, lab::Pointer and lab::String, in terms of the recorder. They live here, optimised and
// compiled once, so that a submission compiles and runs quickly without optimisation.
#include <ostream>

#include "../plain_characters/hooks.hpp"
#include "../protocol/phrase.hpp"
#include "origins.hpp"
#include "recorder.hpp"

namespace lab {

using detail::Access;

namespace {

/// The terminator sorts before every real character.
int rank(Char letter) {
    return Access::is_terminator(letter) ? -1 : Access::value(letter);
}

int difference(Char left, Char right, detail::Test test = detail::Test::equality) {
    const int result = rank(left) - rank(right);
    detail::on_comparison(left, right, result == 0, test);
    return result;
}

/// Compares up to `count` characters, and then the lengths.
int compare_prefixes(String left, String right, std::size_t count) {
    const std::size_t left_size = std::min(left.size(), count);
    const std::size_t right_size = std::min(right.size(), count);
    const auto shared = static_cast<std::ptrdiff_t>(std::min(left_size, right_size));
    for (std::ptrdiff_t i = 0; i < shared; ++i) {
        if (const int result = difference(left[i], right[i])) return result;
    }
    return static_cast<int>(left_size) - static_cast<int>(right_size);
}

std::string joined(String left, String right) {
    std::string both(Access::bytes(left));
    both += Access::bytes(right);
    detail::mark_copy(both.data(), left);
    detail::mark_copy(both.data() + left.size(), right);
    return both;
}

/// A string of the one letter that came in this register.
String passed_string(stringlab::Place place, const char& letter) {
    const auto passed = detail::passed_letter(place, letter);
    const auto tag = passed ? detail::tag_of(*passed) : std::nullopt;
    detail::shadow.wipe(&letter, 1);
    if (tag) detail::shadow.paint(&letter, 1, *tag);
    return std::string_view(&letter, 1);
}

}  // namespace

Char::operator unsigned char() const {
    detail::on_read(*this);
    return value_;
}

char Char::copy() const {
    return static_cast<char>(operator unsigned char());
}

Char::operator bool() const {
    return !terminator_;
}

Pointer Char::operator&() const&& {
    return Access::make_pointer(detail::address_of(*this));
}

bool Char::operator==(Char other) const {
    return difference(*this, other) == 0;
}

std::strong_ordering Char::operator<=>(Char other) const {
    return difference(*this, other, detail::Test::order) <=> 0;
}

int Char::order(long long plain, detail::PlainType type, bool is_variable) const {
    if (const auto letter = detail::passed_letter(stringlab::Place::rsi, plain)) {
        return difference(*this, *letter);
    }
    const bool is_char = type == detail::PlainType::of_char;
    const bool may_be_constant = is_char || (type == detail::PlainType::of_int && !is_variable);
    if (may_be_constant && detail::is_constant_zero(plain, __builtin_return_address(0))) {
        return rank(*this) + 1;
    }
    detail::on_test_against_number(*this);
    const long long value = value_;
    const long long other = is_char ? static_cast<unsigned char>(plain) : plain;
    return static_cast<int>(value > other) - static_cast<int>(value < other);
}

Pointer::operator char*() const {
    return detail::exposed(address_);
}
Char Pointer::operator*() const {
    return detail::character_at(address_);
}
Char Pointer::operator[](difference_type index) const {
    return detail::character_at(address_ + index);
}
Pointer& Pointer::operator++() {
    return *this += 1;
}
Pointer& Pointer::operator--() {
    return *this -= 1;
}
Pointer Pointer::operator++(int) {
    return Access::make_pointer(address_++);
}
Pointer Pointer::operator--(int) {
    return Access::make_pointer(address_--);
}
Pointer& Pointer::operator+=(difference_type distance) {
    address_ += distance;
    return *this;
}
Pointer& Pointer::operator-=(difference_type distance) {
    return *this += -distance;
}
Pointer Pointer::operator+(difference_type distance) const {
    return Access::make_pointer(address_ + distance);
}
Pointer Pointer::operator-(difference_type distance) const {
    return *this + -distance;
}
Pointer::difference_type Pointer::operator-(Pointer other) const {
    return address_ - other.address_;
}

String::String(const char* bytes) : String(std::string_view(bytes)) {}
String::String(const std::string& bytes) : String(std::string_view(bytes)) {}
String::String(std::string_view bytes) : address_(bytes.data()), size_(bytes.size()) {}
String::String(Pointer rest)
    : address_(Access::address(rest)), size_(detail::length_from(address_)) {}

String::size_type String::size() const {
    return size_;
}
String::size_type String::length() const {
    return size_;
}
int String::ssize() const {
    return static_cast<int>(size_);
}
bool String::empty() const {
    return size_ == 0;
}

Char String::operator[](std::ptrdiff_t index) const {
    return detail::character_in(address_, size_, index);
}
Char String::at(std::ptrdiff_t index) const {
    return (*this)[index];
}
Char String::front() const {
    return (*this)[0];
}
Char String::back() const {
    return (*this)[ssize() - 1];
}
Char String::operator*() const {
    return front();
}

Pointer String::begin() const {
    return Access::make_pointer(address_);
}
Pointer String::end() const {
    return Access::make_pointer(address_ + size_);
}
Pointer String::cbegin() const {
    return begin();
}
Pointer String::cend() const {
    return end();
}
Pointer String::data() const {
    return begin();
}
Pointer String::c_str() const {
    return begin();
}
String& String::operator+=(size_type distance) {
    remove_prefix(distance);
    return *this;
}
String& String::operator++() {
    return *this += 1;
}

String String::substr(size_type start, size_type count) const {
    detail::check_index(address_, size_, static_cast<std::ptrdiff_t>(start));
    return std::string_view(address_ + start, std::min(count, size_ - start));
}
void String::remove_prefix(size_type count) {
    *this = substr(count);
}
void String::remove_suffix(size_type count) {
    detail::check_index(address_, size_, static_cast<std::ptrdiff_t>(size_ - count));
    size_ -= count;
}

int String::compare(String other) const {
    return compare_prefixes(*this, other, npos);
}
int String::compare(size_type start, size_type count, String other) const {
    return substr(start, count).compare(other);
}
int String::compare(size_type start, size_type count, String other, size_type other_start,
                    size_type other_count) const {
    return compare(start, count, other.substr(other_start, other_count));
}
bool String::starts_with(String prefix) const {
    return substr(0, prefix.size_) == prefix;
}
bool String::ends_with(String suffix) const {
    return suffix.size_ <= size_ && substr(size_ - suffix.size_) == suffix;
}
String::size_type String::find(String factor, size_type start) const {
    const detail::LibrarySearch search;
    for (; start <= size_ && factor.size_ <= size_ - start; ++start) {
        if (substr(start).starts_with(factor)) return start;
    }
    return npos;
}
String::size_type String::find(Char letter, size_type start) const {
    for (; start < size_; ++start) {
        if (at(static_cast<std::ptrdiff_t>(start)) == letter) return start;
    }
    return npos;
}
String::size_type String::rfind(Char letter, size_type start) const {
    for (size_type end = start < size_ ? start + 1 : size_; end > 0; --end) {
        if (at(static_cast<std::ptrdiff_t>(end - 1)) == letter) return end - 1;
    }
    return npos;
}

String::operator const std::string&() const {
    return detail::lasting_copy(*this);
}
String::operator std::string_view() const {
    return {detail::exposed(address_), size_};
}

bool operator==(String left, String right) {
    return left.size() == right.size() && left.compare(right) == 0;
}
std::strong_ordering operator<=>(String left, String right) {
    return left.compare(right) <=> 0;
}
std::string operator+(String left, String right) {
    return joined(left, right);
}
// The first register holds the address of the result.
std::string operator+(String left, char right) {
    return joined(left, passed_string(stringlab::Place::rcx, right));
}
std::string operator+(char left, String right) {
    return joined(passed_string(stringlab::Place::rsi, left), right);
}
std::ostream& operator<<(std::ostream& out, Char letter) {
    return out << static_cast<char>(Access::value(letter));
}
std::ostream& operator<<(std::ostream& out, String string) {
    return out << Access::bytes(string);
}

detail::Bytes::Bytes(Pointer pointer) : start(pointer) {}
detail::Bytes::Bytes(const void* bytes)
    : start(Access::make_pointer(static_cast<const char*>(bytes))) {}
detail::Bytes::Bytes(String string) : start(string.begin()) {}

std::size_t strlen(String string) {
    return string.size();
}

int memcmp(detail::Bytes left, detail::Bytes right, std::size_t count) {
    const auto length = static_cast<std::ptrdiff_t>(count);
    if (length < 0) detail::misuse(phrase("memcmp is given a length of {}", length));
    if (length == 0) return 0;
    // The real memcmp may read all of both ranges, so both must exist.
    static_cast<void>(left.start[length - 1]);
    static_cast<void>(right.start[length - 1]);
    for (std::ptrdiff_t i = 0; i < length; ++i) {
        if (const int result = difference(left.start[i], right.start[i])) return result;
    }
    return 0;
}

int strncmp(String left, String right, std::size_t count) {
    return compare_prefixes(left, right, count);
}

int strcmp(String left, String right) {
    return left.compare(right);
}

Key::Key(int value) : value_(value) {}

int Key::value() const {
    detail::on_key_read();
    return value_;
}
bool Key::operator==(Key other) const {
    return std::is_eq(*this <=> other);
}
std::strong_ordering Key::operator<=>(Key other) const {
    detail::on_key_comparison(value_, other.value_);
    return value_ <=> other.value_;
}
std::ostream& operator<<(std::ostream& out, Key key) {
    return out << Access::value(key);
}

}  // namespace lab
