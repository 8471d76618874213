// A class's files, matched to the exercises and ready to be judged.
#pragma once

#include <string>
#include <vector>

#include "course/downloads/file_names.hpp"
#include "course/downloads/spool.hpp"
#include "course/judging/class_record.hpp"
#include "course/roster/roster.hpp"

namespace stringlab {

class Classwork {
public:
    /// If the assignment names no exercises, those that anyone has worked on are set. Throws
    /// UsageError if there are no students or no exercises.
    Classwork(const Kit& kit, const std::vector<fs::path>& inputs, Assignment assignment,
              const NameEncoding& encoding, const RosterAids& aids = {});

    ClassRecord& record() { return record_; }
    /// Safe among threads.
    Source source(const StudentRecord& student, const std::string& id) const;
    /// Of every student's id and files.
    const std::string& digest() const { return digest_; }

private:
    struct SpooledFile {
        std::string name;
        Spool::Ticket ticket;
    };

    void add_student(const Submitter& submitter, const std::string& stem, const FoundFiles& found);
    void settle_exercises(const Kit& kit);

    ClassRecord record_;
    Spool spool_;
    /// By stem, then by exercise id: the source, and then its headers.
    std::map<std::string, std::map<std::string, std::vector<SpooledFile>>> spooled_;
    std::string digest_;
};

/// A file name for this student that is safe on any system and on a command line.
std::string file_stem(const Identity& student);
/// Students whose stems would be one file on a disk that ignores case get a suffix each.
std::vector<std::string> distinct_stems(const std::vector<Identity>& students);

}  // namespace stringlab
