// The functions and structs of a source, as far as its text shows them. Only the
// compiler knows for sure, so this chooses how to compile and what to suggest, and never a verdict.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

bool is_name_character(char character);
/// The names and keywords in some code.
std::vector<std::string> code_words(std::string_view code);

/// With spaces in place of comments, literals of text and preprocessor lines. Every other
/// character stays where it is.
std::string code_alone(std::string_view source);
/// Puts spaces from `start` to before `end`, but keeps the line ends.
void blank_out(std::string& code, std::size_t start, std::size_t end);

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
        std::vector<std::string> fields;
    };

    explicit Outline(std::string_view source);

    /// At the top level. Null if there is none.
    const Function* definition_of(std::string_view name) const;

    std::vector<Function> functions;
    std::vector<Struct> structs;
    /// Those in a namespace or a class, and those of old C that have no type.
    std::vector<Function> others;
    /// What typedef, using and #define give other names to.
    std::map<std::string, std::string> aliases;
};

/// "text" for "const char text[100] = nullptr".
std::string declared_name(std::string_view declaration);

}  // namespace stringlab
