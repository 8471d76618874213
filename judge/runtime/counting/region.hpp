// A home for the pattern or the text.
#pragma once

#include <sys/mman.h>

#include <cstdint>
#include <cstring>
#include <new>
#include <string_view>

namespace lab::detail {

/// The string lies in the middle of a vast reserved range, so an address alone tells which string
/// it belongs to and at what index, however far out of bounds an int has taken it.
class Region {
public:
    Region() {
        void* range =
            mmap(nullptr, 2 * reach, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        if (range == MAP_FAILED) throw std::bad_alloc();
        start_ = static_cast<char*>(range) + reach;
    }

    /// `room` bytes of 0 follow the string.
    std::string_view assign(std::string_view bytes, std::size_t room) {
        if (bytes.size() + room > usable_) {
            usable_ = ((bytes.size() + room) / growth + 1) * growth;
            if (mprotect(start_, usable_, PROT_READ | PROT_WRITE) != 0) throw std::bad_alloc();
        }
        std::memcpy(start_, bytes.data(), bytes.size());
        std::memset(start_ + bytes.size(), 0, room);
        room_ = room;
        size_ = static_cast<std::ptrdiff_t>(bytes.size());
        return {start_, bytes.size()};
    }

    std::ptrdiff_t index_of(const char* address) const {
        return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(address) -
                                           reinterpret_cast<std::uintptr_t>(start_));
    }
    bool claims(const char* address) const {
        const std::ptrdiff_t index = index_of(address);
        return index >= -reach && index < reach;
    }
    const char* start() const { return start_; }
    std::ptrdiff_t size() const { return size_; }
    std::size_t room() const { return room_; }

private:
    static constexpr std::ptrdiff_t reach = std::ptrdiff_t{1} << 33;
    static constexpr std::size_t growth = std::size_t{1} << 20;

    char* start_;
    std::ptrdiff_t size_ = 0;
    std::size_t room_ = 0;
    std::size_t usable_ = 0;
};

}  // namespace lab::detail
