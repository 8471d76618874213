// What can be read from a student's source without compiling it. A clue alone proves nothing:
// advice also needs a failure that fits it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/source/tokens.hpp"

namespace stringlab {

/// A source without its comments. The source must outlive it.
class SourceClues {
public:
    explicit SourceClues(std::string_view source);

    const std::vector<Token>& tokens() const { return tokens_; }

    /// The first place where these tokens follow each other.
    std::optional<Token> find(const std::vector<std::string_view>& sequence) const;
    /// A number from `least` to `most` that is, or may name, the size of an array.
    std::optional<Token> array_size(long least, long most) const;
    /// The `-` of a condition or a limit in which one unsigned length is taken from another.
    std::optional<Token> unsigned_difference() const;
    /// Local numbers that are declared without a value, and whose next use reads them.
    std::vector<Token> unset_variables() const;

private:
    /// Empty outside the source.
    std::string_view at(std::size_t index) const;
    /// The bracket that closes the one at `open`.
    std::size_t partner(std::size_t open) const;
    bool is_declared_at(std::size_t name) const;
    bool is_unsigned_name(std::string_view name) const;
    bool is_read_first(std::size_t declared) const;
    /// The names that the declaration with this type gives.
    std::vector<std::size_t> declared_after(std::size_t type) const;

    struct Operand {
        bool is_length = false;
        bool is_unsigned = false;
    };
    Operand operand_before(std::size_t sign) const;
    Operand operand_after(std::size_t sign) const;

    std::vector<Token> tokens_;
};

}  // namespace stringlab
