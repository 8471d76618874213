// Turns every way in which a case can go wrong into one `fault` frame.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../protocol/protocol.hpp"

namespace stringlab::runtime {

void install_fault_handlers(CaseLimits limits);

/// Stacks hold offsets into the module that contains this address.
void set_module(const void* address);
Stack current_stack();

/// Starts the clock and the memory account of the next case.
void begin_limits();
std::uint64_t peak_heap();
/// What all cases so far have allocated and not freed.
std::int64_t leaked_heap();

/// While one lives, allocations are the runner's and not the submission's.
class OwnMemory {
public:
    OwnMemory();
    OwnMemory(const OwnMemory&) = delete;
    OwnMemory& operator=(const OwnMemory&) = delete;
    ~OwnMemory();

private:
    bool was_own_;
};

void send(std::string_view bytes);

/// Reports the fault and ends the process. It allocates nothing, so a signal handler may call it.
[[noreturn]] void fail(Fault::Kind kind, const char* what);
/// Ends the process without running the submission's destructors.
[[noreturn]] void leave();

}  // namespace stringlab::runtime
