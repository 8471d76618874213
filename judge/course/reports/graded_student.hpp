// One student's results, with the assignment's points.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "course/judging/out_folder.hpp"

namespace stringlab {

struct ExerciseMark {
    /// Nothing if no file was found.
    std::optional<Verdict> verdict{};
    /// Nothing if the judge failed or the work could not be read, which is never a zero.
    std::optional<double> score{};
    bool is_unread = false;
    /// What the file was judged on.
    Reports reports = Reports::positions;
    /// As in CheckResult.
    std::optional<Manner> not_admitted{};

    /// The verdict's name, "missing" or "unread".
    std::string status() const;
};

/// Small enough to keep for a whole class.
struct StudentMarks {
    const StudentRecord* record;
    /// In the order of the assignment.
    std::vector<ExerciseMark> exercises{};

    std::optional<double> total() const;
    /// It has no total, and not by a fault of the judge.
    bool is_unread() const;
};

struct GradedStudent {
    StudentMarks marks;
    /// In the order of the assignment, and with those for which no file was found.
    std::vector<CheckResult> results{};

    const StudentRecord& record() const { return *marks.record; }
    /// Null if there is none.
    const FileRecord* file(const CheckResult& result) const;
};

/// A class whose results are all stored. They are loaded for one student at a time.
struct GradedClass {
    const Kit& kit;
    const ClassRecord& record;
    const OutFolder& out;

    GradedStudent load(const StudentRecord& student) const;
    double max_score(const std::string& id) const;
    double max_score() const { return stringlab::max_score(record.assignment, kit); }
    std::string title() const;
};

}  // namespace stringlab
