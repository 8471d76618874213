// The adapters' strings, for a submission that is timed.
#ifndef STRINGLAB_PLAIN_ADAPTERS_HPP
#define STRINGLAB_PLAIN_ADAPTERS_HPP

#include "../plain_characters/adapters.hpp"
#include "types.hpp"

namespace lab::detail {

inline AnyString::AnyString(String view) : view_(view) {}
inline AnyString::~AnyString() = default;
inline AnyString::operator const String&() const {
    return view_;
}
inline AnyString::operator std::string&() const {
    return copy_ = view(view_);
}
inline AnyString::operator std::string_view() const {
    return view_;
}
inline AnyString::operator char*() const {
    return start();
}
inline AnyString::operator unsigned char*() const {
    return start();
}

inline AnyString::Start::operator char*() const {
    return const_cast<char*>(address);
}
inline AnyString::Start::operator unsigned char*() const {
    return reinterpret_cast<unsigned char*>(operator char*());
}

/// A copy, since the submission may write a sentinel after it, which is never longer than the text.
inline AnyString::Start AnyString::start() const {
    copy_ = view(view_);
    copy_.resize(2 * view_.size() + 4096);
    return {copy_.data()};
}
inline int AnyString::length() const {
    return view_.ssize();
}

}  // namespace lab::detail

#endif
