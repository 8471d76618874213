#include "workspace/folder/progress.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/json_value.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

JsonValue progress_to_json(const Progress& progress) {
    JsonValue::Members checks;
    for (const auto& [id, check] : progress.checks) {
        JsonValue::Members members{
            {"verdict", name_of(check.verdict)}, {"score", check.score}, {"source", check.source}};
        if (check.headers) members.push_back({"headers", *check.headers});
        checks.push_back({id, JsonValue::object(members)});
    }
    JsonValue::Members hints_seen;
    for (const auto& [id, seen] : progress.hints_seen) {
        hints_seen.push_back({id, JsonValue::array(JsonValue::Items(seen.begin(), seen.end()))});
    }
    return JsonValue::object(
        {{"format", Progress::format},
         {"current", progress.current},
         {"checks", JsonValue::object(checks)},
         {"hints", JsonValue::object({progress.hints.begin(), progress.hints.end()})},
         {"hints_seen", JsonValue::object(hints_seen)},
         {"originals", JsonValue::object({progress.originals.begin(), progress.originals.end()})},
         {"language", progress.language},
         {"program", progress.program}});
}

Progress progress_from_json(const JsonValue& json) {
    Progress progress{json.at("current").as_string()};
    for (const auto& [id, check] : json.at("checks").members()) {
        const std::string name = check.at("verdict").as_string();
        const auto verdict = from_name<Verdict>(name);
        if (!verdict) throw std::invalid_argument("there is no verdict '" + name + "'");
        progress.checks[id] = {*verdict, check.at("score").as_number(),
                               check.at("source").as_string()};
        const std::string headers = check.at("headers", "").as_string();
        if (!headers.empty()) progress.checks[id].headers = headers;
    }
    for (const auto& [id, count] : json.at("hints").members()) {
        progress.hints[id] = count.as_count();
    }
    for (const auto& [id, seen] : json.at("hints_seen", JsonValue::object({})).members()) {
        std::set<std::size_t>& numbers = progress.hints_seen[id];
        for (const JsonValue& number : seen.items()) numbers.insert(number.as_count());
    }
    for (const auto& [id, original] : json.at("originals").members()) {
        progress.originals[id] = original.as_string();
    }
    progress.language = json.at("language", "").as_string();
    progress.program = json.at("program", "").as_string();
    return progress;
}

}  // namespace

Progress read_progress(const fs::path& file) {
    if (!fs::exists(file)) return {};
    const std::string text = without_wide_encoding(read_file(file, 16 * mebibyte));
    int format = 0;
    try {
        const JsonValue json = JsonValue::parse(text);
        format = json.at("format").as_int();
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
    write_file(file, progress_to_json(progress).text(), Durability::survives_power_cut);
}

}  // namespace stringlab
