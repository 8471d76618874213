#include "server/redis/dispatcher.hpp"

#include <thread>

#include "server/listener/listener.hpp"
#include "server/testing/live_course.hpp"
#include "server/testing/sample_programs.hpp"

namespace stringlab::server {
namespace {

class ThroughRedis : public LiveCourse {
public:
    ThroughRedis() { start_redis(); }

    void start_redis() {
        redis.reset();
        redis
            .emplace(Lines{"redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "",
                           "--requirepass", "sample", "--dir", scratch.path()})
            .text_after("Ready to accept");
    }
    Lines worker_command() const {
        return {stringlab_executable(), "worker", "--queue", url, "--jobs", "1"};
    }
    RedisReply call(const Lines& command) const {
        return Redis(RedisAddress::parse(url, "")).call(command);
    }

    std::string port = std::to_string(Listener({"127.0.0.1", 0}, {}).endpoint().port);
    std::string url = "redis://:sample@127.0.0.1:" + port;
    std::optional<BackgroundProgram> redis;
    std::optional<BackgroundProgram> worker;
};

TEST(RedisAddress, NeedsAPasswordAnywhereButOnLoopback) {
    const auto problem = [](const char* url, const char* password) {
        return error_of([&] { RedisAddress::parse(url, password); });
    };
    EXPECT_THAT(problem("redis://queue.invalid", ""), HasSubstr("needs a password"));
    EXPECT_THAT(problem("redis://:@queue.invalid:1", ""), HasSubstr("needs a password"));
    EXPECT_EQ(problem("redis://queue.invalid", "sample"), "");
    EXPECT_EQ(problem("redis://[::1]/2", ""), "");
    EXPECT_THAT(problem("localhost:6379", ""), HasSubstr("such as redis://"));
    EXPECT_EQ(RedisAddress::parse("redis://me:p@s:s@localhost", "").password, "p@s:s");
}

TEST(Ticket, IsAnotherIfAWorkerMissedTheLanguageOrTheHeaders) {
    const auto ticket = [](const Source& source) { return ticket_of({.source = source}, "1"); };
    EXPECT_NE(ticket({"raita.c", "code"}), ticket({"raita.cpp", "code"}));
    EXPECT_NE(ticket({"raita.c", "code"}), ticket({"raita.c", "code", {{"own.h", ""}}}));
}

TEST_F(ThroughRedis, AWorkerGetsTheLanguageAndTheHeaders) {
    const RunningServer& running = start({"--queue", url});
    worker.emplace(worker_command());
    const Json body{{"exercise", "brute-force"},
                    {"source", includes_the_search},
                    {"language", "c"},
                    {"headers", {{"search.h", search_header}}}};
    const HttpReply reply = http_exchange(running.port(), "POST", "/api/submissions",
                                          json_line(body), {"Authorization: Bearer " + tokens[0]});
    const Json result = running.result(tokens[0], reply);
    EXPECT_EQ(result.at("verdict"), "accepted") << result.dump();
    EXPECT_EQ(result.value("language", ""), "c");
}

TEST_F(ThroughRedis, ADeadWorkersJobIsClaimedByAnother) {
    const RunningServer& running = start({"--queue", url});
    send(running);
    const auto state = [&] {
        return running.describe(acknowledged[0].token, acknowledged[0].reply)["state"];
    };
    wait_until("the job", [this] { return call({"XLEN", keys::jobs}).text == "1"; });
    EXPECT_EQ(state(), "queued");
    call({"XREADGROUP", "GROUP", keys::group, "dead", "STREAMS", keys::jobs, ">"});
    wait_until("the state", [&] { return state() == "judging"; });
    call({"XADD", keys::results, "*", "ticket", "of another job", "outcome", "{}"});
    worker.emplace(worker_command());
    expect_each_judged_once(running);
    wait_until("empty streams", [this] {
        return call({"XLEN", keys::jobs}).text == "0" && call({"XLEN", keys::results}).text == "0";
    });
}

TEST_F(ThroughRedis, ASubmissionReachesNeitherTheQueueNorItsPassword) {
    const RunningServer& running = start({"--queue", url});
    const BackgroundProgram own({"env", "STRINGLAB_QUEUE_PASSWORD=sample", stringlab_executable(),
                                 "worker", "--queue", "redis://127.0.0.1:" + port});
    expect_no_way_out(running, std::stoi(port), own.pid());
}

TEST_F(ThroughRedis, KillsOfEachPartAtRandomMomentsLoseNothing) {
    const RunningServer* running = &start({"--queue", url});
    worker.emplace(worker_command());
    for (int round = 0; round < 8; ++round) {
        for (int i = 0; i < 3; ++i) send(*running, i == 0);
        std::this_thread::sleep_for(std::chrono::milliseconds(random.between(0, 1500)));
        if (round % 4 == 0) worker.emplace(worker_command());
        if (round % 4 == 1) start_redis();
        if (round % 4 == 2) running = &start({"--queue", url});
        if (round % 4 == 3) call({"FLUSHALL"});
    }
    EXPECT_EQ(acknowledged.size(), 24U);
    expect_each_judged_once(*running);
}

TEST_F(ThroughRedis, AnotherVersionAWrongPasswordAndASecondCourseAreRefused) {
    call({"SET", keys::version, "0.9+other"});
    const CommandOutcome old = run_command(worker_command());
    EXPECT_EQ(old.status, 2);
    EXPECT_THAT(old.errors, HasSubstr("the server has version 0.9+other"));
    EXPECT_THAT(run_stringlab({"worker", "--queue", "redis://127.0.0.1:" + port}, ".",
                              {"STRINGLAB_QUEUE_PASSWORD=wrong"})
                    .errors,
                HasSubstr("STRINGLAB_QUEUE_PASSWORD"));
    start({"--queue", url});
    EXPECT_THAT(run_stringlab(
                    {"serve", scratch.path() / "other", "--listen", "127.0.0.1:0", "--queue", url})
                    .errors,
                HasSubstr("another course uses this Redis"));
}

}  // namespace
}  // namespace stringlab::server
