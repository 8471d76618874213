// Runs a module on cases, in the sandbox.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "base/process/launch.hpp"
#include "core/compile/toolchain.hpp"
#include "runtime/protocol/protocol.hpp"

namespace stringlab {

/// The CPU time that several runs may take together.
struct Allowance {
    Milliseconds whole;
    Milliseconds spent{0};

    bool is_spent() const { return spent >= whole; }
};

/// Whether an allowance ended the run. No one case is to blame for that.
bool is_out_of_time(const Fault& fault);

struct RunRequest {
    std::string call;
    Detail detail = Detail::events;
    CaseLimits limits{};
    /// Without one, the cases together may take 30 times the limit of one.
    Allowance* allowance = nullptr;
    /// How many to note in each case, for a page.
    std::uint32_t moments = 0;
};

struct RunOutcome {
    /// How many cases gave a recording. If there is a fault, it happened on the next one.
    std::size_t finished = 0;
    std::optional<Fault> fault{};
    /// The start of what the module printed.
    std::string printed{};
};

/// Takes the recording of the case with this index. Nothing in it can be trusted.
using RecordingSink = std::function<void(std::size_t, Recording&)>;

/// One process runs the cases in order, up to the first fault.
RunOutcome run_cases(Toolchain& toolchain, const Module& module, const RunRequest& request,
                     std::span<const Input* const> inputs, const RecordingSink& sink);

struct SingleRun {
    /// Empty after a fault.
    Recording recording{};
    std::optional<Fault> fault{};
    std::string printed{};
};

SingleRun run_single(Toolchain& toolchain, const Module& module, const RunRequest& request,
                     const Input& input);

/// The innermost of these frames that is in the student's file, as "name.cpp:12".
std::optional<std::string> student_line(Toolchain& toolchain, const Module& module,
                                        const Stack& stack);

/// The function at this address, as "insert(Tree&, lab::Key)". Empty if the student wrote it.
std::string foreign_function(Toolchain& toolchain, const Module& module, std::uint64_t address);

/// What the runner reads on its descriptor 3.
std::string encode_request(const Module& module, const RunRequest& request,
                           std::span<const Input* const> inputs);

}  // namespace stringlab
