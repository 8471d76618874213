#include "core/execute/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/compile/submission.hpp"
#include "core/compile/symbols.hpp"
#include "core/execute/frames.hpp"
#include "core/execute/module_launch.hpp"
#include "runtime/protocol/wire.hpp"

namespace stringlab {
namespace {

constexpr std::string_view too_slow = "your code is too slow";

/// It names no figure, because the allowance differs from machine to machine.
Fault out_of_time() {
    return {Fault::Kind::time,
            marked("your code is too slow: the cases together take too long. Look for work that it "
                   "repeats, such as a copy or a table that is made inside a loop")};
}

Launch runner_launch(const fs::path& runner, const Module& module, const CaseLimits& limits,
                     std::chrono::seconds cpu) {
    Launch launch = module_launch(runner, module, limits, cpu);
    launch.environment = {
        "ASAN_OPTIONS=detect_leaks=0:symbolize=0:malloc_context_size=0:quarantine_size_mb=1:"
        "thread_local_quarantine_size_kb=64:detect_stack_use_after_return=0:detect_odr_violation=0:"
        "alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:"
        "allocator_release_to_os_interval_ms=-1",
        "UBSAN_OPTIONS=symbolize=0"};
    // The sanitizer's shadow, red zones and quarantine come on top of what the submission asks for.
    launch.limits.resident_bytes = (3 * std::size_t{limits.memory_mib} + 256) * mebibyte;
    return launch;
}

/// Why a runner stopped without saying so itself.
Fault fault_of(const Ending& ending, const Transcript& transcript) {
    switch (ending.cause) {
        case Ending::Cause::wall:
            throw JudgeFault(tr("the machine is too busy for the run to finish"));
        case Ending::Cause::cpu: return out_of_time();
        case Ending::Cause::asleep:
            return {Fault::Kind::time, marked("the program sleeps or waits, and does not finish")};
        case Ending::Cause::memory: return {Fault::Kind::memory, ""};
        case Ending::Cause::file_size: return {Fault::Kind::output, ""};
        case Ending::Cause::signalled:
            // A submission can signal no one, itself included.
            if (ending.code == SIGKILL || ending.code == SIGTERM) {
                throw JudgeFault(
                    tr("the run was killed from outside; the machine may lack memory"));
            }
            return {Fault::Kind::crash,
                    fmt::format(marked("the program crashed ({})"), strsignal(ending.code))};
        case Ending::Cause::exited: break;
    }
    if (transcript.end == Transcript::End::garbled) {
        return {Fault::Kind::crash,
                marked("the program wrote on the judge's channel, descriptor 4")};
    }
    return {Fault::Kind::crash,
            marked("the program ended itself. Use `return` to give the result.")};
}

}  // namespace

bool is_out_of_time(const Fault& fault) {
    return fault.kind == Fault::Kind::time && fault.what.starts_with(too_slow);
}

std::string encode_request(const Module& module, const RunRequest& request,
                           std::span<const Input* const> inputs) {
    wire::Writer writer;
    writer(Request{request.call, request.detail, request.limits,
                   static_cast<std::uint32_t>(inputs.size()), request.moments,
                   module.reading ? module.reading->feed : Feed()});
    for (const Input* input : inputs) writer(*input);
    return std::string(writer.bytes());
}

RunOutcome run_cases(Toolchain& toolchain, const Module& module, const RunRequest& request,
                     std::span<const Input* const> inputs, const RecordingSink& sink) {
    // Where addresses cannot be fixed, older sanitizers fail to start on one run in four.
    constexpr int most_false_starts = 20;
    constexpr std::size_t most_printed = 64 * mebibyte;
    const fs::path runner = toolchain.runner();
    RunOutcome outcome;
    Allowance usual{30 * Milliseconds(request.limits.cpu_ms)};
    Allowance& allowance = request.allowance != nullptr ? *request.allowance : usual;
    std::size_t printed = 0;
    for (int false_starts = 0; outcome.finished < inputs.size() && !outcome.fault;) {
        if (allowance.is_spent() || printed > most_printed) {
            outcome.fault = allowance.is_spent() ? out_of_time() : Fault{Fault::Kind::output, ""};
            break;
        }
        const auto rest = inputs.subspan(outcome.finished);
        const Descriptor question = memory_file(encode_request(module, request, rest));
        const Descriptor answer = memory_file();
        Launch launch = runner_launch(
            runner, module, request.limits,
            std::chrono::ceil<std::chrono::seconds>(allowance.whole - allowance.spent));
        launch.request = &question;
        launch.result = &answer;
        Ending ending = run_process(launch);
        const Transcript transcript = read_frames(
            answer.contents(), rest.size(), [&](std::size_t index, Recording& recording) {
                printed += recording.output.printed.size();
                if (module.reading) interpret(*module.reading, *rest[index], recording);
                sink(outcome.finished + index, recording);
            });
        if (transcript.end == Transcript::End::never_ready) {
            if (++false_starts < most_false_starts) continue;
            throw JudgeFault("the sanitized runner does not start: " +
                             printable_line(ending.output));
        }
        outcome.finished += transcript.recordings;
        outcome.printed = ending.output;
        allowance.spent += ending.cpu;
        if (transcript.end == Transcript::End::done) break;
        if (transcript.end == Transcript::End::fault) {
            outcome.fault = transcript.fault;
        } else if (transcript.end != Transcript::End::restart) {
            if (ending.cause == Ending::Cause::cpu) allowance.spent = allowance.whole;
            if (allowance.is_spent()) ending.cause = Ending::Cause::cpu;
            outcome.fault = fault_of(ending, transcript);
        }
    }
    if (outcome.fault) outcome.finished = std::min(outcome.finished, inputs.size() - 1);
    return outcome;
}

SingleRun run_single(Toolchain& toolchain, const Module& module, const RunRequest& request,
                     const Input& input) {
    SingleRun run;
    const std::array inputs{&input};
    RunOutcome outcome =
        run_cases(toolchain, module, request, inputs,
                  [&run](std::size_t, const Recording& recording) { run.recording = recording; });
    run.fault = std::move(outcome.fault);
    run.printed = std::move(outcome.printed);
    return run;
}

std::optional<std::string> student_line(Toolchain& toolchain, const Module& module,
                                        const Stack& stack) {
    constexpr std::size_t most_frames = 48;
    if (stack.empty() || module.source_name.empty()) return std::nullopt;
    const Compiler& compiler = toolchain.compiler();
    Arguments command = compiler.addr2line_command() + Arguments{"-i", "-s", "-e", module.library};
    for (const std::uint64_t address :
         std::span(stack).first(std::min(stack.size(), most_frames))) {
        command.push_back(fmt::format("{:#x}", address));
    }
    const std::string place = std::string(submission_file) + ':';
    const Ending ending = compiler.run_confined(command, module.library.parent_path(), {});
    for (const std::string& line : split(ending.output, '\n')) {
        if (!line.starts_with(place)) continue;
        const std::size_t end = line.find_first_not_of("0123456789", place.size());
        const std::string number = line.substr(place.size(), end - place.size());
        if (!number.empty() && number != "0") return module.source_name + ':' + number;
    }
    return std::nullopt;
}

std::string foreign_function(Toolchain& toolchain, const Module& module, std::uint64_t address) {
    const Compiler& compiler = toolchain.compiler();
    const Arguments command =
        compiler.addr2line_command() +
        Arguments{"-f", "-s", "-e", module.library, fmt::format("{:#x}", address)};
    const Lines answer =
        split(compiler.run_confined(command, module.library.parent_path(), {}).output, '\n');
    if (answer.size() != 2 || answer[1].starts_with(submission_file)) return "";
    return demangled(answer[0]);
}

}  // namespace stringlab
