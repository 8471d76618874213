#include "core/documents/exercise_documents.hpp"

#include <algorithm>
#include <cctype>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/passages.hpp"
#include "core/documents/program_section.hpp"
#include "core/source/tokens.hpp"

namespace stringlab {
namespace {

std::string without_spacing(std::string text) {
    std::erase_if(text, [](unsigned char byte) { return std::isspace(byte) != 0; });
    return text;
}

}  // namespace

std::string statement_of(const Exercise& exercise, const Admission& admission) {
    const std::string statement = Source::read(exercise.statement()).text();
    const std::string section = program_section(exercise, admission, statement);
    if (section.empty()) return translated_document(statement, Markup::markdown);
    // It follows the example, and comes before the background.
    const std::size_t place = std::min(
        {statement.find("\n## Cost\n"), statement.find("\n## Source\n"), statement.size()});
    return translated_document(statement.substr(0, place), Markup::markdown) + '\n' + section +
           translated_document(statement.substr(place), Markup::markdown);
}

std::string commented_source(const fs::path& path) {
    return translated_document(Source::read(path).text(), Markup::cpp);
}

bool is_copy_of(const Source& source, const fs::path& original) {
    return is_as_written_by(source, [&original] { return commented_source(original); });
}

bool is_as_written_by(const Source& source, const std::function<std::string()>& write) {
    const auto written_in = [&write](const std::string& name) {
        const InLanguage scope(name);
        return write();
    };
    const std::string text = source.text();
    const std::string given = written_in(english);
    if (without_spacing(text) == without_spacing(given)) return true;
    // Most files differ in their code, and then no translation has to be read.
    if (without_spacing(code_alone(text)) != without_spacing(code_alone(given))) return false;
    return std::ranges::any_of(languages(), [&](const std::string& name) {
        return without_spacing(text) == without_spacing(written_in(name));
    });
}

Lines passages_of(const Exercise& exercise) {
    Lines passages;
    const auto add = [&passages](const Lines& more) {
        for (const std::string& passage : more) {
            if (needs_translation(passage) && !is_among(passage, passages)) {
                passages.push_back(passage);
            }
        }
    };
    add({exercise.title, exercise.family});
    add(passages_in(Source::read(exercise.statement()).text(), Markup::markdown));
    add(exercise.hints);
    for (const KnownMistake& mistake : exercise.known_mistakes) add({mistake.says});
    for (const Variant& variant : exercise.variants) add({variant.description});
    add({exercise.preprocessing_cost, exercise.search_cost});
    for (const Stage& stage : exercise.stages) add({stage.batch.sizes.name});
    add(passages_in(Source::read(exercise.skeleton()).text(), Markup::cpp));
    for (const fs::path& path : list_folder(exercise.folder)) {
        if (path.extension() == ".hpp") add(passages_in(Source::read(path).text(), Markup::cpp));
    }
    return passages;
}

}  // namespace stringlab
