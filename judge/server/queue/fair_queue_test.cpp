#include "server/queue/fair_queue.hpp"

#include "base/json.hpp"
#include "server/coursework/rejudge.hpp"
#include "server/testing/classroom.hpp"

namespace stringlab::server {
namespace {

class Turns : public Classroom {
public:
    Job next() { return take_job(course, {}).value_or(Job{}); }
    void finish(const Job& job, Verdict verdict = Verdict::accepted) {
        finish_job(course, job,
                   result_to_text(uniform_result(course.kit.exercise("brute-force"), verdict, "")));
    }
    Json state(const Member& member, Id id) {
        return Json::parse(get(member, "/api/submissions/" + std::to_string(id)).body);
    }
};

TEST_F(Turns, AFloodHoldsOneWorkerAndIsRefusedAtItsLimit) {
    for (int i = 0; i < FairQueue::most_of_one_user; ++i) submit(first, "flood");
    EXPECT_EQ(try_submit(first, "flood").status, Status::too_many);
    const Job endless = next();
    course.queue.begin(endless.id);
    EXPECT_EQ(state(first, 1)["state"], "judging");
    EXPECT_EQ(next().id, 0);

    const Id other = submit(second, "other");
    EXPECT_EQ(state(second, other)["place"], 1);
    EXPECT_EQ(state(first, 2)["place"], 2);
    EXPECT_THAT(get(first, "/attempts/3").body, HasSubstr("You are number 3 in the queue."));
    EXPECT_EQ(next().subject, other);
}

TEST_F(Turns, OneWhoSubmitsAfterEachVerdictStarvesNoOne) {
    for (int i = 0; i < 3; ++i) submit(first, "a");
    submit(second, "b");
    std::string order;
    for (int i = 0; i < 6; ++i) {
        const Job job = next();
        order += job.source.bytes;
        finish(job);
        if (job.source.bytes == "b") submit(second, "b");
    }
    EXPECT_EQ(order, "ababab");
}

TEST_F(Turns, ARejudgeWaitsForEveryoneElse) {
    const Id homework = set_homework()->id;
    submit(first, "old");
    answer_all();
    start_rejudge(course, homework);
    submit(second, "new");
    EXPECT_EQ(next().source.bytes, "new");
    EXPECT_EQ(next().kind, JobKind::rejudge);
}

TEST_F(Turns, AnOutcomeCountsOnce) {
    const Id id = submit(first, "code");
    const Job job = next();
    course.queue.release(job.id);
    finish(next());
    finish(job, Verdict::wrong_answer);
    EXPECT_EQ(state(first, id)["result"]["verdict"], "accepted");
    EXPECT_EQ(course.queue.length(), 0);
}

TEST_F(Turns, AFaultOfTheJudgeIsTriedAgainLaterEachTime) {
    submit(first, "code");
    finish_job(course, next(), "not a result");
    course.submissions.retry_faults(now + 10);
    finish(next(), Verdict::judge_error);
    course.submissions.retry_faults(now + 19);
    EXPECT_EQ(course.queue.length(), 0);
    course.submissions.retry_faults(now + 20);
    finish(next());
    EXPECT_EQ(state(first, 1)["result"]["verdict"], "accepted");
}

TEST_F(Turns, SizeAndRateHaveTheirLimits) {
    EXPECT_EQ(try_submit(first, std::string(mebibyte + 1, 'x')).status, Status::too_large);
    EXPECT_EQ(try_submit(first, " \n").status, Status::bad_request);
    course.store.transaction([this] {
        for (int i = 0; i < Submissions::most_in_an_hour; ++i) {
            course.submissions.accept(first.user,
                                      {{course.homework.find(0), "horspool", {"", "x"}}}, now);
            course.store.run("DELETE FROM jobs");
        }
    });
    EXPECT_EQ(try_submit(first, "code").status, Status::too_many);
    now += hour;
    EXPECT_EQ(try_submit(first, "code").status, Status::accepted);
    course.store.transaction([this] {
        for (int i = 1; i < FairQueue::most_in_all; ++i) {
            course.store.run("INSERT INTO jobs VALUES (NULL, 'verdict', 1, 1, 0, 0)");
        }
    });
    EXPECT_EQ(try_submit(second, "code").status, Status::unavailable);
}

}  // namespace
}  // namespace stringlab::server
