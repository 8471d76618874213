#include "workspace/folder/progress.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/json.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

Json progress_to_json(const Progress& progress) {
    Json checks = Json::object();
    for (const auto& [id, check] : progress.checks) {
        checks[id] = {{"verdict", name_of(check.verdict)},
                      {"score", json_number(check.score)},
                      {"source", check.source}};
        if (check.headers) checks[id]["headers"] = *check.headers;
    }
    return {{"format", Progress::format},
            {"current", progress.current},
            {"checks", checks},
            {"hints", progress.hints},
            {"hints_seen", progress.hints_seen},
            {"originals", progress.originals},
            {"language", progress.language},
            {"program", progress.program}};
}

Progress progress_from_json(const Json& json) {
    Progress progress{json.at("current")};
    for (const auto& [id, check] : json.at("checks").get<std::map<std::string, Json>>()) {
        const std::string name = check.at("verdict");
        const auto verdict = from_name<Verdict>(name);
        if (!verdict) throw std::invalid_argument("there is no verdict '" + name + "'");
        progress.checks[id] = {*verdict, check.at("score"), check.at("source")};
        const std::string headers = check.value("headers", "");
        if (!headers.empty()) progress.checks[id].headers = headers;
    }
    json.at("hints").get_to(progress.hints);
    if (json.contains("hints_seen")) json.at("hints_seen").get_to(progress.hints_seen);
    json.at("originals").get_to(progress.originals);
    progress.language = json.value("language", "");
    progress.program = json.value("program", "");
    return progress;
}

}  // namespace

Progress read_progress(const fs::path& file) {
    if (!fs::exists(file)) return {};
    const std::string text = without_wide_encoding(read_file(file, 16 * mebibyte));
    int format = 0;
    try {
        const Json json = Json::parse(text);
        format = json.at("format");
        if (format == Progress::format) return progress_from_json(json);
    } catch (const std::exception& error) {
        // The library's sentence follows its own code for the error.
        const std::string_view cause = error.what();
        throw UsageError(tr(
            "{} is damaged: {}. Your code is not in it: delete it, and `{} check --all` restores "
            "your progress.",
            file.string(), trim(cause.substr(cause.find(']') + 1)), program_name()));
    }
    throw UsageError(tr("{} has format {}, and this stringlab reads {}; use a newer one",
                        file.string(), format, Progress::format));
}

void update_progress(const fs::path& file, const std::function<void(Progress&)>& change) {
    make_folder(file.parent_path());
    // The file itself is replaced, so its folder bears the lock. Some file systems have no locks.
    const Descriptor folder(open(file.parent_path().c_str(), O_RDONLY | O_CLOEXEC));
    flock(folder.number(), LOCK_EX);
    Progress progress = read_progress(file);
    change(progress);
    write_file(file, json_text(progress_to_json(progress)), Durability::survives_power_cut);
}

}  // namespace stringlab
