#include "tutor/commands/program_option.hpp"

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/assignment/admission.hpp"

namespace stringlab {

Parameter program_option(std::optional<std::string>& program) {
    Parameter option =
        parameter("--program LANGUAGE",
                  tr("Start from a whole program in c or c++; none gives the skeleton"), program);
    option.store = [&program](const std::string& value) {
        const std::string name = replace_all(ascii_lower(value), "cpp", cpp_language);
        if (name != "none" && !is_among(name, language_names())) {
            throw UsageError(tr("--program takes c, c++ or none, and not '{}'", value));
        }
        program = name == "none" ? "" : name;
    };
    return option;
}

}  // namespace stringlab
