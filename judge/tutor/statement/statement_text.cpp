#include "tutor/statement/statement_text.hpp"

#include "base/language.hpp"
#include "base/text.hpp"
#include "core/documents/exercise_documents.hpp"
#include "tutor/statement/markdown_text.hpp"

namespace stringlab {

std::string statement_text(const Exercise& exercise, const Admission& admission,
                           const Style& style) {
    std::string markdown = replace_all(statement_of(exercise, admission), "    stringlab ",
                                       "    " + program_name() + ' ');
    std::vector<std::string> stages;
    for (const Stage& stage : exercise.stages) {
        stages.push_back(stage.optional ? tr("{:g} for `{}` (optional)", stage.points, stage.name)
                                        : tr("{:g} for `{}`", stage.points, stage.name));
    }
    markdown += "\n\n## " + tr("Points") + "\n\n" + in_words(stages) + '.';
    if (!exercise.prerequisites.empty()) {
        markdown += ' ' + tr("It builds on {}.", in_words(exercise.prerequisites));
    }
    return markdown_text(markdown, style);
}

}  // namespace stringlab
