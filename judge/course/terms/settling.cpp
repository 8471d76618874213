#include "course/terms/settling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "course/judging/classwork.hpp"
#include "course/roster/ids.hpp"
#include "course/roster/person_names.hpp"
#include "course/terms/deadlines.hpp"

namespace stringlab {
namespace {

using Seconds = std::chrono::seconds;

Seconds length_of_days(double days) {
    return Seconds(std::llround(days * Seconds(std::chrono::days(1)).count()));
}

class Settler {
public:
    Settler(ClassRecord& record, const ClassList* list)
        : record_(record),
          finder_(claims_of(record), list),
          deadlines_(record.assignment.schedule) {}

    void settle_lateness(const Adjustments& adjustments);
    void set_mark(const MarkAdjustment& adjustment, const Kit& kit);

private:
    /// Nothing for a student of the list who handed in nothing.
    std::optional<std::size_t> student_named(const std::string& name,
                                             const std::string& place) const;
    std::map<std::size_t, Seconds> extensions(const Adjustments& adjustments) const;
    void charge(StudentRecord& student, std::optional<Seconds> late_by, Seconds extension) const;
    /// One of their own, without files.
    StudentRecord& record_of(const ClassMember& member);

    ClassRecord& record_;
    StudentFinder finder_;
    Deadlines deadlines_;
};

std::optional<std::size_t> Settler::student_named(const std::string& name,
                                                  const std::string& place) const {
    const auto found = finder_.find(name, place);
    if (found || finder_.member_named(name) != nullptr) return found;
    throw UsageError(fmt::format(
        "{}: no student has the id or name '{}'. 'grade --dry-run' shows who was found.", place,
        name));
}

std::map<std::size_t, Seconds> Settler::extensions(const Adjustments& adjustments) const {
    std::map<std::size_t, Seconds> lengths;
    const auto give = [&lengths](std::optional<std::size_t> student, Seconds length) {
        if (student) lengths[*student] = std::max(lengths[*student], length);
    };
    for (const auto& [id, until] : record_.assignment.schedule.extensions) {
        const auto student = finder_.find(id, "the assignment's extensions");
        give(student, deadlines_.extension(until));
        if (!student && finder_.member_named(id) == nullptr) {
            add_note(record_.notes, Note::Kind::late,
                     "the extension of " + id + " fits no student");
        }
    }
    for (const Extension& extension : adjustments.extensions) {
        if (extension.until && !deadlines_.deadline()) {
            throw UsageError(
                extension.place +
                ": 'until' needs a 'deadline' in the assignment. Add one, or give 'days'.");
        }
        const Seconds length = extension.until ? deadlines_.extension(*extension.until)
                                               : length_of_days(extension.days.value_or(0));
        for (const std::string& name : extension.students) {
            give(student_named(name, extension.place), length);
        }
    }
    return lengths;
}

/// Where it is not known how late the work is, only what is sure is charged.
void Settler::charge(StudentRecord& student, std::optional<Seconds> late_by,
                     Seconds extension) const {
    const Seconds left = late_by.value_or(Seconds(1)) - extension;
    student.late = left > Seconds(0);
    for (auto& [id, file] : student.files) file.penalty = deadlines_.penalty(left);
    if (!late_by && record_.assignment.schedule.late_penalty > 0) {
        add_note(student.notes, Note::Kind::late,
                 student.late ? "late, but the download does not say by how much, so one day is "
                                "charged; [[late]] in the adjustments gives the days"
                              : "late, but the download does not say by how much, so the extension "
                                "is taken to cover it");
    }
}

void Settler::settle_lateness(const Adjustments& adjustments) {
    std::map<std::size_t, Seconds> stated;
    for (const Lateness& late : adjustments.lateness) {
        for (const std::string& name : late.students) {
            if (const auto student = student_named(name, late.place)) {
                stated[*student] = length_of_days(late.days);
            }
        }
    }
    std::map<std::size_t, Seconds> extra = extensions(adjustments);
    for (std::size_t i = 0; i < record_.students.size(); ++i) {
        StudentRecord& student = record_.students[i];
        const ClassMember* member = finder_.member_of(i);
        if (stated.contains(i)) {
            charge(student, stated[i], extra[i]);
        } else if (member != nullptr && member->hand_in.late &&
                   student.identity.site == Site::moodle) {
            charge(student, member->hand_in.late_by, extra[i]);
        } else if (student.late) {
            charge(student, std::nullopt, extra[i]);
        }
    }
    const auto has_no_status = [&](const StudentRecord& student) {
        const ClassMember* member =
            finder_.member_of(static_cast<std::size_t>(&student - record_.students.data()));
        return student.identity.site == Site::moodle &&
               (member == nullptr || member->site_id.empty());
    };
    if (record_.assignment.schedule.late_penalty > 0 &&
        std::ranges::any_of(record_.students, has_no_status)) {
        add_note(record_.notes, Note::Kind::late,
                 "only Moodle's worksheet says who was late, so students without a row in one have "
                 "no late penalty");
    }
}

StudentRecord& Settler::record_of(const ClassMember& member) {
    const Identity identity{member.id, member.name.empty() ? member.id : member.name};
    std::string stem = file_stem({identity.id, identity.id});
    for (StudentRecord& student : record_.students) {
        if (student.clues.assigned == Lines{member.id}) return student;
    }
    const auto is_taken = [&stem](const StudentRecord& other) {
        return folded(other.stem) == folded(stem);
    };
    while (std::ranges::any_of(record_.students, is_taken)) stem += 'x';
    StudentRecord& student = record_.students.emplace_back(StudentRecord{identity, stem});
    student.clues.assigned = {member.id};
    return student;
}

void Settler::set_mark(const MarkAdjustment& adjustment, const Kit& kit) {
    const Assignment& assignment = record_.assignment;
    const std::string& exercise = adjustment.exercise;
    if (!exercise.empty() && !is_among(exercise, assignment.exercises)) {
        add_note(record_.notes, Note::Kind::adjusted,
                 "a mark for " + exercise + " is not used, since that exercise is not set");
        return;
    }
    const double most = exercise.empty() ? max_score(assignment, kit)
                                         : max_score(assignment, kit.exercise(exercise));
    constexpr double rounding = 1e-6;
    if (adjustment.mark.points > most + rounding) {
        throw UsageError(
            fmt::format("{}: {:g} points are more than the assignment's maximum for it, {:g}",
                        adjustment.place, adjustment.mark.points, most));
    }
    for (const std::string& name : adjustment.students) {
        const auto found = student_named(name, adjustment.place);
        const ClassMember* member = finder_.member_named(name);
        const bool is_one_of_many = found && member != nullptr && finder_.is_shared(*found);
        if (is_one_of_many && !exercise.empty()) {
            throw UsageError(
                fmt::format("{}: {} shares the work of '{}'. Name that for them all, or set this "
                            "student's total.",
                            adjustment.place, name, record_.students[*found].identity.id));
        }
        StudentRecord& student =
            found && !is_one_of_many ? record_.students[*found] : record_of(*member);
        if (!student.set_marks.emplace(exercise, adjustment.mark).second) {
            throw UsageError(fmt::format("{}: that mark of {} is set twice", adjustment.place,
                                         display_name(student.identity)));
        }
    }
}

}  // namespace

std::vector<Claim> claims_of(const ClassRecord& record) {
    std::vector<Claim> claims;
    for (const StudentRecord& student : record.students) {
        claims.push_back({student.identity, student.clues});
    }
    return claims;
}

StudentFinder::StudentFinder(const std::vector<Claim>& claims, const ClassList* list)
    : claims_(claims) {
    if (list != nullptr) placements_ = place_in_rows(index_.emplace(*list), claims);
}

std::optional<std::size_t> StudentFinder::find(const std::string& name,
                                               const std::string& place) const {
    const Rows rows = index_ ? index_->named(name) : Rows{};
    const std::string key = id_key(name);
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
        const Identity& student = claims_[i].identity;
        // Where the list knows the name, it alone decides.
        const bool fits = rows.empty() ? id_key(student.id) == key ||
                                             is_among(key, student_numbers_in(student.name)) ||
                                             exact_name_key(student.name) == exact_name_key(name)
                                       : is_among(rows[0], placements_[i].rows);
        if (fits) found.push_back(i);
    }
    if (found.size() > 1 || rows.size() > 1) {
        throw UsageError(
            fmt::format("{}: more than one student has the id or name '{}'", place, name));
    }
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

const ClassMember* StudentFinder::member_named(const std::string& name) const {
    if (!index_) return nullptr;
    const Rows rows = index_->named(name);
    return rows.size() == 1 ? &(*index_)[rows[0]] : nullptr;
}

const ClassMember* StudentFinder::member_of(std::size_t claim) const {
    return index_ && !placements_[claim].rows.empty() ? &(*index_)[placements_[claim].rows[0]]
                                                      : nullptr;
}

ClassRecord settled(ClassRecord record, const Kit& kit, const ClassList* list,
                    const Adjustments& adjustments) {
    Settler settler(record, list);
    settler.settle_lateness(adjustments);
    for (const MarkAdjustment& mark : adjustments.marks) settler.set_mark(mark, kit);
    return record;
}

}  // namespace stringlab
