#include "workspace/folder/workspace.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/documents/program_format.hpp"
#include "core/documents/starters.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab {
namespace {

constexpr const char* takes_skeleton_alone =
    marked("This exercise takes only the functions of the skeleton, in C++.");

fs::file_time_type modified(const fs::path& path) {
    std::error_code missing;
    return fs::last_write_time(path, missing);
}

/// The same bytes may get another verdict as C.
std::string digest_of_file(const Source& source) {
    return source.name.ends_with(".c") ? digest({source.bytes, c_language})
                                       : digest({source.bytes});
}

std::string digest_of_headers(const Source& source) {
    std::string digests;
    for (const Source& header : source.headers) digests += digest({header.name, header.bytes});
    return digest({digests});
}

bool is_check_of(const LastCheck& check, const Source& source) {
    return check.source == digest_of_file(source) &&
           (!check.headers || *check.headers == digest_of_headers(source));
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
    return std::ranges::all_of(standings, &Standing::is_done);
}

const Exercise& next_to_do(const Standings& standings, const Exercise& from) {
    const auto start = std::ranges::find(standings, &from, &Standing::exercise);
    const auto is_to_do = [](const Standing& standing) { return !standing.is_done(); };
    auto found = std::find_if(start, standings.end(), is_to_do);
    if (found == standings.end()) found = std::ranges::find_if(standings, is_to_do);
    return found == standings.end() ? from : *found->exercise;
}

Workspace::Workspace(const Kit& kit, const fs::path& root)
    : kit_(kit),
      root_(fs::weakly_canonical(fs::absolute(root))),
      assignment_(kit_assignment(kit)) {}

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

const Admission& Workspace::admission(const Exercise& exercise) const {
    return assignment_.terms(exercise.id).admission;
}

std::array<fs::path, 2> Workspace::possible_files(const Exercise& exercise) const {
    return {root_ / (exercise.id + ".cpp"), root_ / (exercise.id + ".c")};
}

std::vector<fs::path> Workspace::takeable_files(const Exercise& exercise) const {
    const auto [cpp, c] = possible_files(exercise);
    if (exercise.takes_programs() && is_among(c_language, admission(exercise).languages)) {
        return {cpp, c};
    }
    return {cpp};
}

fs::path Workspace::file(const Exercise& exercise, const Progress& progress) const {
    const auto [cpp, c] = possible_files(exercise);
    std::error_code ignored;
    if (!fs::is_regular_file(c, ignored) || !is_among(c, takeable_files(exercise))) return cpp;
    if (!has_work(exercise, cpp, progress)) return c;
    const bool needs_c = !is_among(cpp_language, admission(exercise).languages);
    return needs_c && has_work(exercise, c, progress) ? c : cpp;
}

fs::path Workspace::file(const Exercise& exercise) const {
    return file(exercise, read_progress(progress_file()));
}

std::string Workspace::note_on_other_file(const Exercise& exercise) const {
    const Progress progress = read_progress(progress_file());
    const auto [cpp, c] = possible_files(exercise);
    const fs::path taken = file(exercise, progress);
    const fs::path other = taken == c ? cpp : c;
    if (!has_work(exercise, other, progress)) return "";
    const std::string choice =
        tr("{} is taken, and not {}.", taken.filename().string(), other.filename().string()) + ' ';
    if (!exercise.takes_programs()) return choice + looked_up(takes_skeleton_alone);
    if (!is_among(other == c ? c_language : cpp_language, admission(exercise).languages)) {
        return choice + admission(exercise).in_words();
    }
    return choice + tr("Both have work in them. To use {}, give {} another name.",
                       other.filename().string(), taken.filename().string());
}

Source Workspace::source(const Exercise& exercise) const {
    const std::string name = short_path(file(exercise));
    if (!fs::exists(name)) {
        throw UsageError(
            tr("{} is missing. `{} reset {}` makes a new one.", name, program_name(), exercise.id));
    }
    return read_submission(name);
}

bool Workspace::has_work(const Exercise& exercise, const fs::path& file,
                         const Progress& progress) const {
    std::error_code ignored;
    if (!fs::is_regular_file(file, ignored)) return false;
    Source source;
    try {
        source = Source::read(file);
    } catch (const UsageError&) {
        return true;
    }
    // What was given may be that of an older kit.
    const auto original = progress.originals.find(file.filename());
    if (original != progress.originals.end() && original->second == digest({source.bytes})) {
        return false;
    }
    return !is_copy_of(source, exercise.skeleton()) &&
           !is_starter(source, kit_, exercise, admission(exercise));
}

Standing Workspace::standing(const Exercise& exercise, const Progress& progress) const {
    const fs::path taken = file(exercise, progress);
    if (!has_work(exercise, taken, progress)) return {&exercise};
    Source source;
    try {
        source = read_submission(taken);
    } catch (const UsageError&) {
        return {&exercise, Standing::State::unchecked};  // A check will say why it cannot be read.
    }
    const auto last = progress.checks.find(exercise.id);
    if (last == progress.checks.end() || !is_check_of(last->second, source)) {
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
    const auto known =
        std::ranges::find_if(all, [&](auto& one) { return one.exercise->id == last; });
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
                                            digest_of_file(source), digest_of_headers(source)};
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

bool Workspace::takes_starter(const Exercise& exercise, const std::string& program) const {
    return admits_program(exercise, admission(exercise)) &&
           is_among(program, admission(exercise).languages);
}

void Workspace::require_starters(const std::vector<const Exercise*>& exercises,
                                 const std::string& program) const {
    const auto takes = [&](const Exercise* exercise) { return takes_starter(*exercise, program); };
    if (std::ranges::any_of(exercises, takes)) return;
    const auto refusing = std::ranges::find_if(
        exercises, [](const Exercise* exercise) { return exercise->takes_programs(); });
    throw UsageError(tr("there is no such starter.") + ' ' +
                     (refusing == exercises.end() ? looked_up(takes_skeleton_alone)
                                                  : admission(**refusing).in_words()));
}

Beginning Workspace::beginning(const Exercise& exercise, const std::string& program) const {
    const auto [cpp, c] = possible_files(exercise);
    Lines wishes{program};
    if (!admission(exercise).admits({})) wishes = {program, cpp_language, c_language};
    for (const std::string& wish : wishes) {
        if (!takes_starter(exercise, wish)) continue;
        return {wish == c_language ? c : cpp,
                starter_program(kit_, exercise, wish, admission(exercise)), true};
    }
    return {cpp, commented_source(exercise.skeleton())};
}

Beginning Workspace::usual_beginning(const Exercise& exercise) const {
    const Progress progress = read_progress(progress_file());
    const bool is_c = file(exercise, progress).extension() == ".c";
    return beginning(exercise, is_c ? c_language : progress.program);
}

fs::path Workspace::back_up(const fs::path& file) const {
    // It ends in a number, so that nobody takes it for a submission.
    for (int number = 1;; ++number) {
        fs::path backup =
            own_folder() / "backups" / fmt::format("{}.{}", file.filename().string(), number);
        if (fs::exists(backup)) continue;
        write_file(backup, read_file(file), Durability::survives_power_cut);
        return backup;
    }
}

std::vector<fs::path> Workspace::reset(const Exercise& exercise, const Beginning& beginning) const {
    const std::vector<fs::path> files = takeable_files(exercise);
    std::vector<fs::path> backups;
    update_progress(progress_file(), [&](Progress& progress) {
        for (const fs::path& old : files) {
            if (has_work(exercise, old, progress)) backups.push_back(back_up(old));
        }
        write_file(beginning.file, beginning.contents);
        for (const fs::path& old : files) {
            if (old != beginning.file && fs::is_regular_file(old)) fs::remove(old);
        }
        progress.current = exercise.id;
        progress.originals[beginning.file.filename()] = digest({beginning.contents});
    });
    return backups;
}

std::string short_path(const fs::path& path) {
    std::error_code ignored;
    const std::string relative = path.lexically_proximate(fs::current_path(ignored));
    return relative.size() < path.string().size() ? relative : path.string();
}

}  // namespace stringlab
