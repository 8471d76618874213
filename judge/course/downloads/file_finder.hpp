// Which of a student's files is meant for which exercise.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/catalog/kit.hpp"
#include "course/downloads/nicknames.hpp"
#include "course/downloads/unpacker.hpp"

namespace stringlab {

struct FoundFile {
    /// Where it was among the student's files.
    std::string path;
    /// Named ID.c or ID.cpp, and with the student's own headers.
    Source source;
    /// It is the skeleton still, in any language.
    bool untouched = false;
    std::string likeness{};
};

struct FoundFiles {
    /// By exercise id.
    std::map<std::string, FoundFile> files;
    /// Every choice that was made, and every file that was left out.
    Notes notes;
    /// Something else was handed in that may be work: a damaged archive, a source of no exercise.
    bool has_unread = false;
};

/// By exercise id: the end of the path of the file that is to be graded.
using FileChoices = std::map<std::string, std::string>;

/// Equal for sources that, with their headers, differ only in white space and encoding.
std::string likeness(const Source& source);

/// Why a file is taken for an exercise, the weakest reason first.
enum class Evidence { only_source, code, nickname, mention, header, name, chosen };

class FileFinder {
public:
    /// With no `wanted` ids, any exercise of the kit is. The assignment says which forms count.
    FileFinder(const Kit& kit, std::vector<std::string> wanted, Assignment assignment = {});

    FoundFiles find(const Unpacker& unpacked, const FileChoices& chosen = {}) const;
    /// In one student's folder or archive.
    FoundFiles find_in(const fs::path& path) const;

    /// The exercise that a file or folder is named after, whatever its case and suffixes.
    std::optional<std::string> exercise_named(std::string_view name) const;
    /// A file's name without its extension and its exercise: "20120001" of "20120001_raita.cpp".
    std::string owner_part(const std::string& name) const;

private:
    struct Candidate;
    struct Sorting;

    const Admission& admission(const std::string& id) const;
    bool is_wanted(const std::string& id) const;
    bool takes_own_forms(const std::string& id) const;
    bool is_kit_file(const Upload& upload) const;
    bool may_be_work(const Upload& other, const FoundFiles& found) const;
    std::optional<Candidate> identify(const Upload& upload, const FileChoices& chosen) const;
    std::optional<std::string> exercise_included(const Source& source) const;
    std::optional<std::string> exercise_mentioned(const std::string& path) const;
    std::optional<std::string> exercise_meant(const Nicknames::Ids& ids) const;
    Candidate candidate(const Upload& upload, const std::string& id, Evidence evidence) const;
    void place_only_source(Sorting& sorting) const;
    void place_by_nicknames(Sorting& sorting) const;
    /// Null if the exercise is not set.
    const Upload* choose(const std::string& id, std::vector<Candidate> candidates,
                         FoundFiles& found) const;
    /// Gives those that count as a part of the work.
    std::vector<const Upload*> add_headers(const std::string& id, const Upload& source,
                                           const Unpacker& unpacked, FoundFiles& found) const;

    const Kit& kit_;
    std::vector<std::string> wanted_;
    Assignment assignment_;
    Nicknames nicknames_;
    std::map<std::string, std::string> id_of_folded_;
};

}  // namespace stringlab
