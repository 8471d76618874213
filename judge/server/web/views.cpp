#include "server/web/views.hpp"

#include <md4c-html.h>
#include <nlohmann/json.hpp>

#include <iomanip>
#include <sstream>

#include "base/csv_file.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/views/translated_result.hpp"
#include "server/coursework/setting.hpp"

namespace stringlab::server {
namespace {

Json time_view(const Homework& homework, std::optional<Instant> instant) {
    return instant ? Json(homework.deadlines.text(*instant)) : Json();
}

Json attempt_view(const Homework& homework, const User& user, const Attempt& attempt) {
    const double penalty = homework.penalty(user, attempt.received);
    return {{"id", attempt.id},
            {"received", homework.deadlines.text(instant_of(attempt.received))},
            {"verdict", verdict_view(attempt.verdict)},
            {"score", attempt.has_score() ? mark_text(after_penalty(attempt.score, penalty)) : ""},
            {"is_not_admitted", attempt.is_not_admitted},
            {"is_late",
             homework.deadlines.late_by(user.login, instant_of(attempt.received)).count() > 0},
            {"penalty", penalty > 0 ? mark_text(penalty) : ""}};
}

Json stage_view(const StageResult& stage) {
    return {{"name", stage.name},
            {"verdict", verdict_view(stage.verdict)},
            {"message", stage.message},
            {"edges", stage.fails_only_on.empty() ? "" : only_at_edges(stage.fails_only_on)},
            {"is_optional", stage.optional},
            {"score", mark_text(stage.score())},
            {"most", mark_text(stage.points)}};
}

Json failure_view(const Failure& failure) {
    const bool is_program = !failure.program_input.empty();
    const Json program{{"input", join(failure.program_input, "\n")},
                       {"expected", join(failure.expected_output, "\n")}};
    return {{"description", failure.description},
            {"program", is_program ? program : Json()},
            {"shows_printed", is_program || !failure.printed.empty()},
            {"picture", join(failure.picture, "\n")},
            {"printed", join(failure.printed, "\n")},
            {"signs", failure.signs}};
}

void add_result(Json& view, const CheckResult& result) {
    view["lines"] = blamed_lines(result);
    if (view["is_fault"] == true) return;
    view["reading"] = result.reading;
    view["how_to_add"] = join(result.advice, "\n");
    if (result.verdict() == Verdict::compile_error) {
        view["compile_error"] = {{"message", result.stages.front().message},
                                 {"output", join(result.compiler_output, "\n")}};
        return;
    }
    view["has_stages"] = true;
    for (const StageResult& stage : result.stages) view["stages"].push_back(stage_view(stage));
    const StageResult* deciding = result.deciding_stage();
    if (deciding != nullptr && deciding->failure) {
        view["failure"] = failure_view(*deciding->failure);
    }
}

}  // namespace

Json verdict_view(std::optional<Verdict> verdict) {
    const std::string name = verdict ? name_of(*verdict) : "waiting";
    return {{"kind", name}, {"is-" + name, true}};
}

Json homework_view(const Homework& homework, const User& user, Time now) {
    const Deadlines& deadlines = homework.deadlines;
    const Schedule& schedule = homework.assignment.schedule;
    const auto deadline = deadlines.deadline(user.login);
    const bool has_opened = homework.has_opened(now);
    return {{"number", homework.id},
            {"title", homework.assignment.title},
            {"is_practice", homework.id == Homework::practice},
            {"opens", has_opened ? Json() : time_view(homework, deadlines.opens())},
            {"deadline", time_view(homework, deadline)},
            {"closes", time_view(homework, deadlines.closes(user.login))},
            {"is_extended", deadline != deadlines.deadline()},
            {"is_past", deadline && *deadline < instant_of(now)},
            {"is_closed", has_opened && !deadlines.is_open(user.login, instant_of(now))},
            {"late_penalty",
             deadline && schedule.late_penalty > 0 ? mark_text(schedule.late_penalty) : ""},
            {"late_limit", mark_text(schedule.late_penalty_limit)}};
}

Json tabs_view(const Visit& visit, const Homework& homework) {
    const auto not_admitted = visit.course.store.integer(
        "SELECT count(*) FROM submissions WHERE assignment = ? AND is_not_admitted", {homework.id});
    const bool has_setting = homework.id != Homework::practice;
    return {{"homework", homework_view(homework, {}, visit.now)},
            {"not_admitted", has_setting && not_admitted > 0 ? Json(not_admitted) : Json()},
            {"needs_rejudge", homework.needs_rejudge},
            {"stray_extensions", join(stray_extensions(visit.course, homework), ", ")}};
}

Json standing_view(const Homework& homework, const Exercise& exercise, const Standing& standing) {
    Json view{{"exercise", exercise.id},
              {"name", looked_up(exercise.title)},
              {"attempts", standing.attempts.size()},
              {"verdict", nullptr},
              {"mark", mark_text(standing.marking.points)},
              {"most", mark_text(max_score(homework.assignment, exercise))},
              {"penalty", standing.marking.penalty > 0 ? mark_text(standing.marking.penalty) : ""},
              {"reason", standing.set_mark ? standing.set_mark->reason : ""}};
    if (standing.is_solved) {
        view["verdict"] = verdict_view(Verdict::accepted);
    } else if (!standing.attempts.empty()) {
        view["verdict"] = verdict_view(standing.latest ? standing.latest->verdict : std::nullopt);
    }
    return view;
}

Json history_view(const Homework& homework, const User& user, const Standing& standing,
                  std::size_t most_shown) {
    Json rows = Json::array();
    for (std::size_t i = standing.attempts.size(); i-- > 0;) {
        const bool is_best = standing.marking.best == i;
        if (rows.size() >= most_shown && !is_best) continue;
        rows.push_back(attempt_view(homework, user, standing.attempts[i]));
        rows.back()["is_best"] = is_best && standing.attempts.size() > 1;
    }
    return rows;
}

Json result_view(const Visit& visit, const Attempt& attempt) {
    constexpr std::int64_t short_queue = 5;
    Course& course = visit.course;
    const SharedHomework homework = course.homework.find(attempt.homework);
    Json view =
        attempt_view(*homework, course.accounts.find(attempt.user).value_or(User{}), attempt);
    view["most"] =
        mark_text(max_score(homework->assignment, course.kit.exercise(attempt.exercise)));
    view["is_fault"] = attempt.verdict == Verdict::judge_error;
    const auto result = attempt.verdict ? course.submissions.shown_result(attempt) : std::nullopt;
    if (result) {
        add_result(view, in_readers_language(*result));
        if (visit.user.is_instructor && result->not_admitted) {
            view["not_admitted"] = manner_in_words(*result->not_admitted);
        }
        // An animation costs as much as a verdict, so in a rush it is made only when asked for.
        view["animates_unasked"] = course.queue.length() < short_queue;
        return view;
    }
    const std::int64_t place = course.queue.place(JobKind::verdict, attempt.id).value_or(0);
    view["waiting"] = {{"place", place > 0 ? Json(place) : Json()},
                       {"pause", std::min<std::int64_t>(300 + 200 * place, 15'000)}};
    return view;
}

std::vector<int> blamed_lines(const CheckResult& result) {
    Lines remarks;
    if (const StageResult* stage = result.deciding_stage()) remarks.push_back(stage->message);
    std::ranges::copy_if(result.compiler_output, std::back_inserter(remarks),
                         [](const std::string& line) { return contains(line, " error: "); });
    std::vector<int> lines;
    const std::string mark = result.file + ':';
    for (const std::string& remark : remarks) {
        const std::size_t start = remark.find(mark);
        if (start == std::string::npos) continue;
        const std::string rest = remark.substr(start + mark.size());
        const auto line = parse_number<int>(rest.substr(0, rest.find_first_not_of("0123456789")));
        if (line && !is_among(*line, lines)) lines.push_back(*line);
    }
    return lines;
}

Json statement_view(const Exercise& exercise, const Admission& admission) {
    std::string markdown = statement_of(exercise, admission);
    // The page has the title already.
    if (markdown.starts_with("# ")) markdown.erase(0, markdown.find('\n'));
    std::string html;
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* target) {
        static_cast<std::string*>(target)->append(text, size);
    };
    md_html(markdown.data(), static_cast<MD_SIZE>(markdown.size()), append, &html,
            MD_FLAG_TABLES | MD_FLAG_NOHTML, 0);
    const std::size_t command = html.find("<pre><code>stringlab trace ");
    if (command == std::string::npos) return {{"start", html}};
    constexpr std::string_view end = "</pre>";
    return {{"start", html.substr(0, command)},
            {"has_example", true},
            {"rest", html.substr(html.find(end, command) + end.size())}};
}

std::map<std::string, std::string> statement_example(const Exercise& exercise) {
    const std::string markdown = statement_of(exercise);
    const std::string command = "stringlab trace " + exercise.id + ' ';
    const std::size_t start = markdown.find(command);
    if (start == std::string::npos) return {};
    const std::string rest = markdown.substr(start + command.size());
    std::istringstream words(rest.substr(0, rest.find('\n')));
    std::map<std::string, std::string> options;
    std::string name;
    for (std::string value; words >> name >> std::ws;) {
        words >> std::quoted(value, words.peek() == '"' ? '"' : '\'');
        options[name == "-p"   ? "pattern"
                : name == "-t" ? "text"
                               : replace_all(name, "-", "")] = value;
    }
    return options;
}

}  // namespace stringlab::server
