#include "server/coursework/desk.hpp"

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/exercise_documents.hpp"
#include "server/http/message.hpp"

namespace stringlab::server {

std::optional<Study> find_study(Course& course, Id id) {
    return course.store.first(
        "SELECT user, exercise, arguments, language, source, headers, submission, outcome "
        "FROM studies WHERE id = ?",
        {id}, [id](const Row& row) {
            return Study{id,
                         row.integer(0),
                         row.text(1),
                         row.text(2),
                         source_for(row.text(1), row.text(3), row.text(4), row.text(5)),
                         row.integer(6),
                         row.text(7)};
        });
}

std::int64_t place_of_study(Course& course, Id id) {
    for (const JobKind kind : {JobKind::replay, JobKind::trace, JobKind::race, JobKind::run}) {
        if (const auto place = course.queue.place(kind, id)) return *place;
    }
    return 0;
}

std::optional<Source> Desk::draft() const {
    const auto find = [this](const char* sql) {
        return course_.store.first(sql, {user_, exercise_.id}, [this](const Row& row) {
            return source_for(exercise_.id, row.text(0), row.text(1));
        });
    };
    auto saved = find("SELECT language, source FROM drafts WHERE user = ? AND exercise = ?");
    if (!saved) {
        saved = find(
            "SELECT language, bytes FROM sources WHERE submission = "
            "(SELECT max(id) FROM submissions WHERE user = ? AND exercise = ?)");
    }
    if (saved && is_copy_of(*saved, exercise_.skeleton())) return std::nullopt;
    return saved;
}

void Desk::save_draft(const Source& source) const {
    if (!trim(source.bytes).empty()) require_fit_source(source.bytes);
    course_.store.run("REPLACE INTO drafts VALUES (?, ?, ?, ?)",
                      {user_, exercise_.id, source.bytes, named_language(source)});
}

std::vector<Source> Desk::own_headers() const {
    const Id latest = course_.store.integer(
        "SELECT max(id) FROM submissions CROSS JOIN sources ON submission = id "
        "WHERE user = ? AND exercise = ? AND headers != ''",
        {user_, exercise_.id});
    return course_.submissions.source(latest).headers;
}

std::vector<std::string> Desk::hints() const {
    return course_.store.all(
        "SELECT hint FROM hints WHERE user = ? AND exercise = ? ORDER BY rowid",
        {user_, exercise_.id}, [](const Row& row) { return row.text(0); });
}

std::optional<std::string> Desk::next_hint(const std::string& failing_stage) const {
    const std::vector<std::string> given = hints();
    for (const std::string& stage : {failing_stage, std::string()}) {
        for (const std::size_t index : exercise_.hints_about(stage)) {
            if (!is_among(exercise_.hints[index], given)) return exercise_.hints[index];
        }
    }
    return std::nullopt;
}

void Desk::take_hint(const std::string& failing_stage) const {
    if (const auto hint = next_hint(failing_stage)) {
        course_.store.run("INSERT OR IGNORE INTO hints VALUES (?, ?, ?)",
                          {user_, exercise_.id, *hint});
    }
}

Id Desk::order_study(JobKind kind, Json fields, const Source& source, Id submission) const {
    static constexpr Id most_waiting = 3;
    static constexpr Id most_kept = 3;
    require_fit_source(source.bytes);
    fields["language"] = language();
    const std::string arguments = json_line(fields);
    const std::string written_in = named_language(source);
    const std::string headers = packed_headers(source);
    const Values study{user_,        submission, exercise_.id, arguments,
                       source.bytes, written_in, headers};
    Store& store = course_.store;
    Id id = 0;
    store.transaction([&] {
        id = store.integer(
            "SELECT id FROM studies WHERE user = ? AND submission = ? AND exercise = ? "
            "AND arguments = ? AND source = ? AND language = ? AND headers = ? "
            "AND (outcome = '' OR outcome LIKE '{\"page%')",
            study);
        if (id != 0) return;
        course_.queue.require_room(user_, 1);
        if (store.integer("SELECT count(*) FROM studies WHERE user = ? AND outcome = ''",
                          {user_}) >= most_waiting) {
            throw Refusal(
                Status::too_many,
                tr("Three of your runs, traces or races are waiting. Try again when one is done."));
        }
        store.run(
            "DELETE FROM studies WHERE id IN (SELECT id FROM studies WHERE user = ? "
            "AND outcome != '' ORDER BY id DESC LIMIT -1 OFFSET ?)",
            {user_, most_kept});
        id = store.insert(
            "INSERT INTO studies (user, submission, exercise, arguments, source, language, "
            "headers) VALUES (?, ?, ?, ?, ?, ?, ?)",
            study);
        course_.queue.add(kind, id, user_);
    });
    course_.queue.wake();
    return id;
}

}  // namespace stringlab::server
