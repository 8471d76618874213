#include "audit/verify/source_text.hpp"

namespace stringlab {

std::string bare_code(std::string_view source) {
    std::string code = code_alone(source);
    for (std::size_t call = 0; (call = code.find("lab::explain", call)) != std::string::npos;) {
        blank_out(code, call, code.find(';', call));
    }
    return code;
}

std::set<std::string> declared_names(std::string_view source) {
    const Outline outline(source);
    std::set<std::string> names;
    for (const Outline::Function& function : outline.functions) names.insert(function.name);
    for (const Outline::Struct& each : outline.structs) names.insert(each.name);
    return names;
}

}  // namespace stringlab
