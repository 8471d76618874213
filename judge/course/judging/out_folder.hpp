// The folder that `grade` writes to. It is also what a run that is begun again goes on from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/descriptor.hpp"
#include "course/judging/class_record.hpp"

namespace stringlab {

class OutFolder {
public:
    /// Touches nothing yet.
    explicit OutFolder(fs::path root) : root_(std::move(root)) {}

    /// Shards work side by side, and anything else alone.
    enum class Access { shared, exclusive };
    /// Makes the folder. Throws UsageError if another run has it, or if files that `grade` did not
    /// write would be replaced.
    void claim(Access access);

    const fs::path& root() const { return root_; }
    fs::path results() const { return root_ / "results.json"; }
    fs::path marks() const { return root_ / "marks.csv"; }
    fs::path report() const { return root_ / "report.html"; }
    fs::path notes() const { return root_ / "notes.txt"; }
    fs::path assignment() const { return root_ / "assignment-used.toml"; }
    fs::path gradebook() const { return root_ / "gradebook-filled.csv"; }
    fs::path workbook() const { return root_ / "gradebook-filled.xlsx"; }
    fs::path feedback_zip() const { return root_ / "feedback.zip"; }
    fs::path shards() const { return root_ / "shards"; }
    fs::path feedback(const StudentRecord& student) const;
    /// One with headers has a folder to itself, where `check` finds those and nobody else's.
    fs::path source(const StudentRecord& student, const std::string& id) const;
    /// The source, and then its headers.
    std::vector<fs::path> source_files(const StudentRecord& student, const std::string& id) const;
    /// Writes those files.
    void keep_source(const StudentRecord& student, const std::string& id,
                     const Source& source) const;

    std::optional<std::uint64_t> recorded_seed() const;
    void record_seed(std::uint64_t seed) const;

    /// The file that an earlier run was given, so that a later one cannot forget it.
    std::optional<fs::path> recorded_adjustments() const;
    void record_adjustments(const fs::path& file) const;
    fs::path written_grades() const { return state() / "written-grades.json"; }

    /// Nothing if it is missing or damaged.
    std::optional<CheckResult> stored(const std::string& key) const;
    void store(const std::string& key, const CheckResult& result) const;

    /// Removes feedback and sources that are no longer the class's, and what a kill left.
    void tidy(const ClassRecord& record) const;

private:
    fs::path state() const;
    fs::path stored_path(const std::string& key) const;

    fs::path root_;
    Descriptor lock_;
};

/// Leaves a file alone that has these contents already.
void update_file(const fs::path& path, std::string_view contents);

}  // namespace stringlab
