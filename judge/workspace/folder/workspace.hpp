// A student's folder: ID.cpp or ID.c for each exercise, the student's own headers, and .stringlab/
// for what the judge remembers.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/catalog/kit.hpp"
#include "core/source/source.hpp"
#include "workspace/folder/progress.hpp"

namespace stringlab {

/// How far one exercise has come.
struct Standing {
    enum class State { not_started, unchecked, failing, done };

    const Exercise* exercise = nullptr;
    State state = State::not_started;
    /// Of the file as it is now, if that has been checked.
    std::optional<Verdict> verdict{};
    double score = 0;

    bool is_done() const { return state == State::done; }
};
template <>
inline constexpr std::array names_of<Standing::State>{"not-started", "unchecked", "failing",
                                                      "done"};

using Standings = std::vector<Standing>;

bool all_done(const Standings& standings);

/// The first that is not done, from this exercise on and then from the start; or else this one.
const Exercise& next_to_do(const Standings& standings, const Exercise& from);

/// The file that an exercise starts from: its skeleton, or a starter program.
struct Beginning {
    fs::path file;
    std::string contents;
    bool is_program = false;
};

/// Holds none of the folder's state, so that several commands can work in one folder at once.
class Workspace {
public:
    Workspace(const Kit& kit, const fs::path& root);

    /// The one that this folder is in.
    static std::optional<Workspace> around(const Kit& kit, const fs::path& folder = ".");
    /// The same for the current folder, or a UsageError that says how to make one.
    static Workspace required(const Kit& kit);

    const Kit& kit() const { return kit_; }
    const fs::path& root() const { return root_; }
    fs::path own_folder() const { return root_ / own_folder_name; }
    fs::path progress_file() const { return own_folder() / "progress.json"; }
    /// The handout's, if this kit is one.
    const Admission& admission(const Exercise& exercise) const;

    /// ID.cpp and ID.c, whether they are there or not.
    std::array<fs::path, 2> possible_files(const Exercise& exercise) const;
    /// The same without ID.c, if the exercise or the assignment takes no C.
    std::vector<fs::path> takeable_files(const Exercise& exercise) const;
    /// The one that is judged and packed: ID.c if it is there and ID.cpp has no work in it.
    fs::path file(const Exercise& exercise) const;
    /// Says why the other file is not taken, if it has work in it. Otherwise it is empty.
    std::string note_on_other_file(const Exercise& exercise) const;
    /// The file with its headers, named as the user would type it. A missing one is a UsageError.
    Source source(const Exercise& exercise) const;
    /// False for a missing file, and for a skeleton or a starter that nobody has edited.
    bool has_work(const Exercise& exercise, const fs::path& file, const Progress& progress) const;

    /// `program` is the language of a starter, or empty for the skeleton. A wish that the exercise
    /// or the assignment does not admit gives way to one that it does.
    Beginning beginning(const Exercise& exercise, const std::string& program) const;
    /// A UsageError unless one of these exercises takes a program in this language.
    void require_starters(const std::vector<const Exercise*>& exercises,
                          const std::string& program) const;

    /// Empty unless one has been chosen.
    std::string language() const;
    void set_language(const std::string& name) const;

    /// In the order of the course.
    Standings standings() const;
    Standing standing(const Exercise& exercise) const;

    /// The exercise whose file was just edited; or else the next to do, from the last worked on.
    const Exercise& current() const;
    void move_to(const Exercise& exercise) const;
    /// A fault of the judge is not recorded.
    void record(const Source& source, const CheckResult& result) const;

    /// Gives the next hint about a stage, or about any if the name is empty.
    void take_hint(const Exercise& exercise, const std::string& stage) const;
    /// Those about the stage that have been given, as indices into the exercise's.
    std::vector<std::size_t> hints_taken(const Exercise& exercise, const std::string& stage) const;

    /// The beginning that suits the file in hand, or else the workspace's usual one.
    Beginning usual_beginning(const Exercise& exercise) const;
    /// Makes the beginning the exercise's only file. Returns the backups of any work.
    std::vector<fs::path> reset(const Exercise& exercise, const Beginning& beginning) const;

private:
    static constexpr const char* own_folder_name = ".stringlab";
    fs::path file(const Exercise& exercise, const Progress& progress) const;
    Standing standing(const Exercise& exercise, const Progress& progress) const;
    bool takes_starter(const Exercise& exercise, const std::string& program) const;
    fs::path back_up(const fs::path& file) const;

    const Kit& kit_;
    fs::path root_;
    Assignment assignment_;
};

/// From the current folder, if that is shorter.
std::string short_path(const fs::path& path);

}  // namespace stringlab
