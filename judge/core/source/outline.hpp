// The functions and structs of a source, as far as its text shows them. Only the
// compiler knows for sure, so this chooses how to compile and what to suggest, and never a verdict.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/tokens.hpp"

namespace stringlab {

struct Outline {
    struct Function {
        std::string name;
        /// As they are written, with single spaces: "std::vector<int>", "const char* text".
        std::string result;
        std::vector<std::string> parameters;
        std::size_t line;
        bool has_body;
        /// Its code, and the place of its closing brace in the source.
        std::string body{};
        std::size_t end = 0;
        /// "course::" for one in that namespace, and the class that it is a member of.
        std::string scope{};
        std::string owner{};
    };
    struct Struct {
        std::string name;
        /// Their declarations, without any value: "std::vector<int> shift".
        std::vector<std::string> fields;
    };
    struct Definition {
        std::string name;
        /// The place in the source just after the opening brace.
        std::size_t start;
    };

    explicit Outline(std::string_view source);

    /// At the top level. Null if there is none.
    const Function* definition_of(std::string_view name) const;
    std::vector<std::string> defined_names() const;

    std::vector<Function> functions;
    std::vector<Struct> structs;
    /// Those in a namespace or a class, and those of old C that have no type.
    std::vector<Function> others;
    /// Each `name(...) {` outside a function, in order, even if the judge has no way to call it.
    std::vector<Definition> definitions;
    /// What typedef, using and #define give other names to.
    std::map<std::string, std::string> aliases;
};

/// "text" for "const char text[100] = nullptr".
std::string declared_name(std::string_view declaration);

}  // namespace stringlab
