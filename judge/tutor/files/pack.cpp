#include "tutor/files/pack.hpp"

#include "base/archive_writer.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"

namespace stringlab {
namespace {

/// A source has its headers' names in lower case, and the archive keeps the student's spelling.
std::string name_as_spelt(const Source& header, const fs::path& folder) {
    for (const fs::path& file : list_folder(folder)) {
        if (ascii_lower(file.filename().string()) == header.name) return file.filename();
    }
    return header.name;
}

}  // namespace

Lines pack(const Workspace& workspace, const Standings& standings, const fs::path& archive) {
    std::vector<ArchiveEntry> entries;
    Lines headers;
    for (const Standing& standing : standings) {
        if (standing.state == Standing::State::not_started) continue;
        const Exercise& exercise = *standing.exercise;
        const Source source = workspace.source(exercise);
        entries.push_back({fs::path(source.name).filename(), source.bytes});
        if (!workspace.admission(exercise).is_stated) continue;
        for (const Source& header : source.headers) {
            const std::string name = name_as_spelt(header, workspace.root());
            if (is_among(name, headers)) continue;
            headers.push_back(name);
            entries.push_back({name, header.bytes});
        }
    }
    if (entries.empty()) {
        throw UsageError(tr("there is nothing to pack: no exercise's file has been edited yet"));
    }
    write_archive(archive, entries);
    return headers;
}

}  // namespace stringlab
