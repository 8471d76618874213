#include "server/web/editor_view.hpp"

#include <nlohmann/json.hpp>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/documents/program_format.hpp"
#include "core/documents/starters.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

struct Starter {
    std::string title;
    std::string language;
    std::string text;
};

/// Whether anything but the skeleton counts.
bool admits_own_form(const Exercise& exercise, const Admission& admission) {
    return admits_program(exercise, admission) ||
           (exercise.is_matcher() && is_among(function_form, admission.forms));
}

Lines languages_on_offer(const Exercise& exercise, const Admission& admission) {
    return admits_own_form(exercise, admission) ? admission.languages : Lines{cpp_language};
}

std::vector<Starter> starters_on_offer(const Kit& kit, const Exercise& exercise,
                                       const Admission& admission) {
    std::vector<Starter> starters;
    if (!admits_own_form(exercise, admission) || admission.admits(Manner{})) {
        starters.push_back(
            {tr("the skeleton"), cpp_language, commented_source(exercise.skeleton())});
    }
    for (const std::string& language : language_names()) {
        if (!exercise.takes_programs() || !admission.admits({program_form, language})) continue;
        starters.push_back({language == c_language ? tr("a C program") : tr("a C++ program"),
                            language, starter_program(kit, exercise, language, admission)});
    }
    return starters;
}

/// The statement's example, as a program reads it.
std::string sample_input(const Exercise& exercise, const Admission& admission) {
    auto example = statement_example(exercise);
    example["n"] = std::to_string(example["text"].size());
    example["m"] = std::to_string(example["pattern"].size());
    const auto line = [&](const auto& part) { return example[replace_all(part, "-line", "")]; };
    return join(mapped<std::string>(program_format(exercise, admission).input, line), "\n");
}

}  // namespace

Source editor_source(const Kit& kit, const Exercise& exercise, const Admission& admission,
                     const std::optional<Source>& draft) {
    Starter shown;
    if (draft) {
        shown = {"", named_language(*draft), draft->text()};
    } else if (const auto all = starters_on_offer(kit, exercise, admission); !all.empty()) {
        shown = all.front();
    }
    const Lines offered = languages_on_offer(exercise, admission);
    if (!is_among(shown.language, offered)) shown.language = offered.back();
    return source_for(exercise.id, shown.language, shown.text);
}

Json editor_view(const Kit& kit, const Exercise& exercise, const Admission& admission,
                 const Source& shown) {
    Json view{{"file", shown.name}, {"draft", shown.bytes}};
    const Lines offered = languages_on_offer(exercise, admission);
    view["has_choice"] = offered.size() > 1;
    for (const std::string& language : offered) {
        view["choices"].push_back({{"value", language},
                                   {"title", replace_all(language, "c", "C")},
                                   {"file", source_for(exercise.id, language, "").name},
                                   {"is_chosen", language == named_language(shown)}});
    }
    for (const auto& [title, language, text] : starters_on_offer(kit, exercise, admission)) {
        view["starters"].push_back({{"title", title}, {"value", language}, {"text", text}});
    }
    view["has_starters"] = view.contains("starters");
    if (!exercise.takes_programs()) return view;
    if (admission.is_stated && admission != Admission()) view["takes"] = admission.in_words();
    if (admits_own_form(exercise, admission)) {
        view["run"] = {{"input", sample_input(exercise, admission)}};
    }
    return view;
}

}  // namespace stringlab::server
