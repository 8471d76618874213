#include "server/judging/performer.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/process/sandbox.hpp"
#include "base/stop.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "core/verdict/result_json.hpp"
#include "server/judging/studies.hpp"

namespace stringlab::server {

std::shared_ptr<Examiner> Performer::examiner_for(const Job& job) {
    constexpr std::size_t most_kept = 16;
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(
        examiners_, [&job](const auto& each) { return each.first == job.arguments; });
    if (found != examiners_.end()) {
        examiners_.splice(examiners_.begin(), examiners_, found);
        return found->second;
    }
    const Kit& kit = toolchain_.kit();
    CheckOptions options = read_assignment(TomlTable::parse(job.arguments, "the job's terms"), kit)
                               .check_options(job.exercise);
    // A stored verdict would put the private seed into the cache.
    options.use_stored_verdicts = !options.seed;
    examiners_.emplace_front(
        job.arguments, std::make_shared<Examiner>(toolchain_, kit.exercise(job.exercise), options));
    if (examiners_.size() > most_kept) examiners_.pop_back();
    return examiners_.front().second;
}

std::string Performer::outcome_of(const Job& job) {
    try {
        if (!job.is_judged()) return json_line(run_study(toolchain_, job));
        const CheckResult result = examiner_for(job)->check(job.source);
        if (const auto fault = result.judge_fault()) notify("the judge failed: " + *fault);
        return result_to_text(result);
    } catch (const Stopped&) {
        throw;
    } catch (const std::exception& error) {
        if (!job.is_judged()) return json_line({{"problem", error.what()}});
        notify(fmt::format("the judge failed: {}", error.what()));
        return result_to_text(uniform_result(toolchain_.kit().exercise(job.exercise),
                                             Verdict::judge_error, printable_line(error.what())));
    }
}

std::string Performer::perform(const Job& job) {
    std::string outcome = outcome_of(job);
    // The signal that stops the server may have ended the submission too.
    throw_if_stopped();
    return outcome;
}

void require_sandbox() {
    const Lines missing = Protections::in_force().missing();
    if (missing.empty()) return;
    throw UsageError(fmt::format(
        "this system lacks {}, so a student's code could reach the course's files. The server "
        "does not run without the sandbox. '{} doctor' says more.",
        in_words(missing), program_name()));
}

}  // namespace stringlab::server
