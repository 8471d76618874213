#include "core/catalog/kit.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "base/toml_table.hpp"

namespace stringlab {
namespace {

bool is_overlay(const fs::path& folder) {
    std::error_code ignored;
    return fs::is_directory(folder / "exercises", ignored) && !Kit::is_kit(folder);
}

fs::path root_under(const fs::path& folder) {
    return is_overlay(folder) ? Kit::own() : folder;
}

}  // namespace

bool Kit::is_kit(const fs::path& folder) {
    std::error_code ignored;
    return fs::exists(folder / "exercises" / "lab.hpp", ignored);
}

Kit::Kit(const fs::path& folder) {
    if (!is_kit(root_under(folder))) {
        throw UsageError(tr("{} is no kit: it has no folder exercises/. `{} new` makes one.",
                            root_under(folder).string(), program_name()));
    }
    root_ = fs::canonical(root_under(folder));
    for (const fs::path& each : list_folder(exercises_folder())) {
        if (fs::exists(each / "exercise.toml")) ids_.push_back(each.filename());
    }
    // A handout has all that its students are to get.
    if (is_overlay(folder) && !fs::exists(handout_file())) {
        overlay_ = fs::canonical(folder);
        read_overlay();
    }
    if (fs::exists(handout_file())) read_handout_file();
    add_languages(resource("languages"));
    for (const std::string& id : overlaid_ids_) add_translations(overlay_ / "exercises" / id);
    for (const std::string& id : ids_) {
        if (folder_of(id) == exercises_folder() / id) add_translations(folder_of(id));
    }
}

void Kit::read_overlay() {
    for (const fs::path& folder : list_folder(overlay_ / "exercises")) {
        const std::string id = folder.filename();
        if (!fs::is_directory(folder) || id.starts_with('.')) continue;
        const auto is_code = [](const fs::path& file) {
            return file.extension() == ".cpp" || file.extension() == ".hpp";
        };
        const bool rewords = has(id) && std::ranges::none_of(list_folder(folder), is_code);
        if (!rewords && !fs::exists(folder / "exercise.toml")) {
            throw UsageError(
                tr("{} has no exercise.toml. Only a folder that rewords an exercise of the kit "
                   "needs none, and that holds just README.md.",
                   folder.string()));
        }
        overlaid_ids_.push_back(id);
        if (!has(id)) ids_.push_back(id);
    }
    std::ranges::sort(ids_);
}

std::vector<fs::path> Kit::layers() const {
    if (overlay_.empty()) return {root_};
    return {overlay_, root_};
}

fs::path Kit::find(const fs::path& name) const {
    if (overlay_.empty()) return root_ / name;
    return fs::exists(overlay_ / name) || !fs::exists(root_ / name) ? overlay_ / name
                                                                    : root_ / name;
}

fs::path Kit::name_of(const fs::path& file) const {
    // Either may lie inside the other, and then the inner one is meant.
    fs::path name = file.lexically_relative(root_);
    const fs::path overlaid = file.lexically_relative(overlay_);
    if (overlay_.empty() || *overlaid.begin() == "..") return name;
    const bool is_nearer = *name.begin() == ".." || overlaid.native().size() < name.native().size();
    return is_nearer ? overlaid : name;
}

std::vector<std::string> Kit::include_flags() const {
    if (overlay_.empty()) return {"-I", exercises_folder()};
    // From the folder of any of the kit's exercises, "../lab.hpp" and "../ID/given.hpp" are found.
    const auto in_kit = std::ranges::find_if(
        ids_, [this](const std::string& id) { return fs::exists(exercises_folder() / id); });
    const fs::path sibling =
        in_kit == ids_.end() ? exercises_folder() : exercises_folder() / *in_kit;
    return {"-I", overlay_ / "exercises", "-I", exercises_folder(), "-idirafter", sibling};
}

fs::path Kit::folder_of(const std::string& id) const {
    return find(fs::path("exercises") / id / "exercise.toml").parent_path();
}

void add_languages_of_kit() {
    try {
        add_languages(fs::weakly_canonical(root_under(Kit::locate())) / "judge" / "languages");
    } catch (const std::runtime_error&) {
        // A command that needs the kit will say so.
    }
}

void Kit::read_handout_file() {
    const TomlTable file = TomlTable::read(handout_file());
    if (file.integer("format") != 1) file.refuse("format", "must be 1");
    handed_out_ = file.strings("exercises");
    for (const std::string& id : file.table("points").keys()) {
        const TomlTable stages = file.table("points").table(id);
        for (const std::string& name : stages.keys()) {
            points_[fmt::format("{}/{}", id, name)] = stages.number(name).value_or(0);
        }
    }
    for (const TomlTable& table : file.tables("left_out")) {
        Exercise& other = left_out_.emplace_back();
        other.id = table.required_string("id");
        other.title = table.required_string("title");
        other.order = static_cast<int>(table.integer("order").value_or(0));
        other.fingerprint = table.required_string("fingerprint");
    }
}

fs::path Kit::locate() {
    if (const auto chosen = environment("STRINGLAB_KIT")) return *chosen;
    return own();
}

fs::path Kit::own() {
    const fs::path home = own_executable().parent_path();
    if (fs::exists(home / "kit-path")) return read_file(home / "kit-path");
    fs::path installed = home.parent_path() / "share" / "stringlab";
    if (is_kit(installed)) return installed;
    throw UsageError(fmt::format("cannot find the exercises in {}; set STRINGLAB_KIT to their kit",
                                 installed.string()));
}

bool Kit::has(std::string_view id) const {
    return is_among(std::string(id), ids_);
}

const Exercise& Kit::exercise(const std::string& id) const {
    if (!has(id)) {
        throw UsageError(tr("there is no exercise '{}'.{} `{} list` shows them all.", id,
                            did_you_mean(id, ids_), program_name()));
    }
    const std::scoped_lock lock(mutex_);
    auto found = loaded_.find(id);
    if (found == loaded_.end()) {
        found = loaded_.emplace(id, read_exercise(folder_of(id))).first;
        const fs::path statement = find(fs::path("exercises") / id / "README.md");
        if (statement != found->second.statement()) found->second.reworded = statement;
        for (Stage& stage : found->second.stages) {
            const auto points = points_.find(fmt::format("{}/{}", id, stage.name));
            if (points != points_.end()) stage.points = points->second;
        }
    }
    return found->second;
}

std::vector<const Exercise*> Kit::exercises() const {
    std::vector<const Exercise*> all;
    for (const std::string& id : handed_out_.empty() ? ids_ : handed_out_) {
        all.push_back(&exercise(id));
    }
    std::ranges::stable_sort(all, {}, [](const Exercise* exercise) { return exercise->order; });
    return all;
}

std::vector<const Exercise*> Kit::readable_exercises() const {
    std::vector<const Exercise*> all;
    all.reserve(left_out_.size() + ids_.size());
    for (const Exercise& other : left_out_) all.push_back(&other);
    for (const std::string& id : ids_) {
        try {
            all.push_back(&exercise(id));
        } catch (const UsageError&) {
            continue;
        }
    }
    std::ranges::stable_sort(all, {}, [](const Exercise* exercise) { return exercise->order; });
    return all;
}

fs::path Kit::solution(const Exercise& exercise, const std::string& variant) const {
    const std::string name =
        variant.empty() ? exercise.id : "variants/" + exercise.id + '.' + variant;
    const fs::path source = find("solutions/" + name + ".cpp");
    const fs::path object = root_ / "solutions" / (name + ".o");
    return !fs::exists(source) && fs::exists(object) ? object : source;
}

}  // namespace stringlab
