// The binary form of protocol.hpp. Both ends are on one machine, so numbers keep their native form.
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace stringlab::wire {

/// A vector of these is copied as a whole.
template <class T>
concept Flat = std::has_unique_object_representations_v<T> && !std::is_enum_v<T>;

class Writer {
public:
    template <class... Values>
    void operator()(const Values&... values) {
        (put(values), ...);
    }
    std::string_view bytes() const { return {buffer_.data(), used_}; }
    void clear() { used_ = 0; }

private:
    /// Room for the fields that follow a huge text, which would otherwise double the buffer.
    static constexpr std::size_t slack = 1024;

    void append(const void* data, std::size_t size) {
        if (used_ + size > buffer_.size()) buffer_.resize(2 * used_ + size + slack);
        std::memcpy(buffer_.data() + used_, data, size);
        used_ += size;
    }
    void put(const std::string& text) {
        put(static_cast<std::uint32_t>(text.size()));
        append(text.data(), text.size());
    }
    template <class T>
    void put(const std::vector<T>& values) {
        put(static_cast<std::uint32_t>(values.size()));
        if constexpr (Flat<T>) {
            if (!values.empty()) append(values.data(), values.size() * sizeof(T));
        } else {
            for (const T& value : values) put(value);
        }
    }
    template <class T>
    void put(const T& value) {
        if constexpr (std::is_scalar_v<T>) {
            append(&value, sizeof value);
        } else {
            T::fields(value, *this);
        }
    }

    std::string buffer_;
    std::size_t used_ = 0;
};

struct Malformed : std::runtime_error {
    Malformed() : std::runtime_error("malformed message") {}
};

/// Reads bytes that anyone may have written: it throws Malformed on whatever does not fit, and
/// allocates only in proportion to the bytes that it has consumed.
class Reader {
public:
    explicit Reader(std::string_view bytes) : rest_(bytes) {}

    template <class... Values>
    void operator()(Values&... values) {
        (get(values), ...);
    }
    template <class T>
    T read() {
        T value{};
        get(value);
        return value;
    }
    bool at_end() const { return rest_.empty(); }

private:
    /// An empty string is four bytes here and many more in memory.
    static constexpr std::size_t most_records = std::size_t{1} << 20;

    const char* take(std::size_t size) {
        if (size > rest_.size()) throw Malformed();
        const char* start = rest_.data();
        rest_.remove_prefix(size);
        return start;
    }
    void get(std::string& text) {
        const auto size = read<std::uint32_t>();
        text.assign(take(size), size);
    }
    template <class T>
    void get(std::vector<T>& values) {
        const std::size_t size = read<std::uint32_t>();
        values.clear();
        if constexpr (Flat<T>) {
            const char* bytes = take(size * sizeof(T));
            values.resize(size);
            if (size > 0) std::memcpy(values.data(), bytes, size * sizeof(T));
        } else {
            if (size > most_records) throw Malformed();
            while (values.size() < size) get(values.emplace_back());
        }
    }
    template <class T>
    void get(T& value) {
        static_assert(!std::is_same_v<T, bool>, "not every byte is a bool");
        if constexpr (std::is_scalar_v<T>) {
            std::memcpy(&value, take(sizeof value), sizeof value);
            if constexpr (std::is_enum_v<T>) {
                if (value > T::last) throw Malformed();
            }
        } else {
            T::fields(value, *this);
        }
    }

    std::string_view rest_;
};

}  // namespace stringlab::wire
