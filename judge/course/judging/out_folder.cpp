#include "course/judging/out_folder.hpp"

#include <fcntl.h>
#include <nlohmann/json.hpp>
#include <sys/file.h>

#include <set>

#include "base/draft.hpp"
#include "base/error.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "core/source/own_headers.hpp"
#include "core/verdict/result_json.hpp"
#include "course/downloads/entry.hpp"

namespace stringlab {
namespace {

constexpr int stored_result_format = 1;

/// Drafts, and files with this extension that are not in `kept`.
void remove_stale(const fs::path& folder, const std::string& extension = "",
                  const std::set<std::string>& kept = {}) {
    for (const fs::path& file : list_folder(folder)) {
        const bool stale =
            !extension.empty() && file.extension() == extension && !kept.contains(file);
        if (stale || file.filename().string().starts_with(Draft::prefix)) fs::remove(file);
    }
}

bool is_real_folder(const fs::path& path) {
    return fs::is_directory(fs::symlink_status(path));
}

/// It holds a source of its own name. Any other folder is the instructor's, or a tool's.
bool is_folder_of_source(const fs::path& folder) {
    const std::string stem = folder / folder.filename();
    return is_real_folder(folder) && (fs::exists(stem + ".c") || fs::exists(stem + ".cpp"));
}

void remove_stale_sources(const fs::path& folder, const std::set<std::string>& kept) {
    for (const fs::path& path : list_folder(folder)) {
        if (is_folder_of_source(path)) {
            remove_stale_sources(path, kept);
        } else if (is_header_name(path) && !kept.contains(path)) {
            fs::remove(path);
        }
    }
    for (const char* extension : {".c", ".cpp"}) remove_stale(folder, extension, kept);
    if (fs::is_empty(folder)) fs::remove(folder);
}

}  // namespace

void OutFolder::claim(Access access) {
    for (const fs::path& own :
         {results(), marks(), report(), notes(), assignment(), gradebook(), workbook(),
          feedback_zip(), shards(), root_ / "feedback", root_ / "sources"}) {
        if (fs::exists(own) && !fs::exists(state())) {
            throw UsageError(own.string() +
                             " is not from an earlier run, and would be replaced. Give --out "
                             "another folder.");
        }
    }
    make_folder(state());
    const fs::path lock = state() / "lock";
    lock_ = Descriptor(open(lock.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
    if (!lock_) throw UsageError("cannot write to " + root_.string() + ": " + system_message());
    // Where a file system has no locks, whole files are still written atomically.
    const int kind = access == Access::shared ? LOCK_SH : LOCK_EX;
    if (flock(lock_.number(), kind | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        throw UsageError("another run is still writing to " + root_.string());
    }
}

fs::path OutFolder::feedback(const StudentRecord& student) const {
    return root_ / "feedback" / (student.stem + ".txt");
}

fs::path OutFolder::source(const StudentRecord& student, const std::string& id) const {
    const FileRecord& file = student.files.at(id);
    const fs::path folder = root_ / "sources" / id;
    return (file.headers.empty() ? folder : folder / student.stem) /
           (student.stem + (file.is_c ? ".c" : ".cpp"));
}

std::vector<fs::path> OutFolder::source_files(const StudentRecord& student,
                                              const std::string& id) const {
    std::vector<fs::path> paths{source(student, id)};
    for (const std::string& header : student.files.at(id).headers) {
        paths.push_back(paths[0].parent_path() / header);
    }
    return paths;
}

void OutFolder::keep_source(const StudentRecord& student, const std::string& id,
                            const Source& source) const {
    const std::vector<fs::path> paths = source_files(student, id);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        // Dolos and JPlag do not read UTF-16.
        update_file(paths[i],
                    without_wide_encoding((i == 0 ? source : source.headers.at(i - 1)).bytes));
    }
}

fs::path OutFolder::state() const {
    return root_ / state_folder_name;
}

fs::path OutFolder::stored_path(const std::string& key) const {
    return state() / "results" / (key + ".json");
}

std::optional<std::uint64_t> OutFolder::recorded_seed() const {
    const fs::path file = state() / "seed";
    if (!fs::exists(file)) return std::nullopt;
    if (const auto seed = parse_number<std::uint64_t>(trim(read_file(file)))) return seed;
    throw UsageError(file.string() + " is damaged. Give the seed with --seed.");
}

void OutFolder::record_seed(std::uint64_t seed) const {
    write_file(state() / "seed", std::to_string(seed) + '\n', Durability::survives_power_cut);
}

std::optional<fs::path> OutFolder::recorded_adjustments() const {
    const fs::path file = state() / "adjustments";
    if (root_.empty() || !fs::exists(file)) return std::nullopt;
    return (fs::canonical(root_) / read_file(file)).lexically_normal();
}

/// By a relative path, so that a course's folder can be moved.
void OutFolder::record_adjustments(const fs::path& file) const {
    write_file(state() / "adjustments", fs::relative(file, root_).string(),
               Durability::survives_power_cut);
}

std::optional<CheckResult> OutFolder::stored(const std::string& key) const {
    if (!fs::exists(stored_path(key))) return std::nullopt;
    const std::string text = read_file(stored_path(key));
    try {
        const Json json = Json::parse(text);
        if (json.at("format") != stored_result_format) return std::nullopt;
        return result_from_json(json.at("result"));
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

void OutFolder::store(const std::string& key, const CheckResult& result) const {
    const Json json{{"format", stored_result_format}, {"result", result_to_json(result)}};
    write_file(stored_path(key), json_line(json));
}

void OutFolder::tidy(const ClassRecord& record) const {
    std::set<std::string> kept;
    for (const StudentRecord& student : record.students) {
        kept.insert(feedback(student));
        for (const auto& [id, file] : student.files) {
            for (const fs::path& path : source_files(student, id)) kept.insert(path);
        }
    }
    remove_stale(root_);
    remove_stale(state() / "results");
    remove_stale(root_ / "feedback", ".txt", kept);
    for (const fs::path& folder : list_folder(root_ / "sources")) {
        if (is_real_folder(folder)) remove_stale_sources(folder, kept);
    }
}

void update_file(const fs::path& path, std::string_view contents) {
    std::error_code missing;
    if (fs::file_size(path, missing) == contents.size() && read_file(path) == contents) return;
    write_file(path, contents);
}

}  // namespace stringlab
