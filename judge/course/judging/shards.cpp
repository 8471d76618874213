#include "course/judging/shards.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/lists.hpp"
#include "core/source/own_headers.hpp"
#include "course/roster/roster.hpp"

namespace stringlab {
namespace {

constexpr int shard_format = 1;
constexpr std::size_t most_shards = 9999;

struct ShardFile {
    fs::path path;
    Shard shard;
    std::string class_digest;
    std::string assignment;
    ClassRecord part;
};

fs::path shard_path(const OutFolder& out, Shard shard) {
    return out.shards() / fmt::format("{}-of-{}.json", shard.number, shard.count);
}

std::vector<fs::path> shard_paths(const OutFolder& out) {
    std::vector<fs::path> paths = list_folder(out.shards());
    std::erase_if(paths, [](const fs::path& path) {
        return path.extension() != ".json" || !contains(path.filename().string(), "-of-") ||
               is_clutter(path.filename().string());
    });
    return paths;
}

Json notes_to_pairs(const Notes& notes) {
    Json json = Json::array();
    for (const Note& note : notes) json.push_back(Json::array({name_of(note.kind), note.text}));
    return json;
}

Notes notes_from_pairs(const Json& json) {
    Notes notes;
    for (const Json& pair : json) {
        notes.push_back({from_name<Note::Kind>(pair.at(0).get<std::string>()).value(), pair.at(1)});
    }
    return notes;
}

Json student_to_json(const StudentRecord& student) {
    Json files = Json::object();
    for (const auto& [id, file] : student.files) {
        files[id] = {{"path", file.path},
                     {"likeness", file.likeness},
                     {"untouched", file.untouched},
                     {"key", file.key}};
        if (file.is_c) files[id]["is_c"] = true;
        if (!file.headers.empty()) files[id]["headers"] = file.headers;
    }
    return {{"id", student.identity.id},
            {"name", student.identity.name},
            {"site", name_of(student.identity.site)},
            {"stem", student.stem},
            {"late", student.late},
            {"notes", notes_to_pairs(student.notes)},
            {"files", files},
            {"file_names", student.clues.file_names},
            {"assigned", student.clues.assigned},
            {"attachment", student.attachment},
            {"has_unread", student.has_unread}};
}

/// It becomes part of a path.
std::string plain_name(const std::string& name) {
    if (name.empty() || name.find_first_of("/.") != std::string::npos) {
        throw UsageError("'" + name + "' is not a plain name");
    }
    return name;
}

FileRecord file_from_json(const Json& json) {
    FileRecord file{json.at("path"), json.at("likeness"), json.at("untouched"),
                    plain_name(json.at("key"))};
    file.is_c = json.value("is_c", false);
    file.headers = json.value("headers", Lines{});
    for (const std::string& name : file.headers) {
        if (!is_header_name(name) || header_file_name(name) != name) {
            throw UsageError("'" + name + "' is not the name of a header");
        }
    }
    return file;
}

StudentRecord student_from_json(const Json& json) {
    const Site site = from_name<Site>(json.at("site").get<std::string>()).value();
    StudentRecord student{{json.at("id"), json.at("name"), site},
                          plain_name(json.at("stem")),
                          json.at("late"),
                          notes_from_pairs(json.at("notes"))};
    // Release 1.0.0 wrote none of these.
    student.clues = {json.value("file_names", Lines{}), json.value("assigned", Lines{})};
    student.attachment = json.value("attachment", std::uint64_t{0});
    student.has_unread = json.value("has_unread", false);
    for (const auto& item : json.at("files").items()) {
        student.files[plain_name(item.key())] = file_from_json(item.value());
    }
    return student;
}

ShardFile read_shard(const fs::path& path, const Kit& kit) try {
    const Json json = Json::parse(read_file(path));
    if (json.at("format") != shard_format) throw UsageError("it is from another version");
    const std::string assignment = json.at("assignment");
    ClassRecord part{read_assignment(TomlTable::parse(assignment, "its assignment"), kit)};
    if (!part.assignment.seed) throw UsageError("it has no seed");
    for (const Json& student : json.at("students")) {
        part.students.push_back(student_from_json(student));
    }
    part.notes = notes_from_pairs(json.at("notes"));
    part.compilers = json.at("compilers").get<Lines>();
    part.missing_protections = json.at("missing_protections").get<Lines>();
    return {path, Shard::parse(json.at("shard")), json.at("class"), assignment, std::move(part)};
} catch (const Stopped&) {
    throw;
} catch (const std::exception& error) {
    throw UsageError(fmt::format("{} is not a shard that can be merged ({}). Run that shard again.",
                                 path.string(), error.what()));
}

void expect_same_run(const ShardFile& first, const ShardFile& other) {
    const auto differ = [&](const std::string& how) {
        throw UsageError(
            fmt::format("{} and {} {}", first.path.string(), other.path.string(), how));
    };
    if (first.shard.count != other.shard.count) differ("split the class in different ways");
    if (first.class_digest != other.class_digest) {
        differ(
            "were graded from different submissions or exercises. Run all the shards again; "
            "each does only what has changed.");
    }
    if (first.part.assignment.seed != other.part.assignment.seed) {
        differ(fmt::format("have different seeds. Run the second again with --seed {}.",
                           first.part.assignment.seed.value_or(0)));
    }
    if (first.assignment != other.assignment) differ("were graded by different assignments");
}

/// One of each, in order.
std::map<std::size_t, ShardFile> gather_shards(const std::vector<fs::path>& folders,
                                               const Kit& kit) {
    std::map<std::size_t, ShardFile> shards;
    for (const fs::path& folder : folders) {
        const std::vector<fs::path> paths = shard_paths(OutFolder(folder));
        if (paths.empty()) {
            throw UsageError(folder.string() + " holds no finished shard of 'grade --shard K/N'");
        }
        for (const fs::path& path : paths) {
            ShardFile file = read_shard(path, kit);
            if (!shards.empty()) expect_same_run(shards.begin()->second, file);
            shards.emplace(file.shard.number, std::move(file));
        }
    }
    const std::size_t count = shards.begin()->second.shard.count;
    Lines missing;
    for (std::size_t number = 1; number <= count; ++number) {
        if (!shards.contains(number)) missing.push_back(fmt::format("{}/{}", number, count));
    }
    if (missing.empty()) return shards;
    throw UsageError("these shards have not finished, or their folders were not named: " +
                     some_of(missing));
}

void copy_files(const ShardFile& shard, const OutFolder& out) {
    const OutFolder from(shard.path.parent_path().parent_path());
    for (const StudentRecord& student : shard.part.students) {
        for (const auto& [id, file] : student.files) {
            const auto result = from.stored(file.key);
            if (!result) {
                throw UsageError(fmt::format(
                    "{} lacks a result for {}. Copy the whole folder with its hidden files, or run "
                    "that shard again.",
                    from.root().string(), student.identity.name));
            }
            if (out.stored(file.key) != result) out.store(file.key, *result);
            for (const fs::path& path : from.source_files(student, id)) {
                update_file(out.source(student, id).replace_filename(path.filename()),
                            read_file(path));
            }
        }
    }
}

void add_missing(Lines& to, const Lines& more) {
    for (const std::string& line : more) {
        if (!is_among(line, to)) to.push_back(line);
    }
}

}  // namespace

Shard Shard::parse(const std::string& text) {
    const Lines halves = split(text, '/');
    if (halves.size() == 2) {
        const Shard shard{parse_number<std::size_t>(halves[0]).value_or(0),
                          parse_number<std::size_t>(halves[1]).value_or(0)};
        if (shard.number >= 1 && shard.number <= shard.count && shard.count <= most_shards) {
            return shard;
        }
    }
    throw UsageError(fmt::format("--shard takes K/N with 1 <= K <= N <= {}, such as 2/4, not '{}'",
                                 most_shards, text));
}

void forget_shards(const OutFolder& out, std::optional<Shard> shard) {
    for (const fs::path& path : shard_paths(out)) {
        const bool is_sibling = shard && path != shard_path(out, *shard) &&
                                path.stem().string().ends_with(fmt::format("-of-{}", shard->count));
        if (!is_sibling) fs::remove(path);
    }
}

void write_shard(const OutFolder& out, Shard shard, const std::string& class_digest,
                 const ClassRecord& part, const Kit& kit) {
    Json json{{"format", shard_format},
              {"shard", fmt::format("{}/{}", shard.number, shard.count)},
              {"class", class_digest},
              {"assignment", assignment_text(part.assignment, kit)},
              {"compilers", part.compilers},
              {"missing_protections", part.missing_protections},
              {"notes", notes_to_pairs(part.notes)},
              {"students", Json::array()}};
    for (const StudentRecord& student : part.students) {
        json["students"].push_back(student_to_json(student));
    }
    write_file(shard_path(out, shard), json_text(json), Durability::survives_power_cut);
}

ClassRecord merge_shards(const std::vector<fs::path>& folders, OutFolder& out, const Kit& kit) {
    const std::map<std::size_t, ShardFile> shards = gather_shards(folders, kit);
    out.claim(OutFolder::Access::exclusive);
    const ClassRecord& first = shards.begin()->second.part;
    ClassRecord whole{first.assignment, {}, first.notes};
    for (const auto& [number, shard] : shards) {
        copy_files(shard, out);
        const ClassRecord& part = shard.part;
        whole.students.insert(whole.students.end(), part.students.begin(), part.students.end());
        add_missing(whole.compilers, part.compilers);
        add_missing(whole.missing_protections, part.missing_protections);
    }
    std::ranges::sort(whole.students, comes_before, &StudentRecord::identity);
    out.record_seed(whole.assignment.seed.value_or(0));
    return whole;
}

}  // namespace stringlab
