#include "core/assignment/admission.hpp"

#include <fmt/format.h>

#include "base/language.hpp"
#include "base/lists.hpp"

namespace stringlab {
namespace {

std::string form_in_words(const std::string& form) {
    if (form == skeleton_form) return tr("the functions of the skeleton");
    return form == function_form ? tr("a search function of your own") : tr("a whole program");
}

std::string language_title(const std::string& language) {
    return replace_all(language, "c", "C");
}

std::string reports_in_words(Reports reports) {
    if (reports == Reports::first) return tr("the first match");
    return reports == Reports::count ? tr("the count of the matches") : tr("all the positions");
}

Lines read_choices(const TomlTable& table, std::string_view key, const Lines& choices,
                   Lines usual) {
    if (!table.has(key)) return usual;
    Lines chosen = table.strings(key);
    if (chosen.empty()) table.refuse(key, "is empty");
    for (const std::string& name : chosen) {
        if (is_among(name, choices)) continue;
        table.refuse(key, fmt::format("has '{}', and may have only {}", name, in_words(choices)));
    }
    return chosen;
}

std::ptrdiff_t count_starting(const Lines& names, std::string_view start) {
    return std::ranges::count_if(names, [&](const auto& name) { return name.starts_with(start); });
}

void read_program_format(const TomlTable& table, Admission& admission) {
    const Lines& input = admission.input =
        read_choices(table, "input", {"text", "pattern", "text-line", "pattern-line", "n", "m"},
                     admission.input);
    if (!input.empty() &&
        (count_starting(input, "text") != 1 || count_starting(input, "pattern") != 1)) {
        table.refuse("input", "must have the text once and the pattern once");
    }
    const Lines& output = admission.output =
        read_choices(table, "output",
                     {"positions-from-0", "positions-from-1", "count", "first-from-0",
                      "first-from-1", "border-table"},
                     admission.output);
    const bool is_single = output.size() == 1 && output[0] != "border-table";
    const bool is_pair = output.size() == 2 && count_starting(output, "positions") == 1 &&
                         count_starting(output, "first") == 0;
    if (!output.empty() && !is_single && !is_pair) {
        table.refuse("output",
                     "must be the positions, the count or the first match. The count or "
                     "border-table may stand before or after the positions");
    }
    const Reports printed = count_starting(output, "positions") > 0 ? Reports::positions
                            : count_starting(output, "first") > 0   ? Reports::first
                                                                    : Reports::count;
    if (!output.empty() && printed < admission.reports) {
        table.refuse(table.has("output") ? "output" : "reports",
                     "does not fit: 'output' gives less than 'reports' asks for");
    }
    for (const char* key : {"input", "output"}) {
        if (!table.has(key) || is_among(program_form, admission.forms)) continue;
        table.refuse(key, "has no use unless 'forms' has \"program\"");
    }
}

}  // namespace

std::string manner_in_words(const Manner& manner) {
    if (manner.form == skeleton_form) {
        return manner.has_own_headers ? tr("the functions of the skeleton, with your own header")
                                      : form_in_words(manner.form);
    }
    return tr("{:s} in {} that reports {:s}", form_in_words(manner.form),
              language_title(manner.language), reports_in_words(manner.reports));
}

Admission Admission::unstated() {
    return {{skeleton_form}, {cpp_language}, Reports::positions, {}, {}, false};
}

bool Admission::admits(const Manner& manner) const {
    return is_among(manner.form, forms) && is_among(manner.language, languages) &&
           manner.reports >= reports && (is_stated || !manner.has_own_headers);
}

std::string Admission::in_words() const {
    if (!is_stated) {
        return tr("This assignment takes only the functions of the skeleton, in one C++ file.");
    }
    return tr("This assignment takes {:s}, in {}. The search must report at least {:s}.",
              stringlab::in_words(mapped<std::string>(forms, form_in_words), "or"),
              join(mapped<std::string>(languages, language_title), "/"), reports_in_words(reports));
}

Lines admission_keys() {
    return {"forms", "languages", "reports", "input", "output"};
}

Admission read_admission(const TomlTable& table, Admission outer) {
    if (std::ranges::none_of(admission_keys(), [&](const auto& key) { return table.has(key); })) {
        return outer;
    }
    Admission admission = outer.is_stated ? std::move(outer) : Admission();
    admission.forms = read_choices(table, "forms", form_names(), admission.forms);
    admission.languages = read_choices(table, "languages", language_names(), admission.languages);
    if (admission.forms == Lines{skeleton_form} && !is_among(cpp_language, admission.languages)) {
        table.refuse(table.has("languages") ? "languages" : "forms",
                     "leaves nothing to hand in: the skeleton is written in C++");
    }
    if (const auto name = table.string("reports")) {
        const auto reports = from_name<Reports>(*name);
        if (!reports) table.refuse("reports", "must be " + in_words(all_names<Reports>(), "or"));
        admission.reports = *reports;
    }
    if (!is_among(program_form, admission.forms)) admission.input = admission.output = {};
    read_program_format(table, admission);
    return admission;
}

std::string admission_text(const Admission& admission) {
    if (!admission.is_stated) return "";
    std::string text =
        fmt::format("forms = {}\nlanguages = {}\nreports = \"{}\"\n", toml_list(admission.forms),
                    toml_list(admission.languages), name_of(admission.reports));
    if (!admission.input.empty()) text += "input = " + toml_list(admission.input) + '\n';
    if (!admission.output.empty()) text += "output = " + toml_list(admission.output) + '\n';
    return text;
}

}  // namespace stringlab
