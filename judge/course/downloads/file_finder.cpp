#include "course/downloads/file_finder.hpp"

#include <cctype>
#include <set>
#include <tuple>

#include "base/digest.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/documents/starters.hpp"
#include "course/downloads/backups.hpp"
#include "course/downloads/uploaded_headers.hpp"
#include "course/roster/ids.hpp"

namespace stringlab {

namespace {

/// Short ids such as "trie" also occur in words of other meaning.
constexpr std::size_t shortest_mention = 6;

std::string reason_of(Evidence evidence, const std::string& id) {
    if (evidence == Evidence::header) return tr("it includes {}.hpp", id);
    if (evidence == Evidence::only_source) return tr("it is the only source");
    return evidence == Evidence::code ? tr("its code names it") : tr("its path names it");
}

/// Two inputs may hold the same path.
std::string told_apart(const Upload& upload, bool by_input) {
    return by_input ? tr("{} (of input {})", upload.path, upload.arrival.input + 1) : upload.path;
}

}  // namespace

struct FileFinder::Candidate {
    const Upload* upload;
    std::string id;
    Evidence evidence;
    std::string likeness{};
    bool untouched = false;
    bool is_in_set_language = true;

    /// The greatest is graded. File times are no guide: archives and copies change them.
    auto rank() const {
        return std::tuple(evidence == Evidence::chosen, !untouched, upload->arrival.input,
                          -backup_signs(upload->path), is_in_set_language, evidence,
                          upload->arrival.attachment, -std::ranges::count(upload->path, '/'),
                          copy_number(upload->path));
    }
};

/// A student's sources, on their way to the exercises.
struct FileFinder::Sorting {
    std::map<std::string, std::vector<Candidate>> candidates{};
    std::vector<const Upload*> strays{};

    void add(const Candidate& candidate) {
        candidates[candidate.id].push_back(candidate);
        std::erase(strays, candidate.upload);
    }
    bool has_work_for(const std::string& id) const {
        const auto rivals = candidates.find(id);
        return rivals != candidates.end() &&
               !std::ranges::all_of(rivals->second, &Candidate::untouched);
    }
};

std::string likeness(const Source& source) {
    std::string text = source.text();
    for (const Source& header : source.headers) text += header.text();
    std::erase_if(text, [](unsigned char byte) { return std::isspace(byte) != 0; });
    return digest({text});
}

FileFinder::FileFinder(const Kit& kit, std::vector<std::string> wanted, Assignment assignment)
    : kit_(kit),
      wanted_(std::move(wanted)),
      assignment_(std::move(assignment)),
      nicknames_(kit.ids()) {
    for (const std::string& id : kit.ids()) id_of_folded_[folded(id)] = id;
}

FoundFiles FileFinder::find_in(const fs::path& path) const {
    Unpacker unpacker;
    unpacker.add_contents(entry_on_disk(path, {}));
    return find(unpacker);
}

FoundFiles FileFinder::find(const Unpacker& unpacked, const FileChoices& chosen) const {
    Sorting sorting;
    auto& [candidates, strays] = sorting;
    std::vector<const Upload*> others;
    for (const Upload& upload : unpacked.uploads()) {
        if (is_kit_file(upload)) continue;
        if (!upload.bytes) {
            others.push_back(&upload);
        } else if (const auto known = identify(upload, chosen)) {
            candidates[known->id].push_back(*known);
        } else {
            strays.push_back(&upload);
        }
    }
    if (wanted_.size() == 1) place_only_source(sorting);
    place_by_nicknames(sorting);

    FoundFiles found{{}, unpacked.notes()};
    for (auto& [id, rivals] : candidates) {
        const Upload* source = choose(id, std::move(rivals), found);
        if (source == nullptr) continue;
        for (const Upload* header : add_headers(id, *source, unpacked, found)) {
            std::erase(others, header);
        }
    }
    std::vector<std::string> left_out;
    for (const Upload* stray : strays) left_out.push_back(stray->path);
    found.has_unread = !strays.empty() || std::ranges::any_of(found.notes, [](const Note& note) {
        return note.kind <= Note::Kind::damaged;
    });
    for (const Upload* other : others) {
        if (!candidates.empty() && is_by_product(other->path)) continue;
        left_out.push_back(other->path);
        found.has_unread = found.has_unread || candidates.empty() || may_be_work(*other, found);
    }
    if (!left_out.empty()) {
        add_note(found.notes, Note::Kind::unmatched,
                 tr("matched to no exercise, and not graded: {:s}", some_of(left_out)));
    }
    return found;
}

FileFinder::Candidate FileFinder::candidate(const Upload& upload, const std::string& id,
                                            Evidence evidence) const {
    const Source source{"", upload.bytes.value_or("")};
    const char* language = is_c_name(upload.path) ? c_language : cpp_language;
    return {&upload,
            id,
            evidence,
            likeness(source),
            is_copy_of(source, kit_.exercise(id).skeleton()) ||
                (takes_own_forms(id) && is_starter(source, kit_, kit_.exercise(id), admission(id))),
            !takes_own_forms(id) || is_among(language, admission(id).languages)};
}

void FileFinder::place_only_source(Sorting& sorting) const {
    const std::string& id = wanted_[0];
    std::vector<const Upload*> sources = sorting.strays;
    if (!takes_own_forms(id) && !sorting.candidates.empty()) return;
    // Lectures differ in their names, so "boyer-moore.c" may be the work on another exercise.
    for (const auto& [other, rivals] : sorting.candidates) {
        for (const Candidate& rival : rivals) {
            if (rival.untouched) continue;
            if (other == id || rival.evidence == Evidence::chosen ||
                exercise_included({"", rival.upload->bytes.value_or("")}) == other) {
                return;
            }
            sources.push_back(rival.upload);
        }
    }
    if (sources.size() != 1) return;
    for (auto& [other, rivals] : sorting.candidates) {
        std::erase_if(rivals, [](const Candidate& rival) { return !rival.untouched; });
    }
    std::erase_if(sorting.candidates, [](const auto& entry) { return entry.second.empty(); });
    sorting.add(candidate(*sources[0], id, Evidence::only_source));
}

/// A wrong guess gives a wrong mark, where no guess leaves the mark to the instructor. So these
/// only fill a gap, and among the exercises that were set by name.
void FileFinder::place_by_nicknames(Sorting& sorting) const {
    if (std::ranges::none_of(wanted_, [this](const auto& id) { return takes_own_forms(id); })) {
        return;
    }
    for (const Evidence evidence : {Evidence::nickname, Evidence::code}) {
        std::map<std::string, std::vector<const Upload*>> guesses;
        for (const Upload* stray : sorting.strays) {
            const auto id = exercise_meant(
                evidence == Evidence::nickname
                    ? nicknames_.in_name(bare_name(base_name(stray->path)))
                    : nicknames_.in_code(Source{"", stray->bytes.value_or("")}.text()));
            if (id && !sorting.has_work_for(*id)) guesses[*id].push_back(stray);
        }
        for (const auto& [id, uploads] : guesses) {
            if (evidence == Evidence::code && uploads.size() > 1) continue;
            for (const Upload* upload : uploads) sorting.add(candidate(*upload, id, evidence));
        }
    }
}

/// The only one of these that is set, if a file of any form will do for it.
std::optional<std::string> FileFinder::exercise_meant(const Nicknames::Ids& ids) const {
    Lines set = wanted_;
    std::erase_if(set, [&ids](const std::string& id) { return !ids.contains(id); });
    return set.size() == 1 && takes_own_forms(set[0]) ? std::optional(set[0]) : std::nullopt;
}

std::vector<const Upload*> FileFinder::add_headers(const std::string& id, const Upload& source,
                                                   const Unpacker& unpacked,
                                                   FoundFiles& found) const {
    FoundFile& file = found.files.at(id);
    UploadedHeaders own = headers_for(source, unpacked.uploads(), kit_);
    file.source.headers = std::move(own.headers);
    // The judge then only tells whether another assignment would take the file.
    if (!admission(id).is_stated) return {};
    file.likeness = likeness(file.source);
    for (const Upload* header : own.included) {
        if (header->header) continue;
        add_note(
            found.notes, Note::Kind::refused,
            tr("{} could not be read: it is damaged, or past the limit for headers", header->path));
    }
    return own.included;
}

const Upload* FileFinder::choose(const std::string& id, std::vector<Candidate> candidates,
                                 FoundFiles& found) const {
    std::ranges::sort(candidates, [](const Candidate& left, const Candidate& right) {
        return std::pair(right.rank(), left.upload->path) <
               std::pair(left.rank(), right.upload->path);
    });
    const Candidate& best = candidates.front();
    const std::string& path = best.upload->path;
    if (!is_wanted(id)) {
        if (best.untouched) return nullptr;
        add_note(found.notes, Note::Kind::unmatched,
                 tr("{} is for {}, which is not set; not graded", path, id));
        return nullptr;
    }
    found.files[id] = {path,
                       {id + (is_c_name(path) ? ".c" : ".cpp"), *best.upload->bytes},
                       best.untouched,
                       best.likeness};
    const std::string name(base_name(path));
    const bool is_number_and_exercise =
        is_student_number(join(words_of(owner_part(name)), " ")) && exercise_mentioned(name) == id;
    if (best.evidence < Evidence::name && !is_number_and_exercise) {
        add_note(found.notes, Note::Kind::guessed,
                 tr("took {} for {}: {}", path, id, reason_of(best.evidence, id)));
    }
    if (best.evidence == Evidence::chosen) return best.upload;
    const bool by_input = std::ranges::any_of(candidates, [&best](const Candidate& other) {
        return other.upload->arrival.input != best.upload->arrival.input;
    });
    std::vector<std::string> losers;
    for (const Candidate& other : candidates) {
        if (!other.untouched && other.likeness != best.likeness) {
            losers.push_back(told_apart(*other.upload, by_input));
        }
    }
    if (losers.empty()) return best.upload;
    add_note(found.notes, Note::Kind::two_candidates,
             tr("{}: graded {:s}, and not {:s}", id, told_apart(*best.upload, by_input),
                some_of(losers)));
    return best.upload;
}

const Admission& FileFinder::admission(const std::string& id) const {
    return assignment_.terms(id).admission;
}

/// Such a file has no name or header from a skeleton to go by.
bool FileFinder::takes_own_forms(const std::string& id) const {
    return admission(id).forms != Lines{skeleton_form} && kit_.exercise(id).takes_programs();
}

bool FileFinder::is_wanted(const std::string& id) const {
    return wanted_.empty() || is_among(id, wanted_);
}

/// A student who hands in a whole copy of the kit has not written its references and drivers.
bool FileFinder::is_kit_file(const Upload& upload) const {
    const std::string path = '/' + upload.path;
    for (const char* top : {"/solutions/", "/testdata/", "/judge/", "/exercises/"}) {
        const std::size_t start = path.rfind(top);
        if (start == std::string::npos) continue;
        const fs::path own = kit_.find(path.substr(start + 1));
        std::error_code ignored;
        if (!upload.bytes && fs::is_regular_file(own, ignored)) return true;
        const bool is_skeleton = own.stem() == own.parent_path().filename();
        if (!upload.bytes || is_skeleton || !fs::is_regular_file(own, ignored)) continue;
        if (is_copy_of({"", *upload.bytes}, own)) return true;
    }
    return false;
}

/// "horspool.txt" or "horspool.docx", with no source for that exercise.
bool FileFinder::may_be_work(const Upload& other, const FoundFiles& found) const {
    const std::string_view name = base_name(other.path);
    const auto id = exercise_mentioned(other.path);
    const auto named = id ? id : exercise_named(name.substr(0, name.rfind('.')));
    // Students copy the exercise's own header next to their work.
    if (!named || !is_wanted(*named) || name == *named + ".hpp") return false;
    return !found.files.contains(*named) || found.files.at(*named).untouched;
}

std::string FileFinder::owner_part(const std::string& name) const {
    const std::string bare(bare_name(name));
    std::string shortest = bare;
    const auto is_edge = [&bare](std::size_t at) {
        return at == 0 || at == bare.size() || contains(" -_.", bare.substr(at, 1)) ||
               contains(" -_.", bare.substr(at - 1, 1));
    };
    // The exercise is at the start or at the end.
    for (std::size_t cut = 1; cut < bare.size(); ++cut) {
        if (!is_edge(cut)) continue;
        const std::string left = bare.substr(0, cut);
        const std::string right = bare.substr(cut);
        for (const auto& [owner, rest] : {std::pair(left, right), std::pair(right, left)}) {
            const auto id = exercise_named(rest);
            // Some algorithms have common surnames, and those are short.
            const bool is_sure = id && (!student_numbers_in(owner).empty() ||
                                        (is_source_name(name) && id->size() >= shortest_mention));
            if (is_sure && owner.size() < shortest.size() && !words_of(owner).empty()) {
                shortest = owner;
            }
        }
    }
    return shortest;
}

std::optional<FileFinder::Candidate> FileFinder::identify(const Upload& upload,
                                                          const FileChoices& chosen) const {
    for (const auto& [id, path] : chosen) {
        if (ends_in_path(upload.path, path) || ends_in_path(path, upload.path)) {
            return candidate(upload, id, Evidence::chosen);
        }
    }
    if (auto id = exercise_named(base_name(upload.path))) {
        return candidate(upload, *id, Evidence::name);
    }
    if (auto id = exercise_included({"", *upload.bytes})) {
        return candidate(upload, *id, Evidence::header);
    }
    if (auto id = exercise_mentioned(upload.path)) return candidate(upload, *id, Evidence::mention);
    return std::nullopt;
}

std::optional<std::string> FileFinder::exercise_named(std::string_view name) const {
    const std::string_view bare = bare_name(name);
    for (const std::string_view form : {bare, bare_name(as_copy(bare).original)}) {
        const auto found = id_of_folded_.find(folded(form));
        if (found != id_of_folded_.end()) return found->second;
    }
    return std::nullopt;
}

std::optional<std::string> FileFinder::exercise_included(const Source& source) const {
    std::set<std::string> ids;
    for (const std::string& included : included_names(source.text())) {
        const fs::path header = replace_all(included, "\\", "/");
        if (!header.has_extension()) continue;
        if (const auto id = exercise_named(header.stem().string())) ids.insert(*id);
    }
    // Of two headers, the exercise is the one that builds on the other.
    for (const std::string& id : std::set(ids)) {
        for (const std::string& earlier : kit_.exercise(id).prerequisites) ids.erase(earlier);
        for (const std::string& giver : kit_.exercise(id).given) ids.erase(giver);
    }
    return ids.size() == 1 ? std::optional(*ids.begin()) : std::nullopt;
}

/// "20120001_horspool.cpp", or "horspool/main.cpp".
std::optional<std::string> FileFinder::exercise_mentioned(const std::string& path) const {
    const std::vector<std::string> parts = split(path, '/');
    const std::string name = folded(bare_name(parts.back()));
    std::string longest;
    for (const auto& [key, id] : id_of_folded_) {
        const bool mentioned = key.size() >= shortest_mention && contains(name, key);
        if (mentioned && id.size() > longest.size()) longest = id;
    }
    if (!longest.empty()) return longest;
    return parts.size() > 1 ? exercise_named(parts[parts.size() - 2]) : std::nullopt;
}

}  // namespace stringlab
