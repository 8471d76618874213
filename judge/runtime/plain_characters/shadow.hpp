// For each byte of memory, which letter of the pattern or the text it is a copy of.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace lab::detail {

/// A position in the pattern or the text.
struct Tag {
    std::uint32_t position : 31;
    std::uint32_t is_text : 1;
};

/// The tags of a few bytes in a row. Bit i of `marks` tells whether byte i has one.
struct Tags {
    static constexpr std::size_t most = 32;
    std::uint32_t marks = 0;
    std::array<Tag, most> of;
};

/// One bit for each address says whether it has a tag, so most questions take one look. All of it
/// is reserved and not committed: only what is touched costs memory.
class Shadow {
public:
    /// `size` is at most Tags::most.
    void read(const void* address, std::size_t size, Tags& tags) const {
        tags.marks = is_empty() ? 0 : marks(number(address), size);
        if (tags.marks != 0) fetch(number(address), tags);
    }
    void write(const void* address, std::size_t size, const Tags& tags) {
        const std::uint32_t wanted = tags.marks & low_bits(size);
        if (wanted != 0 || (!is_empty() && marks(number(address), size) != 0)) {
            store(number(address), size, wanted, tags);
        }
    }

    /// The ranges may overlap.
    void copy(const void* to, const void* from, std::size_t size);
    void wipe(const void* address, std::size_t size);
    /// Gives the bytes the positions from `first` on, or with a `stride` of 0 all the same.
    void paint(const void* address, std::size_t size, Tag first, std::uint32_t stride = 1);

    bool is_empty() const { return pages_in_use_ == 0; }
    /// Forgets every tag.
    void reset();

    static std::uint32_t low_bits(std::size_t count) { return (std::uint64_t{1} << count) - 1; }

private:
    static constexpr std::uintptr_t address_count = std::uintptr_t{1} << 47;
    static constexpr std::size_t page_size = 4096;

    struct Page {
        std::uintptr_t start;
        std::array<Tag, page_size> tags;
    };

    static std::uintptr_t number(const void* address) {
        return reinterpret_cast<std::uintptr_t>(address) % address_count;
    }
    std::uint64_t word_at(std::uintptr_t address) const {
        std::uint64_t word = 0;
        std::memcpy(&word, bits_ + address / 8, sizeof word);
        return word;
    }
    std::uint32_t marks(std::uintptr_t address, std::size_t size) const {
        return (word_at(address) >> address % 8) & low_bits(size);
    }

    void reserve();
    bool touches_a_page(const void* address, std::size_t size) const;
    /// Where the tags lie, if Tags::most of them in a row are wanted and one page has them all.
    Tag* whole_run(std::uintptr_t address, std::uint32_t wanted) const;
    void fetch(std::uintptr_t address, Tags& tags) const;
    void store(std::uintptr_t address, std::size_t size, std::uint32_t wanted, const Tags& tags);

    /// It comes first, because the shortcuts in hooks.cpp read it there.
    unsigned char* bits_ = nullptr;
    Page** directory_ = nullptr;
    Page* pages_ = nullptr;
    std::size_t pages_in_use_ = 0;
};

extern constinit Shadow shadow asm("lab_shadow");

}  // namespace lab::detail
