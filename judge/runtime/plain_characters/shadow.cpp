#include "shadow.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <bit>

#include "../runner/faults.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void*,
                                                                  std::size_t),
                                                         void (*)(const volatile void*));

namespace lab::detail {
namespace {

/// For more tagged memory than any limit lets a submission have.
constexpr std::size_t most_pages = std::size_t{1} << 22;

template <class T>
T* reserved(std::size_t count) {
    // NOLINTNEXTLINE(bugprone-sizeof-expression): the directory is an array of pointers.
    void* range = mmap(nullptr, count * sizeof(T), PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (range == MAP_FAILED) stringlab::runtime::fail(stringlab::Fault::Kind::memory, "");
    return static_cast<T*>(range);
}

const char* byte_at(const void* start, std::size_t offset) {
    return static_cast<const char*>(start) + offset;
}

}  // namespace

constinit Shadow shadow;

void Shadow::reserve() {
    bits_ = reserved<unsigned char>(address_count / 8 + page_size);
    directory_ = reserved<Page*>(address_count / page_size + 1);
    pages_ = reserved<Page>(most_pages);
    __sanitizer_install_malloc_and_free_hooks(
        [](const volatile void* block, std::size_t size) {
            shadow.wipe(const_cast<const void*>(block), size);
        },
        [](const volatile void* /*block*/) {});
}

Tag* Shadow::whole_run(std::uintptr_t address, std::uint32_t wanted) const {
    if (wanted != UINT32_MAX || address % page_size > page_size - Tags::most) return nullptr;
    Page* page = directory_[address / page_size];
    return page == nullptr ? nullptr : &page->tags[address % page_size];
}

void Shadow::fetch(std::uintptr_t address, Tags& tags) const {
    if (const Tag* run = whole_run(address, tags.marks)) {
        std::memcpy(tags.of.data(), run, sizeof tags.of);
        return;
    }
    for (std::uint32_t rest = tags.marks; rest != 0; rest &= rest - 1) {
        const std::uintptr_t byte = address + std::countr_zero(rest);
        tags.of[byte - address] = directory_[byte / page_size]->tags[byte % page_size];
    }
}

void Shadow::store(std::uintptr_t address, std::size_t size, std::uint32_t wanted,
                   const Tags& tags) {
    if (bits_ == nullptr) reserve();
    Tag* run = whole_run(address, wanted);
    if (run != nullptr) std::memcpy(run, tags.of.data(), sizeof tags.of);
    for (std::uint32_t rest = run != nullptr ? 0 : wanted; rest != 0; rest &= rest - 1) {
        const std::uintptr_t byte = address + std::countr_zero(rest);
        Page*& page = directory_[byte / page_size];
        if (page == nullptr) {
            page = &pages_[pages_in_use_++];
            page->start = byte - byte % page_size;
        }
        page->tags[byte % page_size] = tags.of[byte - address];
    }
    const std::uint64_t changed = marks(address, size) ^ wanted;
    const std::uint64_t word = word_at(address) ^ (changed << address % 8);
    std::memcpy(bits_ + address / 8, &word, sizeof word);
}

bool Shadow::touches_a_page(const void* address, std::size_t size) const {
    if (is_empty() || size == 0) return false;
    const std::uintptr_t last = std::min(number(address) + size - 1, address_count) / page_size;
    for (std::uintptr_t page = number(address) / page_size; page <= last; ++page) {
        if (directory_[page] != nullptr) return true;
    }
    return false;
}

void Shadow::copy(const void* to, const void* from, std::size_t size) {
    if (!touches_a_page(from, size)) return wipe(to, size);
    const bool backwards = number(to) > number(from);
    Tags tags;
    for (std::size_t done = 0; done < size; done += Tags::most) {
        const std::size_t count = std::min(Tags::most, size - done);
        const std::size_t offset = backwards ? size - done - count : done;
        read(byte_at(from, offset), count, tags);
        write(byte_at(to, offset), count, tags);
    }
}

void Shadow::wipe(const void* address, std::size_t size) {
    if (!touches_a_page(address, size)) return;
    Tags none;
    const std::size_t head = std::min(size, -number(address) % 8);
    const std::size_t tail = (size - head) % 8;
    write(address, head, none);
    std::memset(bits_ + (number(address) + head) / 8, 0, (size - head) / 8);
    write(byte_at(address, size - tail), tail, none);
}

void Shadow::paint(const void* address, std::size_t size, Tag first, std::uint32_t stride) {
    Tags tags;
    tags.marks = UINT32_MAX;
    for (std::size_t done = 0; done < size; done += Tags::most) {
        const std::size_t count = std::min(Tags::most, size - done);
        for (std::size_t i = 0; i < count; ++i, first.position += stride) tags.of[i] = first;
        write(byte_at(address, done), count, tags);
    }
}

void Shadow::reset() {
    while (!is_empty()) {
        const std::uintptr_t start = pages_[--pages_in_use_].start;
        directory_[start / page_size] = nullptr;
        std::memset(bits_ + start / 8, 0, page_size / 8);
    }
}

}  // namespace lab::detail
