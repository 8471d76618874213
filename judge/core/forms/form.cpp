#include "core/forms/form.hpp"

namespace stringlab {

std::span<const OwnForm> own_forms() {
    static constexpr std::array forms{OwnForm{function_form, function_entries, function_sentence},
                                      OwnForm{program_form, program_entries, program_sentence}};
    return forms;
}

Lines form_names() {
    Lines names{skeleton_form};
    for (const OwnForm& form : own_forms()) names.emplace_back(form.name);
    return names;
}

}  // namespace stringlab
