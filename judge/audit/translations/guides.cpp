#include "audit/translations/guides.hpp"

#include <fmt/format.h>

#include "base/language.hpp"
#include "core/documents/passages.hpp"

namespace stringlab {
namespace {

std::vector<fs::path> guides_of(const Kit& kit) {
    std::vector<fs::path> guides{kit.root() / "README.md", kit.root() / "docs/students.md"};
    std::erase_if(guides, [](const fs::path& guide) { return !fs::exists(guide); });
    return guides;
}

fs::path translation_of(fs::path guide) {
    return guide.replace_extension(language() + ".md");
}

}  // namespace

Lines document_passages(const Kit& kit) {
    Lines passages = passages_in(read_file(kit.exercises_folder() / "lab.hpp"), Markup::cpp);
    std::vector<fs::path> documents = guides_of(kit);
    documents.push_back(kit.resource("tutor/templates/README.md"));
    documents.push_back(kit.resource("course/templates/handout/README.md"));
    for (const fs::path& document : documents) {
        const Lines more = passages_in(read_file(document), Markup::markdown);
        passages.insert(passages.end(), more.begin(), more.end());
    }
    return passages;
}

std::map<fs::path, std::string> translated_guides(const Kit& kit) {
    const std::vector<fs::path> guides = guides_of(kit);
    std::map<fs::path, std::string> files;
    for (const fs::path& guide : guides) {
        std::string text = translated_document(read_file(guide), Markup::markdown);
        for (const fs::path& other : guides) {
            if (other == guide) continue;
            const fs::path link = other.lexically_relative(guide.parent_path());
            text = replace_all(text, "](" + link.string() + ')',
                               "](" + translation_of(link).string() + ')');
        }
        files[translation_of(guide)] =
            fmt::format(
                "<!-- `stringlab translate {0}` writes this file. To correct it, edit "
                "judge/languages/{0}/documents.po. -->\n\n",
                language()) +
            text;
    }
    return files;
}

}  // namespace stringlab
