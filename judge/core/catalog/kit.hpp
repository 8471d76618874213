// The folder of exercises, solutions and runtime sources that the judge works from. An
// instructor's own folder, an overlay, may lie over it.
#pragma once

#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "core/catalog/exercise.hpp"

namespace stringlab {

/// Safe to share between threads. Exercises are read when first asked for.
class Kit {
public:
    /// A folder that has exercises/ but no lab.hpp in it is an overlay on the program's own kit.
    explicit Kit(const fs::path& folder);

    /// $STRINGLAB_KIT, or else own().
    static fs::path locate();
    /// The kit that this program was built from or installed with.
    static fs::path own();
    static bool is_kit(const fs::path& folder);

    const fs::path& root() const { return root_; }
    fs::path exercises_folder() const { return root_ / "exercises"; }
    /// Empty if there is none.
    const fs::path& overlay() const { return overlay_; }
    /// The overlay, if there is one, and then the root.
    std::vector<fs::path> layers() const;
    /// A file or folder by its path within the kit: the overlay's if it has one.
    fs::path find(const fs::path& name) const;
    /// The path of a file within its layer.
    fs::path name_of(const fs::path& file) const;
    /// What a compiler needs to find the exercises' headers.
    std::vector<std::string> include_flags() const;
    fs::path runtime_folder() const { return root_ / "judge" / "runtime"; }
    /// A page or a template, by its path below judge/: "tutor/templates/README.md".
    fs::path resource(const fs::path& name) const { return root_ / "judge" / name; }
    /// Only a handout has it.
    fs::path handout_file() const { return root_ / "handout.toml"; }

    /// In alphabetical order.
    const std::vector<std::string>& ids() const { return ids_; }
    /// Those that the overlay adds, replaces or rewords.
    const std::vector<std::string>& overlaid_ids() const { return overlaid_ids_; }
    bool has(std::string_view id) const;
    /// An unknown id is a UsageError that suggests the nearest.
    const Exercise& exercise(const std::string& id) const;
    /// In the order of the course. In a handout, not those that are only there to give tables.
    std::vector<const Exercise*> exercises() const;
    /// Without those that someone is in the middle of writing, whose exercise.toml cannot be read.
    /// In a handout, also the names and fingerprints of those that it leaves out.
    std::vector<const Exercise*> readable_exercises() const;

    /// The reference, or a variant of it. In a handout this is an object file and not a source.
    fs::path solution(const Exercise& exercise, const std::string& variant = "") const;

private:
    void read_overlay();
    void read_handout_file();
    fs::path folder_of(const std::string& id) const;

    fs::path root_;
    fs::path overlay_;
    std::vector<std::string> ids_;
    std::vector<std::string> overlaid_ids_;
    /// Both are empty unless this is a handout.
    std::vector<std::string> handed_out_;
    std::vector<Exercise> left_out_;
    /// A handout's own, by "EXERCISE/STAGE".
    std::map<std::string, double> points_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, Exercise> loaded_;
};

/// So that a program speaks the reader's language before it has opened its kit.
void add_languages_of_kit();

}  // namespace stringlab
