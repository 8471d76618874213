#include "explore/compare/contender.hpp"

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab {
namespace {

const Exercise& matcher_named(const Kit& kit, const std::string& id) {
    const Exercise& exercise = kit.exercise(id);
    if (exercise.is_matcher()) return exercise;
    throw UsageError(tr("{} has no find_all; compare runs string matchers alone", id));
}

/// Those of a family, whose name may have hyphens for its spaces; or "all".
std::vector<const Exercise*> matchers_in(const Kit& kit, const std::string& group) {
    std::vector<const Exercise*> matchers = kit.exercises();
    std::erase_if(matchers, [&group](const Exercise* exercise) {
        return !exercise->is_matcher() ||
               (group != "all" && exercise->family != replace_all(group, "-", " "));
    });
    return matchers;
}

bool names_a_file(const std::string& name) {
    return contains(name, ".") || contains(name, "/");
}

/// By the header that it includes, or else by its own name.
Contender contender_in_file(const Kit& kit, const fs::path& path) {
    Source source = read_submission(path);
    std::vector<std::string> names = included_names(source.text());
    names.push_back(path);
    for (const fs::path name : names) {
        const std::string id = name.stem();
        if (kit.has(id)) return Contender::file(matcher_named(kit, id), std::move(source));
    }
    throw UsageError(tr(
        "cannot tell which exercise {0} is for: write ID={0}, or --text-file {0} if it is the text",
        shell_word(path.string())));
}

std::vector<Contender> contenders_named(const Kit& kit, const std::string& name) {
    if (kit.has(name)) return {Contender::reference(matcher_named(kit, name))};
    const std::size_t equals = name.find('=');
    const bool paired = equals != std::string::npos && !fs::exists(name);
    if (paired || names_a_file(name)) {
        const Contender file = paired ? Contender::file(matcher_named(kit, name.substr(0, equals)),
                                                        read_submission(name.substr(equals + 1)))
                                      : contender_in_file(kit, name);
        return {Contender::reference(*file.exercise), file};
    }
    std::vector<Contender> family;
    for (const Exercise* matcher : matchers_in(kit, name)) {
        family.push_back(Contender::reference(*matcher));
    }
    if (family.empty()) kit.exercise(name);  // It throws, with the nearest id.
    return family;
}

}  // namespace

Contender Contender::reference(const Exercise& exercise) {
    return {Kind::reference, exercise.id, &exercise};
}

Contender Contender::file(const Exercise& exercise, Source source) {
    return {Kind::file, printable_line(source.name), &exercise, std::move(source)};
}

Contender Contender::library(std::string name) {
    return {Kind::library, std::move(name)};
}

std::vector<Contender> choose_contenders(const Kit& kit, const std::vector<std::string>& names) {
    if (names.empty()) return contenders_named(kit, "all");
    std::vector<Contender> chosen;
    for (const std::string& name : names) {
        for (Contender& contender : contenders_named(kit, name)) {
            if (std::ranges::count(chosen, contender.id, &Contender::id) > 0) continue;
            chosen.push_back(std::move(contender));
        }
    }
    return chosen;
}

std::vector<Contender> library_contenders() {
    return {Contender::library("memmem"), Contender::library("std::boyer_moore_searcher"),
            Contender::library("std::boyer_moore_horspool_searcher")};
}

}  // namespace stringlab
