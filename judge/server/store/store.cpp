#include "server/store/store.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/language.hpp"

namespace stringlab::server {
namespace {

/// "SLab", in the file's header.
constexpr std::int64_t application_id = 0x534C6162;

/// Step N takes the schema from version N to N + 1. A released step never changes.
constexpr std::array migrations{R"(
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO settings VALUES ('course', hex(randomblob(16)));

CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    login TEXT NOT NULL,
    folded_login TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    is_instructor INTEGER NOT NULL,
    is_disabled INTEGER NOT NULL DEFAULT 0,
    has_logged_in INTEGER NOT NULL DEFAULT 0,
    password_hash TEXT NOT NULL,
    language TEXT NOT NULL DEFAULT '',
    turn INTEGER NOT NULL DEFAULT 0);
CREATE INDEX users_by_turn ON users (turn);
CREATE TABLE logins (
    token_hash TEXT PRIMARY KEY,
    user INTEGER NOT NULL REFERENCES users,
    expires INTEGER NOT NULL);
CREATE INDEX logins_by_user ON logins (user);

CREATE TABLE assignments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    toml TEXT NOT NULL,
    needs_rejudge INTEGER NOT NULL DEFAULT 0);
CREATE TABLE adjustments (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user INTEGER NOT NULL REFERENCES users,
    exercise TEXT NOT NULL,
    mark REAL NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (assignment, user, exercise));

-- Assignment 0 is practice. The columns from the verdict on sum up the result, for lists.
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user INTEGER NOT NULL REFERENCES users,
    assignment INTEGER NOT NULL,
    exercise TEXT NOT NULL,
    received INTEGER NOT NULL,
    retries INTEGER NOT NULL DEFAULT 0,
    verdict TEXT NOT NULL DEFAULT '',
    score REAL NOT NULL DEFAULT 0,
    stage TEXT NOT NULL DEFAULT '',
    mistake TEXT NOT NULL DEFAULT '');
CREATE INDEX submissions_by_user ON submissions (user, assignment);
CREATE INDEX submissions_by_assignment ON submissions (assignment);
CREATE INDEX submissions_by_verdict ON submissions (verdict, assignment);
CREATE TABLE sources (submission INTEGER PRIMARY KEY REFERENCES submissions, bytes TEXT NOT NULL);
CREATE TABLE results (submission INTEGER PRIMARY KEY REFERENCES submissions, json TEXT NOT NULL);
-- The results of a rejudge that is not applied yet. The JSON is empty until it is known.
CREATE TABLE previews (submission INTEGER PRIMARY KEY REFERENCES submissions, json TEXT NOT NULL);

-- A trace, a comparison, or the failing case of a submission. The outcome is empty at first.
CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user INTEGER NOT NULL REFERENCES users,
    submission INTEGER NOT NULL,
    exercise TEXT NOT NULL,
    arguments TEXT NOT NULL,
    source TEXT NOT NULL,
    outcome TEXT NOT NULL DEFAULT '');
CREATE INDEX studies_by_user ON studies (user);

-- The subject is a submission or a study. A row goes when its outcome is stored.
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    subject INTEGER NOT NULL,
    user INTEGER NOT NULL REFERENCES users,
    lane INTEGER NOT NULL,
    turn INTEGER NOT NULL);
CREATE INDEX jobs_in_order ON jobs (lane, turn, id);
CREATE INDEX jobs_by_subject ON jobs (subject);
CREATE INDEX jobs_by_user ON jobs (user);

CREATE TABLE drafts (
    user INTEGER NOT NULL REFERENCES users,
    exercise TEXT NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (user, exercise));
CREATE TABLE hints (
    user INTEGER NOT NULL REFERENCES users,
    exercise TEXT NOT NULL,
    hint TEXT NOT NULL,
    UNIQUE (user, exercise, hint));
)",
                                R"(
-- coursework/stored_source.hpp reads and writes these.
ALTER TABLE sources ADD language TEXT NOT NULL DEFAULT 'c++';
ALTER TABLE sources ADD headers TEXT NOT NULL DEFAULT '';
ALTER TABLE studies ADD language TEXT NOT NULL DEFAULT 'c++';
ALTER TABLE studies ADD headers TEXT NOT NULL DEFAULT '';
ALTER TABLE drafts ADD language TEXT NOT NULL DEFAULT 'c++';

ALTER TABLE submissions ADD is_not_admitted INTEGER NOT NULL DEFAULT 0;
)"};

/// SQLite would make it readable by all, and its other files take their mode from it.
void create_private(const fs::path& file) {
    if (fs::exists(file)) return;
    if (Descriptor(open(file.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600))) return;
    throw UsageError(fmt::format("cannot write {}: {}", file.string(), system_message()));
}

}  // namespace

Store::Store(const fs::path& folder) : Database(fs::absolute(file_in(folder))), folder_(folder) {
    if (!fs::exists(folder)) {
        make_folder(folder);
        fs::permissions(folder, fs::perms::owner_all);
    }
    create_private(file_in(folder));
    try {
        transaction([this] { migrate(); });
        script("PRAGMA journal_mode = WAL");
    } catch (const StoreFault& fault) {
        throw UsageError(fault.what());
    }
}

void Store::migrate() {
    const std::string file = file_in(folder_);
    if (integer("PRAGMA application_id") != application_id &&
        integer("SELECT count(*) FROM sqlite_master") > 0) {
        throw UsageError(fmt::format("{} is not the database of a stringlab course", file));
    }
    const auto version = static_cast<std::size_t>(integer("PRAGMA user_version"));
    if (version > migrations.size()) {
        throw UsageError(fmt::format("{} is from a newer stringlab. Upgrade this one.", file));
    }
    for (std::size_t step = version; step < migrations.size(); ++step) {
        script(migrations.at(step));
        script(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", application_id,
                           step + 1)
                   .c_str());
    }
}

std::optional<std::string> Store::setting(std::string_view name) {
    return text("SELECT value FROM settings WHERE name = ?", {name});
}

void Store::set(std::string_view name, std::string_view value) {
    run("REPLACE INTO settings VALUES (?, ?)", {name, value});
}

void Store::back_up(const fs::path& copy) {
    const fs::path target = fs::absolute(copy);
    make_folder(target.parent_path());
    const ScratchFolder scratch(target.parent_path());
    const std::string draft = scratch.path() / "copy";
    create_private(draft);
    try {
        run("VACUUM INTO ?", {draft});
    } catch (const StoreFault& fault) {
        throw UsageError(fmt::format("no backup was written: {}", fault.what()));
    }
    if (fsync(Descriptor(open(draft.c_str(), O_RDONLY | O_CLOEXEC)).number()) != 0) {
        throw UsageError(fmt::format("cannot write {}: {}", copy.string(), system_message()));
    }
    fs::rename(draft, target);
}

}  // namespace stringlab::server
