#include "server/coursework/submissions.hpp"

#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/verdict/result_json.hpp"
#include "course/terms/marking.hpp"
#include "server/http/message.hpp"

namespace stringlab::server {
namespace {

const std::string select_attempts =
    "SELECT id, user, assignment, exercise, received, verdict, score, stage, mistake, "
    "is_not_admitted FROM submissions ";

Attempt read_attempt(const Row& row) {
    return {row.integer(0),     row.integer(1), row.integer(2),
            row.text(3),        row.integer(4), from_name<Verdict>(row.text(5)),
            row.number(6),      row.text(7),    row.text(8),
            row.integer(9) != 0};
}

}  // namespace

void require_fit_source(const std::string& source) {
    if (source.size() > Source::limit) {
        throw Refusal(Status::too_large, tr("A source file may have at most 1 MiB."));
    }
    if (trim(source).empty()) throw Refusal(Status::bad_request, tr("The file has no code in it."));
}

std::vector<Id> Submissions::accept(const User& user, const std::vector<HandIn>& files, Time now) {
    std::vector<Id> ids;
    store_.transaction([&] {
        queue_.require_room(user.id, files.size());
        if (store_.integer("SELECT count(*) FROM submissions WHERE user = ? AND received > ?",
                           {user.id, now - 3600}) >= most_in_an_hour) {
            throw Refusal(
                Status::too_many,
                tr("You can submit {} files in an hour. Please try again later.", most_in_an_hour));
        }
        for (const HandIn& file : files) ids.push_back(add(user, file, now));
    });
    queue_.wake();
    return ids;
}

Id Submissions::add(const User& user, const HandIn& file, Time now) {
    require_fit_source(file.source.bytes);
    const SharedHomework homework = homework_.find(file.homework->id);
    if (!homework ||
        (!user.is_instructor && !homework->deadlines.is_open(user.login, instant_of(now)))) {
        throw Refusal(Status::forbidden,
                      tr("This assignment is closed, so it takes no more work."));
    }
    const Id id = store_.insert(
        "INSERT INTO submissions (user, assignment, exercise, received) VALUES (?, ?, ?, ?)",
        {user.id, homework->id, file.exercise, now});
    store_.run("INSERT INTO sources VALUES (?, ?, ?, ?)",
               {id, file.source.bytes, named_language(file.source), packed_headers(file.source)});
    queue_.add(JobKind::verdict, id, user.id);
    return id;
}

std::optional<Attempt> Submissions::find(Id id) {
    return store_.first((select_attempts + "WHERE id = ?").c_str(), {id}, read_attempt);
}

void Submissions::each(Id homework, std::optional<Id> user,
                       const std::function<void(Attempt)>& take) {
    const std::string sql =
        select_attempts + (user ? "WHERE assignment = ? AND user = ? ORDER BY id"
                                : "WHERE assignment = ? ORDER BY id");
    store_.scan(sql.c_str(), user ? Values{homework, *user} : Values{homework},
                [&take](const Row& row) {
                    take(read_attempt(row));
                    return true;
                });
}

Source Submissions::source(Id id) {
    const auto read = [](const Row& row) {
        return source_for(row.text(0), row.text(1), row.text(2), row.text(3));
    };
    const char* sql =
        "SELECT exercise, language, bytes, headers FROM sources "
        "JOIN submissions ON id = submission WHERE id = ?";
    return store_.first(sql, {id}, read).value_or(Source{});
}

std::optional<CheckResult> Submissions::result(Id id) {
    const auto json = store_.text("SELECT json FROM results WHERE submission = ?", {id});
    if (!json) return std::nullopt;
    return result_from_text(*json);
}

std::optional<CheckResult> Submissions::shown_result(const Attempt& attempt) {
    std::optional<CheckResult> judged = result(attempt.id);
    if (!judged) return std::nullopt;
    judged->seed.reset();
    return homework_.find(attempt.homework)
        ->assignment.scored(kit_.exercise(attempt.exercise), *judged);
}

Attempt Submissions::summed_up(Attempt attempt, const CheckResult& result,
                               const Homework& homework) const {
    const bool is_fault = result.judge_fault().has_value();
    const Exercise& exercise = kit_.exercise(attempt.exercise);
    attempt.verdict = is_fault ? Verdict::judge_error : result.verdict();
    attempt.score =
        is_fault ? 0 : tidy_points(homework.assignment.scored(exercise, result).score());
    attempt.is_not_admitted = result.not_admitted.has_value();
    attempt.stage = attempt.mistake = "";
    if (const StageResult* stage = result.deciding_stage()) {
        const bool has_sign = stage->failure && !stage->failure->signs.empty();
        if (stage->verdict != Verdict::compile_error) attempt.stage = stage->name;
        attempt.mistake = clipped(has_sign ? stage->failure->signs.front() : stage->message, 300);
    }
    return attempt;
}

void Submissions::keep_summary(const Attempt& attempt) {
    store_.run(
        "UPDATE submissions SET verdict = ?, score = ?, stage = ?, mistake = ?, "
        "is_not_admitted = ? WHERE id = ?",
        {attempt.verdict ? name_of(*attempt.verdict) : "", attempt.score, attempt.stage,
         attempt.mistake, Id{attempt.is_not_admitted}, attempt.id});
}

void Submissions::keep_result(Id id, const CheckResult& result) {
    store_.transaction([&] {
        const auto attempt = find(id);
        if (!attempt) return;
        store_.run("REPLACE INTO results VALUES (?, ?)", {id, result_to_text(result)});
        keep_summary(summed_up(*attempt, result, *homework_.find(attempt->homework)));
    });
}

void Submissions::rescore(const Homework& homework) {
    std::vector<Attempt> attempts;
    each(homework.id, {}, [&attempts](Attempt attempt) { attempts.push_back(std::move(attempt)); });
    for (const Attempt& attempt : attempts) {
        if (const auto judged = result(attempt.id)) {
            keep_summary(summed_up(attempt, *judged, homework));
        }
    }
}

void Submissions::retry_faults(Time now) {
    const std::string due =
        select_attempts + "WHERE verdict = 'judge-error' AND received + (10 << retries) <= ?";
    store_.transaction([&] {
        for (const Attempt& attempt : store_.all(due.c_str(), {now}, read_attempt)) {
            store_.run("UPDATE submissions SET verdict = '', retries = retries + 1 WHERE id = ?",
                       {attempt.id});
            store_.run("DELETE FROM results WHERE submission = ?", {attempt.id});
            queue_.add(JobKind::verdict, attempt.id, attempt.user);
        }
    });
    queue_.wake();
}

}  // namespace stringlab::server
