// Cuts a C or C++ source into tokens. This alone knows where comments, literals and preprocessor
// lines end. Any text will do, and takes one pass.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

struct Token {
    /// A literal is one of text or of a character. A number is a word.
    enum class Kind { word, sign, literal, comment, space };

    /// A view of the source.
    std::string_view text;
    std::size_t line = 0;
    Kind kind = Kind::space;
    bool is_in_directive = false;

    bool is_name() const;
};

/// Every character of the source is in one token. The source must outlive the tokens.
class Tokenizer {
public:
    explicit Tokenizer(std::string_view source) : rest_(source) {}

    std::optional<Token> next();

private:
    std::string_view rest_;
    std::size_t line_ = 1;
    bool is_in_directive_ = false;
};

bool is_name_character(char character);
/// The names and keywords in some code.
std::vector<std::string> code_words(std::string_view code);

/// With spaces in place of comments, literals of text and preprocessor lines. Every other
/// character stays where it is.
std::string code_alone(std::string_view source);
/// Puts spaces from `start` to before `end`, but keeps the line ends.
void blank_out(std::string& code, std::size_t start, std::size_t end);

}  // namespace stringlab
