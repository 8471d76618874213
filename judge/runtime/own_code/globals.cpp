#include "globals.hpp"

#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace lab::own {
namespace {

using Word = std::uint64_t;

/// The sanitizer's memcpy would refuse the gaps that it keeps between the variables.
void copy_words(Word* to, const volatile Word* from, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) to[i] = from[i];
}

Word* words_at(std::uintptr_t address) {
    return reinterpret_cast<Word*>(address);  // NOLINT(performance-no-int-to-ptr)
}

/// A huge array then costs only the pages that a case touches.
class Snapshot {
public:
    explicit Snapshot(const void* address) : inside_(reinterpret_cast<std::uintptr_t>(address)) {
        dl_iterate_phdr(
            [](dl_phdr_info* module, std::size_t /*size*/, void* self) {
                return static_cast<int>(static_cast<Snapshot*>(self)->measure(*module));
            },
            this);
        for (std::uintptr_t page = start_; page < zeros_; page += page_size_) keep_if_changed(page);
    }

    void restore() const {
        madvise(words_at(start_), end_ - start_, MADV_DONTNEED);
        for (const Page& page : changed_) put_back(page);
    }

private:
    struct Page {
        std::uintptr_t address;
        std::vector<Word> words;
    };

    std::uintptr_t page_of(std::uintptr_t address) const { return address - address % page_size_; }

    /// False for another module.
    bool measure(const dl_phdr_info& module) {
        const std::span parts(module.dlpi_phdr, module.dlpi_phnum);
        const bool is_the_one = std::any_of(parts.begin(), parts.end(), [&](const auto& part) {
            return part.p_type == PT_LOAD &&
                   inside_ - module.dlpi_addr - part.p_vaddr < part.p_memsz;
        });
        if (!is_the_one) return false;
        for (const auto& part : parts) {
            const std::uintptr_t start = module.dlpi_addr + part.p_vaddr;
            // The loader has made the first pages read-only.
            if (part.p_type == PT_GNU_RELRO) {
                start_ = std::max(start_, page_of(start + part.p_memsz));
            }
            if (part.p_type != PT_LOAD || (part.p_flags & PF_W) == 0) continue;
            start_ = std::max(start_, page_of(start));
            zeros_ = page_of(start + part.p_filesz + page_size_ - 1);
            end_ = page_of(start + part.p_memsz + page_size_ - 1);
        }
        return true;
    }

    Page copy_of(std::uintptr_t address) const {
        Page page{address, std::vector<Word>(page_size_ / sizeof(Word))};
        copy_words(page.words.data(), words_at(address), page.words.size());
        return page;
    }

    static void put_back(const Page& page) {
        copy_words(words_at(page.address), page.words.data(), page.words.size());
    }

    /// A dropped page comes back as the file has it, without what the loader has written there.
    void keep_if_changed(std::uintptr_t address) {
        Page loaded = copy_of(address);
        madvise(words_at(address), page_size_, MADV_DONTNEED);
        if (copy_of(address).words == loaded.words) return;
        put_back(loaded);
        changed_.push_back(std::move(loaded));
    }

    std::uintptr_t inside_;
    std::uintptr_t page_size_ = static_cast<std::uintptr_t>(getpagesize());
    /// The pages of the variables. From `zeros_` on, the file does not have them.
    std::uintptr_t start_ = 0;
    std::uintptr_t zeros_ = 0;
    std::uintptr_t end_ = 0;
    std::vector<Page> changed_;
};

}  // namespace

void restore_globals(const void* address) {
    static const Snapshot snapshot(address);
    snapshot.restore();
}

}  // namespace lab::own
