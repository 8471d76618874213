#include "student/workspace/workspace.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/ranges.hpp"
#include "base/terminal.hpp"
#include "core/documents/exercise_documents.hpp"

namespace stringlab {
namespace {

fs::file_time_type modified(const fs::path& path) {
    std::error_code missing;
    return fs::last_write_time(path, missing);
}

std::set<std::size_t> hints_seen(Progress progress, const Exercise& exercise) {
    if (progress.hints_seen.contains(exercise.id)) return progress.hints_seen[exercise.id];
    std::set<std::size_t> first;
    while (first.size() < std::min(progress.hints[exercise.id], exercise.hints.size())) {
        first.insert(first.size());
    }
    return first;
}

}  // namespace

bool all_done(const Standings& standings) {
    return ranges::all_of(standings, &Standing::is_done);
}

const Exercise& next_to_do(const Standings& standings, const Exercise& from) {
    const auto start = ranges::find(standings, &from, &Standing::exercise);
    const auto is_to_do = [](const Standing& standing) { return !standing.is_done(); };
    auto found = std::find_if(start, standings.end(), is_to_do);
    if (found == standings.end()) found = ranges::find_if(standings, is_to_do);
    return found == standings.end() ? from : *found->exercise;
}

Workspace::Workspace(const Kit& kit, const fs::path& root)
    : kit_(kit), root_(fs::weakly_canonical(fs::absolute(root))) {}

std::optional<Workspace> Workspace::around(const Kit& kit, const fs::path& folder) {
    std::error_code ignored;
    for (fs::path place = fs::canonical(folder, ignored); place.has_relative_path();
         place = place.parent_path()) {
        if (fs::is_directory(place / own_folder_name, ignored)) return Workspace(kit, place);
    }
    return std::nullopt;
}

Workspace Workspace::required(const Kit& kit) {
    if (auto workspace = around(kit)) return *workspace;
    throw UsageError(
        tr("this folder is not in a workspace. Go to yours, or make one: `{} init DIR`.",
           program_name()));
}

Source Workspace::source(const Exercise& exercise) const {
    const std::string name = short_path(file(exercise));
    if (!fs::exists(file(exercise))) {
        throw UsageError(
            tr("{} is missing. `{} reset {}` makes a new one.", name, program_name(), exercise.id));
    }
    return {name, Source::read(name).bytes};
}

Standing Workspace::standing(const Exercise& exercise, const Progress& progress) const {
    std::error_code ignored;
    if (!fs::is_regular_file(file(exercise), ignored)) return {&exercise};
    Source source;
    try {
        source = Source::read(file(exercise));
    } catch (const UsageError&) {
        return {&exercise, Standing::State::unchecked};  // A check will say why it cannot be read.
    }
    const std::string contents = digest({source.bytes});
    // The skeleton may be that of an older kit.
    const auto original = progress.originals.find(file(exercise).filename());
    const bool is_as_given = original != progress.originals.end() && original->second == contents;
    if (is_as_given || is_copy_of(source, exercise.skeleton())) return {&exercise};
    const auto last = progress.checks.find(exercise.id);
    if (last == progress.checks.end() || last->second.source != contents) {
        return {&exercise, Standing::State::unchecked};
    }
    const LastCheck& check = last->second;
    return {&exercise,
            check.verdict == Verdict::accepted ? Standing::State::done : Standing::State::failing,
            check.verdict, check.score};
}

Standing Workspace::standing(const Exercise& exercise) const {
    return standing(exercise, read_progress(progress_file()));
}

Standings Workspace::standings() const {
    const Progress progress = read_progress(progress_file());
    Standings all;
    for (const Exercise* exercise : kit_.exercises()) all.push_back(standing(*exercise, progress));
    return all;
}

const Exercise& Workspace::current() const {
    const Standings all = standings();
    if (all.empty()) throw UsageError(kit_.root().string() + " has no exercises");
    const std::string last = read_progress(progress_file()).current;
    const auto known = ranges::find_if(all, [&](auto& one) { return one.exercise->id == last; });
    const Exercise* from = (known == all.end() ? all.front() : *known).exercise;
    auto newest = modified(progress_file());
    for (const Standing& one : all) {
        if (one.state != Standing::State::unchecked) continue;
        if (const auto saved = modified(file(*one.exercise)); saved >= newest) {
            from = one.exercise;
            newest = saved;
        }
    }
    return next_to_do(all, *from);
}

std::string Workspace::language() const {
    return read_progress(progress_file()).language;
}

void Workspace::set_language(const std::string& name) const {
    update_progress(progress_file(), [&](Progress& progress) { progress.language = name; });
}

void Workspace::move_to(const Exercise& exercise) const {
    update_progress(progress_file(), [&](Progress& progress) { progress.current = exercise.id; });
}

void Workspace::record(const Source& source, const CheckResult& result) const {
    if (result.verdict() == Verdict::judge_error) return;
    update_progress(progress_file(), [&](Progress& progress) {
        progress.checks[result.exercise] = {result.verdict(), result.score(),
                                            digest({source.bytes})};
    });
}

void Workspace::take_hint(const Exercise& exercise, const std::string& stage) const {
    update_progress(progress_file(), [&](Progress& progress) {
        std::set<std::size_t> seen = hints_seen(progress, exercise);
        for (const std::size_t hint : exercise.hints_about(stage)) {
            if (seen.insert(hint).second) break;
        }
        progress.hints[exercise.id] = seen.size();
        progress.hints_seen[exercise.id] = seen;
        progress.current = exercise.id;
    });
}

std::vector<std::size_t> Workspace::hints_taken(const Exercise& exercise,
                                                const std::string& stage) const {
    const std::set<std::size_t> seen = hints_seen(read_progress(progress_file()), exercise);
    std::vector<std::size_t> taken = exercise.hints_about(stage);
    std::erase_if(taken, [&seen](std::size_t hint) { return !seen.contains(hint); });
    return taken;
}

std::optional<fs::path> Workspace::reset(const Exercise& exercise) const {
    const std::string skeleton = commented_source(exercise.skeleton());
    const std::string work = fs::exists(file(exercise)) ? read_file(file(exercise)) : skeleton;
    std::optional<fs::path> backup;
    if (!is_copy_of({"", work}, exercise.skeleton())) {
        // It does not end in .cpp, so that nobody takes it for a submission.
        for (int number = 1; !backup || fs::exists(*backup); ++number) {
            backup = own_folder() / "backups" / fmt::format("{}.cpp.{}", exercise.id, number);
        }
        write_file(*backup, work, Durability::survives_power_cut);
    }
    write_file(file(exercise), skeleton);
    update_progress(progress_file(), [&](Progress& progress) {
        progress.current = exercise.id;
        progress.originals[file(exercise).filename()] = digest({skeleton});
    });
    return backup;
}

std::string short_path(const fs::path& path) {
    std::error_code ignored;
    const std::string relative = path.lexically_proximate(fs::current_path(ignored));
    return relative.size() < path.string().size() ? relative : path.string();
}

}  // namespace stringlab
