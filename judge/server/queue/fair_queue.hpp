// Who is judged next. Students take turns: each has at most one job in a turn, and at most one in
// the hands of a worker. Rejudging gets what is left.
#pragma once

#include <array>
#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>

#include "base/names.hpp"
#include "server/store/store.hpp"

namespace stringlab::server {
/// The subject of the first two is a submission, and of the others a study.
enum class JobKind { verdict, rejudge, replay, trace, race, run };
}  // namespace stringlab::server

template <>
inline constexpr std::array stringlab::names_of<stringlab::server::JobKind>{
    "verdict", "rejudge", "replay", "trace", "race", "run"};

namespace stringlab::server {

/// The jobs are in the store. Which are taken is known only here, so after a kill all wait again.
/// Safe among threads.
class FairQueue {
public:
    struct Entry {
        Id id = 0;
        JobKind kind = JobKind::verdict;
        Id subject = 0;
        Id user = 0;
    };

    static constexpr int most_of_one_user = 60;
    static constexpr int most_in_all = 10'000;

    explicit FairQueue(Store& store) : store_(store) {}

    /// Throws Refusal if this many more would pass a limit.
    void require_room(Id user, std::size_t jobs);
    /// Within the transaction that stores the subject. Call wake() after it.
    void add(JobKind kind, Id subject, Id user);
    void wake();

    std::optional<Entry> take(std::chrono::milliseconds patience);
    /// A worker has begun on a job that was taken.
    void begin(Id job);
    /// It waits again, in its old place.
    void release(Id job);
    /// Removes the job and calls `keep`, in one transaction. A job that is gone calls nothing, so
    /// no outcome counts twice.
    void finish(Id job, const std::function<void()>& keep);

    /// From 1; 0 while a worker is at it; nothing if there is no such job.
    std::optional<std::int64_t> place(JobKind kind, Id subject);
    /// Without those of a rejudge.
    std::int64_t length();

private:
    struct Taken {
        Entry entry;
        bool has_begun = false;
    };

    std::optional<Entry> first_free();

    Store& store_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::map<Id, Taken> taken_;
};

}  // namespace stringlab::server
