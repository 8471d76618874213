// What was handed in, and how it was judged.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "server/coursework/homework.hpp"
#include "server/coursework/stored_source.hpp"
#include "server/queue/fair_queue.hpp"

namespace stringlab::server {

/// A submission without its source and its result.
struct Attempt {
    Id id = 0;
    Id user = 0;
    Id homework = 0;
    std::string exercise;
    Time received = 0;
    /// Nothing until it is judged.
    std::optional<Verdict> verdict{};
    /// With the assignment's points, before any late penalty.
    double score = 0;
    /// The stage that decides the verdict, and the first thing that the student was told of it.
    std::string stage{};
    std::string mistake{};
    /// Another setting of the assignment would have judged it. Its result says in what manner.
    bool is_not_admitted = false;

    bool has_score() const { return verdict && verdict != Verdict::judge_error; }
};

struct HandIn {
    SharedHomework homework;
    std::string exercise;
    Source source;
};

/// Safe among threads.
class Submissions {
public:
    static constexpr int most_in_an_hour = 300;

    Submissions(const Kit& kit, Store& store, HomeworkList& homework, FairQueue& queue)
        : kit_(kit), store_(store), homework_(homework), queue_(queue) {}

    /// All are on the disk and in the queue when this returns, and none if it throws Refusal.
    std::vector<Id> accept(const User& user, const std::vector<HandIn>& files, Time now);

    std::optional<Attempt> find(Id id);
    /// The oldest first. Without a user, everyone's.
    void each(Id homework, std::optional<Id> user, const std::function<void(Attempt)>& take);
    /// Named ID.c or ID.cpp, and with its headers.
    Source source(Id id);
    /// As it was judged, with the kit's points and the seed.
    std::optional<CheckResult> result(Id id);
    /// As its student may see it: with the assignment's points, and without the seed.
    std::optional<CheckResult> shown_result(const Attempt& attempt);

    /// The attempt as it would be with this result.
    Attempt summed_up(Attempt attempt, const CheckResult& result, const Homework& homework) const;
    void keep_result(Id id, const CheckResult& result);
    /// After the points have changed.
    void rescore(const Homework& homework);
    /// Queues those again on which the judge failed, each after twice as long as the last time.
    void retry_faults(Time now);

private:
    Id add(const User& user, const HandIn& file, Time now);
    void keep_summary(const Attempt& attempt);

    const Kit& kit_;
    Store& store_;
    HomeworkList& homework_;
    FairQueue& queue_;
};

/// Throws Refusal if it is empty or past the limit.
void require_fit_source(const std::string& source);

}  // namespace stringlab::server
