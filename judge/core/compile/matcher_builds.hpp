// Matchers built for `compare`, which wants find_all alone, and of many exercises at once.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/compile/toolchain.hpp"

namespace stringlab {

/// A counted build runs in the sanitized runner. A plain one is optimised and records nothing, and
/// runs in the timer. `two_letters` is a plain one with small tables, and runs in the sweep.
enum class Build { counted, plain, two_letters };

/// Precompiling lab.hpp takes about as long as it saves on four sources.
enum class Volume { few, many };

/// Which of an own function's values shows that its timed build does the same search: the answer,
/// or for an array its length.
inline int timed_slot(const Answer& answer) {
    return answer.length_slot.value_or(answer.field.slot);
}

/// Safe to share between threads. All that it makes of the kit's own code is cached.
class MatcherBuilds {
public:
    MatcherBuilds(Toolchain& toolchain, Build build, Volume volume = Volume::few);

    /// Makes what all the modules of this build need.
    void prepare();

    /// False in a handout that lacks the object of this reference, or of one that gives it a table.
    bool has_reference(const Exercise& exercise) const;
    Module reference(const Exercise& exercise);
    fs::path object(const Exercise& exercise);
    /// Where a handout keeps that object, since it has no source.
    fs::path prebuilt_object(const Exercise& exercise) const;

    // The rest is for plain builds alone.

    /// From judge/runtime/timing/`name`.cpp.
    fs::path program(const std::string& name);
    fs::path timer() { return program("timer"); }
    /// From judge/runtime/timing/baselines/`name`.cpp, less any "std::".
    Module baseline(const std::string& name);
    /// Builds again, confined, the source that build_submission() has left beside `counted`. Gives
    /// nothing if that fails. Of a student's own function, find_all returns the timed_slot().
    std::optional<Module> submission(const Exercise& exercise, const Module& counted);

private:
    fs::path plain_folder() const;
    /// What is put before each source.
    fs::path header() const;
    Arguments optimising_flags() const;
    fs::path compile(const fs::path& source, const Exercise* exercise = nullptr);
    fs::path tally_driver();
    /// The object whose find_all calls a student's own function.
    fs::path own_calls(const OwnReading& reading);
    std::vector<fs::path> given_libraries(const Exercise& exercise);

    Workshop& workshop_;
    Build build_;
    Volume volume_;
};

}  // namespace stringlab
