// All that is known of a graded class, but for the sources and the results, which stay on disk.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "base/lists.hpp"
#include "core/assignment/assignment.hpp"
#include "course/downloads/note.hpp"
#include "course/downloads/site_name.hpp"
#include "course/roster/claim.hpp"
#include "course/terms/marking.hpp"

namespace stringlab {

struct FileRecord {
    /// Where it was among the student's files.
    std::string path;
    std::string likeness;
    bool untouched = false;
    /// What its result is stored under.
    std::string key{};
    /// The percent of its mark that is lost for being late.
    double penalty = 0;
    /// How it is kept in sources/: whether as a .c file, and with which headers.
    bool is_c = false;
    Lines headers{};

    /// An assignment that says nothing of forms takes each file as C++, and alone.
    void set_layout(const Source& source, const Admission& admission) {
        if (!admission.is_stated) return;
        is_c = source.name.ends_with(".c");
        headers = mapped<std::string>(source.headers, [](const Source& one) { return one.name; });
    }
};

struct StudentRecord {
    Identity identity;
    /// What their files in the output are called. No other student's differs only in case.
    std::string stem;
    bool late = false;
    Notes notes{};
    /// By exercise id.
    std::map<std::string, FileRecord> files{};
    /// By exercise id, or by "" for the total.
    std::map<std::string, SetMark> set_marks{};
    Clues clues{};
    /// Their paths in the inputs. Only the run that has read those knows them.
    Lines uploads{};
    /// Canvas's number for their latest upload.
    std::uint64_t attachment = 0;
    /// As in FoundFiles.
    bool has_unread = false;

    /// Whether their work on this exercise may be in what could not be read.
    bool is_unread(const std::string& id) const {
        const auto file = files.find(id);
        return has_unread && (file == files.end() || file->second.untouched);
    }
};

struct ClassRecord {
    /// It has its seed and its exercises.
    Assignment assignment;
    std::vector<StudentRecord> students{};
    Notes notes{};
    /// More than one if shards differed.
    std::vector<std::string> compilers{};
    std::vector<std::string> missing_protections{};
    /// It comes from a server, where a file may still wait, and a fault is retried unasked.
    bool is_served = false;
};

}  // namespace stringlab
