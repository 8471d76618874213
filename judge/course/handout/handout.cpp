#include "course/handout/handout.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

#include <map>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/parallel.hpp"
#include "base/progress_bar.hpp"
#include "base/text.hpp"
#include "base/toml_table.hpp"
#include "core/compile/matcher_builds.hpp"
#include "core/documents/passages.hpp"
#include "course/handout/loaded_libraries.hpp"

namespace stringlab {
namespace {

void add_with_givers(const Kit& kit, const Exercise& exercise, std::vector<const Exercise*>& all) {
    if (is_among(&exercise, all)) return;
    all.push_back(&exercise);
    for (const std::string& giver : exercise.given) add_with_givers(kit, kit.exercise(giver), all);
}

/// Beside this program in a build, and in libexec/ once it is installed.
fs::path students_program() {
    const fs::path home = own_executable().parent_path();
    const fs::path beside = home / "stringlab-handout";
    return fs::exists(beside) ? beside : home.parent_path() / "libexec" / "stringlab-handout";
}

std::string terms_in_words(const std::optional<Assignment>& terms) {
    if (!terms) {
        return tr(
            "Grading adds cases from a private seed, and may share out the points differently.");
    }
    std::string text =
        tr("You see the points and limits of your assignment. Grading adds cases from a private "
           "seed.");
    const Schedule& schedule = terms->schedule;
    if (schedule.deadline) {
        text += '\n' + tr("The deadline is {}{}.", schedule.deadline->text(),
                          schedule.time_zone.empty() ? "" : " (" + schedule.time_zone + ')');
    }
    if (schedule.late_penalty > 0) {
        text += '\n' + tr("Late work loses {:g}% for each day that is begun, and at most {:g}%.",
                          schedule.late_penalty, schedule.late_penalty_limit);
    }
    return text;
}

/// Nothing, if the assignment leaves every exercise to its skeleton.
std::string admissions_in_words(const HandoutPlan& plan) {
    std::map<std::string, Lines> takers;
    for (const Exercise* exercise : plan.exercises) {
        const Admission admission =
            plan.terms ? plan.terms->terms(exercise->id).admission : Admission::unstated();
        if (!admission.is_stated || !exercise->takes_programs()) continue;
        takers[admission.in_words()].push_back('`' + exercise->id + '`');
    }
    std::string text;
    for (const auto& [words, ids] : takers) {
        text += fmt::format("\n\n{}: {}", join(ids, ", "), words);
    }
    return text;
}

class HandoutBuilder {
public:
    HandoutBuilder(Toolchain& toolchain, const HandoutPlan& plan)
        : toolchain_(toolchain), kit_(toolchain.kit()), plan_(plan) {
        for (const Exercise* exercise : plan.exercises) add_with_givers(kit_, *exercise, needed_);
    }

    std::vector<ArchiveEntry> build() && {
        add_front_files();
        add_exercises();
        add_references();
        add_terminal_description();
        for (const char* part : {"runtime", "languages", "cli/templates", "core/pages",
                                 "core/templates", "tutor/templates", "explore/pages"}) {
            add_tree(kit_.resource(part), kit_name(kit_.resource(part)));
        }
        add_judge();
        return std::move(entries_);
    }

private:
    fs::path kit_name(const fs::path& path) const { return "share/stringlab" / kit_.name_of(path); }

    void add(const fs::path& name, std::string contents, unsigned mode = ArchiveEntry::plain) {
        entries_.push_back({plan_.folder / name, std::move(contents), mode});
    }

    void add_kit_file(const fs::path& path) { add(kit_name(path), read_file(path)); }

    void add_tree(const fs::path& folder, const fs::path& name) {
        for (const fs::path& path : list_folder(folder)) {
            if (fs::is_directory(path)) {
                add_tree(path, name / path.filename());
            } else if (!path.string().ends_with("_test.cpp")) {
                add(name / path.filename(), read_file(path));
            }
        }
    }

    std::string template_text(const char* name) const {
        return read_file(kit_.resource("course/templates/handout") / name);
    }

    std::string filled(const std::string& text) const {
        Lines bullets;
        for (const Exercise* exercise : plan_.exercises) {
            bullets.push_back(fmt::format("- `{}`: {}", exercise->id, looked_up(exercise->title)));
        }
        utsname system{};
        uname(&system);
        return replace_all(replace_all(replace_all(text, "@MACHINE@", system.machine),
                                       "@EXERCISES@", join(bullets, "\n")),
                           "@TERMS@", terms_in_words(plan_.terms) + admissions_in_words(plan_));
    }

    std::string readme() const {
        return filled(translated_document(template_text("README.md"), Markup::markdown));
    }

    void add_front_files() {
        add("README.md", readme());
        const std::string own = language();
        for (const std::string& other : languages()) {
            const InLanguage scope(other);
            if (other != own) add("README." + other + ".md", readme());
        }
        add("stringlab", filled(template_text("stringlab")), ArchiveEntry::executable);
        add(kit_name(kit_.handout_file()), handout_file() + points_tables());
        if (!plan_.terms) return;
        Assignment shown = *plan_.terms;
        shown.exercises = ids_of(plan_.exercises);
        shown.seed.reset();
        shown.schedule.extensions.clear();
        add(kit_name(kit_.root() / "assignment.toml"), assignment_text(shown, kit_));
    }

    /// So that the list and the statements show them too.
    std::string points_tables() const {
        std::string text;
        if (!plan_.terms) return text;
        for (const Exercise* exercise : plan_.exercises) {
            const std::vector<double> points = plan_.terms->points(*exercise);
            text += fmt::format("\n[points.{}]\n", exercise->id);
            for (std::size_t i = 0; i < points.size(); ++i) {
                text += fmt::format("{} = {}\n", toml_string(exercise->stages[i].name), points[i]);
            }
        }
        return text;
    }

    /// With the fingerprints of the rest, the judge still names the algorithm that a search is
    /// like.
    std::string handout_file() const {
        std::string text = "format = 1\nexercises = " + toml_list(ids_of(plan_.exercises)) + '\n';
        for (const Exercise* other : kit_.readable_exercises()) {
            if (other->fingerprint.empty() || is_among(other, needed_)) continue;
            text +=
                fmt::format("\n[[left_out]]\nid = {}\ntitle = {}\norder = {}\nfingerprint = {}\n",
                            toml_string(other->id), toml_string(other->title), other->order,
                            toml_string(other->fingerprint));
        }
        return text;
    }

    /// File by file, so that nothing else that an instructor keeps in these folders gets out.
    void add_exercises() {
        add_kit_file(kit_.exercises_folder() / "lab.hpp");
        for (const Exercise* exercise : needed_) {
            add_kit_file(exercise->statement());
            for (const fs::path& path : list_folder(exercise->folder)) {
                const bool is_part = path.extension() == ".hpp" || path.extension() == ".po" ||
                                     path == exercise->skeleton() || path == exercise->driver() ||
                                     path.filename() == "given.cpp" ||
                                     path.filename() == "exercise.toml";
                if (is_part) add_kit_file(path);
            }
            if (!exercise->reworded.empty()) add_reworded_translations(*exercise);
        }
    }

    /// They go with the languages, as the exercise's folder has files of the same names.
    void add_reworded_translations(const Exercise& exercise) {
        for (const std::string& name : languages()) {
            const fs::path file = exercise.reworded.parent_path() / (name + ".po");
            if (!fs::exists(file)) continue;
            add(kit_name(kit_.resource("languages")) / name / ("reworded-" + exercise.id + ".po"),
                read_file(file));
        }
    }

    /// For `watch`, on a machine that keeps its descriptions elsewhere or has none.
    void add_terminal_description() {
        for (const fs::path folder : {"/lib/terminfo", "/usr/share/terminfo"}) {
            if (!fs::exists(folder / "x/xterm")) continue;
            return add("lib/terminfo/x/xterm", read_file(folder / "x/xterm"));
        }
    }

    void add_references() {
        struct Object {
            fs::path place;
            std::function<fs::path()> make;
        };
        MatcherBuilds plain(toolchain_, Build::plain);
        std::vector<Object> objects;
        for (const Exercise* exercise : needed_) {
            std::vector<std::string> forms{""};
            for (const Variant& variant : exercise->variants) forms.push_back(variant.name);
            for (const std::string& form : forms) {
                objects.push_back({kit_.solution(*exercise, form).replace_extension(".o"),
                                   [=, this] { return toolchain_.solution(*exercise, form); }});
            }
            const bool is_timed =
                exercise->is_matcher() || fs::exists(exercise->folder / "given.cpp");
            if (!plan_.with_timing || !is_timed || !plain.has_reference(*exercise)) continue;
            objects.push_back({plain.prebuilt_object(*exercise),
                               [&plain, exercise] { return plain.object(*exercise); }});
        }
        std::vector<std::string> contents(objects.size());
        ProgressBar progress;
        progress.begin("compiling the references", objects.size());
        for_each_in_parallel(objects.size(), [&](std::size_t i) {
            contents[i] = read_file(objects[i].make());
            progress.advance();
        });
        for (std::size_t i = 0; i < objects.size(); ++i) {
            add(kit_name(objects[i].place), contents[i]);
        }
    }

    void add_judge() {
        const fs::path program = plan_.can_grade ? own_executable() : students_program();
        const LoadedLibraries loaded = loaded_libraries(program);
        add("libexec/stringlab", read_file(program));
        add("lib/ld.so", read_file(loaded.loader), ArchiveEntry::executable);
        for (const fs::path& library : loaded.libraries) {
            add("lib" / library.filename(), read_file(library));
        }
        add_tree(loaded.converters, "lib/gconv");
    }

    Toolchain& toolchain_;
    const Kit& kit_;
    const HandoutPlan& plan_;
    /// The chosen exercises, and those that give them tables.
    std::vector<const Exercise*> needed_;
    std::vector<ArchiveEntry> entries_;
};

}  // namespace

std::vector<ArchiveEntry> handout_entries(Toolchain& toolchain, const HandoutPlan& plan) {
    return HandoutBuilder(toolchain, plan).build();
}

}  // namespace stringlab
