#include "server/web/admission_fields.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"

namespace stringlab::server {
namespace {

Lines words_in(const Form& form, std::string_view field) {
    Lines words = split(replace_all(form.text(field), ",", " "), ' ');
    std::erase(words, "");
    return words;
}

/// The fields tell neither the order of a list nor whether the keys are stated.
Admission as_in_fields(Admission admission) {
    std::ranges::sort(admission.forms);
    std::ranges::sort(admission.languages);
    admission.is_stated = true;
    return admission;
}

}  // namespace

Admission shown_admission(const Kit& kit, const Assignment& assignment) {
    if (assignment.exercises.empty()) return {};
    for (const std::string& id : assignment.exercises) {
        if (kit.exercise(id).takes_programs()) return assignment.terms(id).admission;
    }
    return assignment.terms(assignment.exercises.front()).admission;
}

Json admission_view(const Kit& kit, const Assignment& assignment) {
    const Admission shown = shown_admission(kit, assignment);
    const auto differs = [&](const std::string& id) {
        return kit.exercise(id).takes_programs() && assignment.terms(id).admission != shown;
    };
    Json view{{"input", join(shown.input, " ")},
              {"output", join(shown.output, " ")},
              {"is_fixed", !shown.input.empty() || !shown.output.empty()},
              {"is_mixed", std::ranges::any_of(assignment.exercises, differs)},
              {"is_unstated", !shown.is_stated}};
    view[std::string("asks-") + name_of(shown.reports)] = true;
    for (const std::string& form : shown.forms) view["takes-" + form] = true;
    for (const std::string& language : shown.languages) view["takes-" + language] = true;
    return view;
}

std::optional<Admission> changed_admission(const Form& form, const Admission& shown) {
    if (!form.has("reports")) return std::nullopt;
    const auto reports = from_name<Reports>(form.text("reports"));
    Admission chosen{form.all("forms"), form.all("languages")};
    if (!reports || chosen.forms.empty() || chosen.languages.empty()) {
        throw UsageError(tr("Choose at least one form and one language, and what to report."));
    }
    chosen.reports = *reports;
    if (is_among(program_form, chosen.forms)) {
        chosen.input = words_in(form, "input");
        chosen.output = words_in(form, "output");
    }
    if (as_in_fields(chosen) == as_in_fields(shown)) return std::nullopt;
    return chosen;
}

}  // namespace stringlab::server
