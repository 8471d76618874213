#include "tutor/files/pack.hpp"

#include "base/archive_writer.hpp"
#include "base/error.hpp"
#include "base/language.hpp"

namespace stringlab {

Standings pack(const Workspace& workspace, const fs::path& archive) {
    Standings standings = workspace.standings();
    std::vector<ArchiveEntry> entries;
    for (const Standing& standing : standings) {
        if (standing.state == Standing::State::not_started) continue;
        const Exercise& exercise = *standing.exercise;
        entries.push_back({workspace.file(exercise).filename(), workspace.source(exercise).bytes});
    }
    if (entries.empty()) {
        throw UsageError(tr("there is nothing to pack: no exercise's file has been edited yet"));
    }
    write_archive(archive, entries);
    return standings;
}

}  // namespace stringlab
