#include "audit/translations/catalogs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "audit/translations/extraction.hpp"
#include "audit/translations/guides.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "base/parallel.hpp"

namespace stringlab {
namespace {

constexpr std::array parts_with_messages{"base",      "runtime", "cli",     "program", "core",
                                         "workspace", "tutor",   "explore", "course",  "server"};

std::set<std::string> ids_in(const Messages& messages) {
    std::set<std::string> ids;
    for (const PoEntry& entry : messages) ids.insert(entry.message + '\0' + entry.plural);
    return ids;
}

void drop_seen(Catalog& catalog, std::set<std::string>& seen) {
    std::erase_if(catalog.messages,
                  [&seen](const PoEntry& entry) { return !seen.insert(entry.message).second; });
}

void add_messages_in(const fs::path& folder, std::set<std::string>& seen) {
    for (const fs::path& file : list_folder(folder)) {
        if (file.extension() != ".po") continue;
        for (const PoEntry& entry : read_po_file(file).entries) seen.insert(entry.message);
    }
}

std::vector<Catalog> exercise_catalogs(const Kit& kit, const std::vector<std::string>& ids) {
    std::vector<Catalog> catalogs(ids.size());
    for_each_in_parallel(ids.size(), [&](std::size_t i) {
        const Exercise& exercise = kit.exercise(ids[i]);
        catalogs[i] = {exercise.folder, "", messages_of_exercise(kit, exercise)};
    });
    return catalogs;
}

/// And each one's title, which comes first: a handout also names exercises that it leaves out.
Messages shared_messages(const std::vector<Catalog>& exercises) {
    std::map<std::string, const Catalog*> first_users;
    Messages shared;
    for (const Catalog& catalog : exercises) {
        shared.push_back(catalog.messages.front());
    }
    for (const Catalog& catalog : exercises) {
        for (const PoEntry& entry : catalog.messages) {
            const auto first = first_users.insert({entry.message, &catalog}).first;
            if (first->second != &catalog) shared.push_back(entry);
        }
    }
    return shared;
}

/// Each exercise needs what the kit's own files do not give it, in a handout too.
std::vector<Catalog> overlay_catalogs(const Kit& kit) {
    std::vector<Catalog> catalogs = exercise_catalogs(kit, kit.overlaid_ids());
    std::set<std::string> common;
    for (const fs::path& language : list_folder(kit.resource("languages"))) {
        add_messages_in(language, common);
    }
    for (std::size_t i = 0; i < catalogs.size(); ++i) {
        const fs::path own = kit.overlay() / "exercises" / kit.overlaid_ids()[i];
        std::set<std::string> seen = common;
        if (catalogs[i].folder != own) add_messages_in(catalogs[i].folder, seen);
        catalogs[i].folder = own;
        drop_seen(catalogs[i], seen);
    }
    return catalogs;
}

std::string template_text(const Messages& messages) {
    std::string text = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n";
    for (const PoEntry& entry : messages) {
        text += "\nmsgid " + po_string(entry.message) + '\n';
        text += entry.plural.empty()
                    ? "msgstr \"\"\n"
                    : "msgid_plural " + po_string(entry.plural) + "\nmsgstr[0] \"\"\n";
    }
    return text;
}

/// msginit knows the plural rules of most languages.
std::string header_text(const std::string& language, const fs::path& scratch) {
    write_file(scratch / "empty.pot", template_text({}));
    run_gettext({"msginit", "--no-translator", "--locale=" + language + ".UTF-8", "-i",
                 scratch / "empty.pot", "-o", scratch / "empty.po"});
    const std::string made = replace_all(read_file(scratch / "empty.po"), "\"\n\"", "");
    const std::size_t start = made.find("Plural-Forms:");
    const std::string rule = start == std::string::npos
                                 ? "Plural-Forms: nplurals=2; plural=(n != 1);"
                                 : made.substr(start, made.find("\\n", start) - start);
    return fmt::format(
        "msgid \"\"\nmsgstr \"\"\n\"Language: {}\\n\"\n"
        "\"Content-Type: text/plain; charset=UTF-8\\n\"\n\"{}\\n\"\n",
        language, rule);
}

}  // namespace

fs::path Catalog::file(const std::string& language) const {
    return name.empty() ? folder / (language + ".po") : folder / language / (name + ".po");
}

std::vector<Catalog> catalogs_of(const Kit& kit) {
    if (!kit.overlay().empty()) return overlay_catalogs(kit);
    if (!fs::exists(kit.resource("base"))) {
        throw UsageError(
            "this kit has no sources. Translate in a copy of stringlab's repository, or set "
            "STRINGLAB_KIT to your own folder of exercises.");
    }
    const fs::path folder = kit.resource("languages");
    std::vector<Catalog> catalogs;
    for (const char* part : parts_with_messages) {
        catalogs.push_back({folder, part, messages_of_part(kit, part)});
    }
    const std::vector<Catalog> exercises = exercise_catalogs(kit, kit.ids());
    catalogs.push_back({folder, "exercises", shared_messages(exercises)});
    catalogs.insert(catalogs.end(), exercises.begin(), exercises.end());
    catalogs.push_back({folder, "documents", as_messages(document_passages(kit))});
    std::set<std::string> seen;
    for (Catalog& catalog : catalogs) drop_seen(catalog, seen);
    return catalogs;
}

std::vector<fs::path> update_catalogs(const std::vector<Catalog>& catalogs,
                                      const std::string& language) {
    const ScratchFolder scratch;
    const fs::path header = scratch.path() / "header.po";
    const fs::path known = scratch.path() / "known.po";
    const fs::path wanted = scratch.path() / "wanted.pot";
    const fs::path merged = scratch.path() / "merged.po";
    write_file(header, header_text(language, scratch.path()));

    // A message that moves to another file takes its translation along.
    Lines gather{"msgcat", "--use-first", "--force-po", "-o", known};
    for (const Catalog& catalog : catalogs) {
        if (fs::exists(catalog.file(language))) gather.push_back(catalog.file(language));
    }
    gather.push_back(header);
    run_gettext(gather);

    std::vector<fs::path> changed;
    for (const Catalog& catalog : catalogs) {
        const fs::path file = catalog.file(language);
        const bool exists = fs::exists(file);
        if (ids_in(exists ? read_po_file(file).entries : Messages{}) == ids_in(catalog.messages)) {
            continue;
        }
        write_file(wanted, template_text(catalog.messages));
        run_gettext({"msgmerge", "--quiet", "--previous", "--force-po", "--compendium", known, "-o",
                     merged, exists ? file : header, wanted});
        run_gettext(
            {"msgattrib", "--no-obsolete", "--width=100", "--force-po", "-o", merged, merged});
        write_file(file, read_file(merged));
        changed.push_back(file);
    }
    return changed;
}

}  // namespace stringlab
