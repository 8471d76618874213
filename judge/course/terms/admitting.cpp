#include "course/terms/admitting.hpp"

#include <fmt/format.h>

#include "base/lists.hpp"

namespace stringlab {
namespace {

std::string what_a_file_is(const Manner& manner) {
    std::string text =
        fmt::format("a {} in {}", manner.form, replace_all(manner.language, "c", "C"));
    if (manner.has_own_headers) text += " with a header of its own";
    if (manner.reports == Reports::positions) return text;
    return text + " that reports " + what_is_reported(manner.reports);
}

/// Those of `all` that are chosen, and one more.
std::string widened_list(Lines all, const Lines& chosen, const std::string& more) {
    std::erase_if(all,
                  [&](const std::string& name) { return name != more && !is_among(name, chosen); });
    return toml_list(all);
}

/// One key opens what the others leave out, so an assignment without any is given all three.
Lines keys_that_admit(const Manner& manner, const Admission& admission) {
    Lines keys;
    if (!admission.is_stated || !is_among(manner.form, admission.forms)) {
        keys.push_back("forms = " + widened_list(form_names(), admission.forms, manner.form));
    }
    if (!admission.is_stated || !is_among(manner.language, admission.languages)) {
        keys.push_back("languages = " +
                       widened_list(language_names(), admission.languages, manner.language));
    }
    if (!admission.is_stated || manner.reports < admission.reports) {
        keys.push_back("reports = " + toml_string(name_of(manner.reports)));
    }
    return keys;
}

}  // namespace

std::string what_is_reported(Reports reports) {
    if (reports == Reports::positions) return "all the positions";
    return reports == Reports::first ? "only the first match" : "only the count";
}

std::string not_admitted_text(const std::string& id, const std::string& path, const Manner& manner,
                              const Admission& admission) {
    return fmt::format("{}: {} is {}. To judge it, set {}", id, path, what_a_file_is(manner),
                       in_words(keys_that_admit(manner, admission)));
}

}  // namespace stringlab
