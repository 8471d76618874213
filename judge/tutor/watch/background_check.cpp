#include "tutor/watch/background_check.hpp"

#include <utility>

#include "base/stop.hpp"
#include "core/assignment/assignment.hpp"

namespace stringlab {

void BackgroundCheck::start(const Exercise& exercise, Source source) {
    cancel();
    const Assignment terms = kit_assignment(toolchain_.kit());
    if (exercise_ != &exercise || !examiner_) {
        examiner_ =
            std::make_unique<Examiner>(toolchain_, exercise, terms.check_options(exercise.id));
        exercise_ = &exercise;
    }
    source_ = std::move(source);
    result_ = std::async(std::launch::async, [this, terms] {
        return terms.scored(*exercise_, examiner_->check(source_));
    });
}

void BackgroundCheck::cancel() {
    if (!is_running()) return;
    request_stop();
    std::exchange(result_, {}).wait();
    resume();
    examiner_.reset();  // It may have been stopped halfway through the reference.
}

std::optional<CheckResult> BackgroundCheck::take_result() {
    if (!is_running() || result_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return std::nullopt;
    }
    return result_.get();
}

}  // namespace stringlab
