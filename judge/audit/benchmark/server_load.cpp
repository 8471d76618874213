#include "audit/benchmark/server_load.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <thread>

#include "audit/benchmark/loopback.hpp"
#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/random.hpp"

namespace stringlab {
namespace {

double seconds_taken(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double percentile(std::vector<double> values, std::size_t percent) {
    std::ranges::sort(values);
    return values.at(values.size() * percent / 100);
}

std::string text_between(const std::string& text, const std::string& start, char end) {
    if (!contains(text, start)) throw JudgeFault(fmt::format("no {} in: {}", start, text));
    const std::string rest = text.substr(text.find(start) + start.size());
    return rest.substr(0, rest.find(end));
}

/// Copies the last submission, with its source and its result, to every student in turn.
constexpr const char* store_a_term = R"(BEGIN;
CREATE TEMP TABLE model AS SELECT * FROM submissions ORDER BY id DESC LIMIT 1;
WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < {0})
INSERT INTO submissions (user, assignment, exercise, received, verdict, score)
SELECT 1 + n % {1}, assignment, exercise, received - 86400, verdict, score FROM copies, model;
INSERT INTO sources (submission, bytes)
SELECT submissions.id, bytes FROM model, sources, submissions
WHERE submission = model.id AND submissions.id > model.id;
INSERT INTO results SELECT submissions.id, json FROM model, results, submissions
WHERE submission = model.id AND submissions.id > model.id;
COMMIT;)";

class ServerTrial {
public:
    ServerTrial(const ServerLoad& load, const std::function<void(const Figure&)>& report)
        : load_(load), report_(report) {
        for (const std::string& line : enrol(load.students)) {
            const Lines cells = split(trim(line), ',');
            if (is_digits(cells.at(0))) tokens_.push_back(server_.log_in(cells.at(0), cells.at(2)));
        }
    }

    void measure_idle() const {
        std::vector<double> extra;
        for (int run = 0; run < 8; ++run) {
            write_file(scratch_.path() / "edited.cpp", fresh_code());
            const double checked = seconds_taken([&] {
                run_here({load_.judge, "check", load_.exercise, "edited.cpp"});
            });
            const double served = seconds_taken([&] { expect_accepted(0, submit(0)); });
            // The first builds the kit's own parts.
            if (run > 0) extra.push_back(served - checked);
        }
        report_({"A verdict of an idle server, more than check",
                 percentile(extra, 50) / load_.yardstick(), "B", 0.15});
    }

    void measure_rush() {
        set_assignment();
        const double graded_before = grade();
        const double before = load_.yardstick();
        std::vector<HttpReply> sent;
        const double served = seconds_taken([&] {
            sent = submit_all();
            slow_page_ = browse_while(sent, [this](std::size_t) { return has_queue(); });
        });
        for (std::size_t student = 0; student < sent.size(); ++student) {
            expect_accepted(student, sent[student]);
        }
        const double yardstick = std::min(before, load_.yardstick());
        // The machine's speed drifts.
        const double graded = (graded_before + grade()) / 2;
        const auto files = static_cast<double>(load_.students);
        report_({fmt::format("{} students at once, time against grade's", load_.students),
                 served / graded, "x", 1 / 0.9});
        report_({"The same, for each file on one core", served * core_count() / files / yardstick,
                 "B"});
        report_({"95% of pages meanwhile", slow_page_ / yardstick, "B", 0.2});
    }

    void measure_large_course() const {
        const std::size_t students = 10 * load_.students;
        const std::size_t stored = students * 100 / 3;
        enrol(students);
        run_here({"sqlite3", "-cmd", ".timeout 30000", "course/course.db",
                  fmt::format(fmt::runtime(store_a_term), stored, students)});
        const double slow_page = browse_while(
            submit_all(), [this](std::size_t pages) { return pages < 600 && has_queue(); });
        report_({fmt::format("The same with {} students and {} stored", with_commas(students),
                             with_commas(stored)),
                 slow_page / slow_page_, "x", 1.5});
        const double grid = seconds_taken([this] { page("/assignments/1", instructor_); });
        report_({"The instructor's grid then", grid / load_.yardstick(), "B"});
        const std::string status =
            read_file(fmt::format("/proc/{}/status", server_.program().pid()));
        report_({"The server's most memory", std::stod(text_between(status, "VmHWM:", 'k')) / 1024,
                 "MiB", 300});
    }

private:
    std::string run_here(const Lines& command) const {
        constexpr std::chrono::hours patience(2);
        const Ending ending = run_process({command,
                                           scratch_.path(),
                                           inherited_environment(),
                                           {.cpu = patience, .wall = patience}});
        if (!ending.succeeded()) throw JudgeFault(command.at(0) + " failed: " + ending.output);
        return ending.output;
    }

    Lines enrol(std::size_t students) const {
        std::string list = "id,name\n";
        for (std::size_t i = 0; i < students; ++i) {
            list += fmt::format("{0},Sample {0}\n", 100'000 + i);
        }
        write_file(scratch_.path() / "list.csv", list);
        return split(run_here({load_.judge, "roster", "course", "list.csv"}), '\n');
    }

    /// By the pages, as an instructor would.
    void set_assignment() {
        const std::string form = "Content-Type: application/x-www-form-urlencoded";
        const std::string link = "/setup" + server_.program().text_after("/setup");
        instructor_ =
            text_between(http_exchange(server_.port(), "POST", link,
                                       "id=a&password=sample-word&again=sample-word", {form})
                             .head,
                         "stringlab=", ';');
        const std::string token =
            text_between(page("/account", instructor_), "form_token\" value=\"", '"');
        http_exchange(server_.port(), "POST", "/assignments/new",
                      fmt::format("form_token={}&title=Lab&exercise={}", token, load_.exercise),
                      {form, "Cookie: stringlab=" + instructor_});
        page("/assignments/1", instructor_);
    }

    double grade() const {
        for (std::size_t student = 0; student < load_.students; ++student) {
            write_file(scratch_.path() / "class" / fmt::format("sample{}", 100'000 + student) /
                           (load_.exercise + ".cpp"),
                       fresh_code());
        }
        return seconds_taken([this] { run_here({load_.judge, "grade", "class", "--out", "out"}); });
    }

    std::string fresh_code() const { return fmt::format("{}// {}\n", load_.code, fresh_seed()); }

    HttpReply submit(std::size_t student) const {
        return server_.submit(tokens_.at(student), load_.exercise, fresh_code());
    }

    std::vector<HttpReply> submit_all() const {
        std::vector<HttpReply> sent(tokens_.size());
        for_each_in_parallel(
            sent.size(), [&](std::size_t student) { sent[student] = submit(student); }, 300);
        return sent;
    }

    /// A speed counts only if the verdicts are right.
    void expect_accepted(std::size_t student, const HttpReply& sent) const {
        const Json result = server_.result(tokens_.at(student), sent);
        if (result.at("verdict") != "accepted") {
            throw JudgeFault("a wrong verdict: " + result.dump());
        }
    }

    bool has_queue() const { return Json::parse(page("/healthz", "")).at("queue") != 0; }

    std::string page(const std::string& path, const std::string& token) const {
        const HttpReply reply =
            http_exchange(server_.port(), "GET", path, "", {"Cookie: stringlab=" + token});
        if (reply.status != 200) throw JudgeFault(fmt::format("{} gave {}", path, reply.status));
        return reply.body;
    }

    /// Up to 20 pages a second: the first page, the exercise, and the attempt that waits. Gives the
    /// time within which 95% came.
    double browse_while(const std::vector<HttpReply>& sent,
                        const std::function<bool(std::size_t)>& goes_on) const {
        Random random(1);
        std::vector<double> times;
        do {
            const std::size_t student = random.below(sent.size());
            const std::string attempt = Json::parse(sent[student].body).at("id").dump();
            for (const std::string& path :
                 Lines{"/", "/exercises/" + load_.exercise, "/attempts/" + attempt}) {
                times.push_back(seconds_taken([&] { page(path, tokens_[student]); }));
                std::this_thread::sleep_for(std::chrono::milliseconds(50));
            }
        } while (goes_on(times.size()));
        return percentile(times, 95);
    }

    const ServerLoad& load_;
    const std::function<void(const Figure&)>& report_;
    ScratchFolder scratch_;
    RunningServer server_{load_.judge, scratch_.path() / "course"};
    Lines tokens_;
    std::string instructor_;
    double slow_page_ = 0;
};

}  // namespace

void measure_server(const ServerLoad& load, const std::function<void(const Figure&)>& report) {
    ServerTrial trial(load, report);
    trial.measure_idle();
    trial.measure_rush();
    trial.measure_large_course();
}

}  // namespace stringlab
