#include "adapters.hpp"

#include "../counting/origins.hpp"
#include "../counting/recorder.hpp"

namespace lab::detail {

AnyString::AnyString(String view) : view_(view) {}
AnyString::~AnyString() = default;

AnyString::operator const String&() const {
    return view_;
}

AnyString::operator std::string&() const {
    copy_ = Access::bytes(view_);
    mark_copy(copy_.data(), view_);
    return copy_;
}

AnyString::operator std::string_view() const {
    return view_;
}

AnyString::operator char*() const {
    const std::string_view bytes = Access::bytes(view_);
    if (bytes.find('\0') != std::string_view::npos) leave_case_out();
    // A part of a string has no terminator of its own.
    const bool is_part = length_from(bytes.data()) != bytes.size();
    return is_part ? operator std::string&().data() : exposed(bytes.data());
}

AnyString::operator unsigned char*() const {
    return reinterpret_cast<unsigned char*>(operator char*());
}

AnyString::Start::operator char*() const {
    return exposed(address);
}

AnyString::Start::operator unsigned char*() const {
    return reinterpret_cast<unsigned char*>(exposed(address));
}

AnyString::Start AnyString::start() const {
    return {Access::bytes(view_).data()};
}

int AnyString::length() const {
    return view_.ssize();
}

}  // namespace lab::detail
