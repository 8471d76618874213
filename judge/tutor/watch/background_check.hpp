// One check at a time, on a thread of its own, so that a new save can cancel it.
#pragma once

#include <future>
#include <memory>
#include <optional>

#include "core/check/examiner.hpp"

namespace stringlab {

class BackgroundCheck {
public:
    explicit BackgroundCheck(Toolchain& toolchain) : toolchain_(toolchain) {}
    ~BackgroundCheck() { cancel(); }

    /// In place of the one that is running.
    void start(const Exercise& exercise, Source source);
    /// When it returns, the check's processes are gone.
    void cancel();

    bool is_running() const { return result_.valid(); }
    /// The result, once, when it is ready. Throws what the check threw.
    std::optional<CheckResult> take_result();
    const Source& source() const { return source_; }

private:
    Toolchain& toolchain_;
    const Exercise* exercise_ = nullptr;
    /// Kept from save to save, with what it knows of the reference.
    std::unique_ptr<Examiner> examiner_;
    Source source_;
    std::future<CheckResult> result_;
};

}  // namespace stringlab
