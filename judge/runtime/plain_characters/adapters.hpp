// Calls a function that a submission has written with plain types. The judge puts an adapter after
// the submission for each such function, and the adapters are made of these parts.
#ifndef STRINGLAB_ADAPTERS_HPP
#define STRINGLAB_ADAPTERS_HPP

#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "lab.hpp"

namespace lab::detail {

/// Becomes whichever kind of string a parameter wants.
class AnyString {
public:
    explicit AnyString(String view);
    AnyString(const AnyString&) = delete;
    AnyString& operator=(const AnyString&) = delete;
    ~AnyString();

    operator const String&() const;
    operator std::string&() const;
    operator std::string_view() const;
    /// Without its length, so a case that holds a NUL is left out.
    operator char*() const;
    operator unsigned char*() const;

    /// For a function that also takes the length.
    struct Start {
        operator char*() const;
        operator unsigned char*() const;
        const char* address;
    };
    Start start() const;
    int length() const;

private:
    String view_;
    mutable std::string copy_;
};

/// Becomes a vector that may be changed, and whose integers may be of another type.
template <class T>
struct AnyList {
    template <class Element>
    requires std::is_convertible_v<T, Element>
    operator std::vector<Element>&() const {
        auto* own = new std::vector<Element>(list.begin(), list.end());
        release = [](void* any) { delete static_cast<std::vector<Element>*>(any); };
        copy = own;
        return *own;
    }
    ~AnyList() { release(copy); }

    const std::vector<T>& list;
    mutable void* copy = nullptr;
    mutable void (*release)(void*) = [](void*) {};
};

template <class T>
AnyList<T> any_list(const std::vector<T>& list) {
    return {list};
}

/// Gives `to` the value of a result whose integers may be of another type. An adapter adds an
/// overload for each struct that the submission has defined for itself.
template <class To, class From>
void lab_take(To& to, From& from, AnyString* /*to find those overloads*/ here) {
    if constexpr (std::is_same_v<To, From>) {
        to = static_cast<From&&>(from);
    } else if constexpr (std::is_arithmetic_v<To>) {
        to = static_cast<To>(from);
    } else if constexpr (requires { typename To::mapped_type; }) {
        for (auto& [key, value] : from) lab_take(to[key], value, here);
    } else {
        to.clear();
        for (auto&& element : from) {
            typename To::value_type taken{};
            lab_take(taken, element, here);
            to.push_back(static_cast<typename To::value_type&&>(taken));
        }
    }
}

template <class T>
concept List = requires(T list) {
    list.begin();
};

template <class To, class From>
requires(List<To> == List<From> && std::is_class_v<To> == std::is_class_v<From>) To
    taken(From from) {
    To to{};
    lab_take(to, from, static_cast<AnyString*>(nullptr));
    return to;
}

}  // namespace lab::detail

#endif
