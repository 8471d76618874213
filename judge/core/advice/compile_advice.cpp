#include "core/advice/compile_advice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "core/source/outline.hpp"
#include "core/source/source_clues.hpp"

namespace stringlab {
namespace {

/// What a message has in quotes, in order.
Lines quoted_parts(const std::string& message) {
    const Lines parts = split(message, '\'');
    Lines quoted;
    for (std::size_t i = 1; i < parts.size(); i += 2) quoted.push_back(parts[i]);
    quoted.resize(std::max<std::size_t>(quoted.size(), 2));
    return quoted;
}

class ErrorReader {
public:
    ErrorReader(const FirstError& error, const Exercise& exercise)
        : error_(error),
          quoted_(quoted_parts(error.message)),
          header_name_(exercise.header().filename()),
          header_(read_file(exercise.header())) {}

    std::optional<std::string> advice() const {
        for (const auto read :
             {&ErrorReader::on_include, &ErrorReader::on_names, &ErrorReader::on_given_type,
              &ErrorReader::on_library, &ErrorReader::on_kit_types}) {
            if (auto sentence = (this->*read)()) return sentence;
        }
        return std::nullopt;
    }

    /// g++ blames the line after a declaration that lacks its semicolon.
    std::optional<std::size_t> line_without_semicolon(const SourceClues& source) const {
        if (!says("expected ',' or ';' before") && !says("expected initializer before")) {
            return std::nullopt;
        }
        const auto first = std::ranges::find(source.tokens(), error_.line, &Token::line);
        if (first == source.tokens().end() || first == source.tokens().begin() ||
            !says(fmt::format("before '{}'", first->text))) {
            return std::nullopt;
        }
        return first[-1].line;
    }

    std::optional<std::string> on_missing_namespace(const SourceClues& source) const {
        const bool is_unknown = says("was not declared") || says("has not been declared") ||
                                says("does not name a type") || says("unknown type name") ||
                                says("undeclared identifier") || says("no template named");
        const Lines common{"string", "string_view", "vector", "map", "unordered_map",
                           "cout",   "cin",         "endl",   "min", "max"};
        const std::string& name = quoted_[0];
        if (!is_unknown || !is_among(name, common) || says("in namespace") ||
            source.find({"namespace", "std"})) {
            return std::nullopt;
        }
        return tr(
            "the compiler does not know `{0}`. If you mean the library's, write std::{0}, or add "
            "`using namespace std;` after your #include lines.",
            name);
    }

private:
    bool says(std::string_view words) const { return contains(error_.message, words); }
    bool notes(std::string_view words) const { return contains(error_.notes, words); }

    std::optional<std::string> on_include() const {
        if (says("Permission denied")) {
            return tr("you may include only standard headers and the header of the exercise");
        }
        if (!says("No such file") && !says("file not found")) return std::nullopt;
        return tr(
            "there is no header {} here. Remove this #include. If the header is your own, copy its "
            "code into this file.",
            quoted_[0].empty() ? error_.message.substr(0, error_.message.find(':')) : quoted_[0]);
    }

    std::optional<std::string> on_names() const {
        if (says("reference to '") && says("is ambiguous") && notes("std::" + quoted_[0])) {
            return tr(
                "your '{0}' has the same name as std::{0}, and you wrote `using namespace std`. "
                "Give yours another name.",
                quoted_[0]);
        }
        const bool is_redeclared =
            says("ambiguating new declaration") || says("differ only in their return type") ||
            says("follows non-static declaration") || says("and later 'static'");
        if (!is_redeclared || !notes(header_name_)) return std::nullopt;
        return tr("the signature has changed. Write it exactly as {} declares it.", header_name_);
    }

    std::optional<std::string> on_given_type() const {
        const bool lacks_field = says("no member named");
        if (!lacks_field && !says("redefinition of")) return std::nullopt;
        const bool type_is_first = !lacks_field || says("has no member named");
        const std::string& spelt = quoted_[type_is_first ? 0 : 1];
        const std::string field =
            quoted_parts(error_.message.substr(error_.message.find("named") + 1))[0];
        const std::string type = spelt.substr(spelt.rfind(' ') + 1);
        const Outline header(header_);
        const auto given = std::ranges::find(header.structs, type, &Outline::Struct::name);
        if (given == header.structs.end() || given->fields.empty()) return std::nullopt;
        const Lines& fields = given->fields;
        if (!lacks_field) {
            return tr("{} already defines {}. Remove yours, and use these fields: {};",
                      header_name_, type, join(fields, "; "));
        }
        return tr("{} has no field `{}`. {} gives it these fields: {};", type, field, header_name_,
                  join(fields, "; "));
    }

    std::optional<std::string> on_library() const {
        if ((says("const std::map<") || says("const std::unordered_map<")) &&
            (says("operator[]") || notes("operator[]"))) {
            return tr(
                "you cannot use [] on a const map, because [] may add an entry. Use "
                "map.at(key), or map.find(key) if the key may be missing.");
        }
        for (const char* name : {"min", "max"}) {
            if (!says(fmt::format("call to '{}", name)) || !notes("deduced conflicting types")) {
                continue;
            }
            return tr(
                "the two values of std::{0} must have the same type, and here they do not. For "
                "whole numbers, write std::{0}<int>(a, b).",
                name);
        }
        return std::nullopt;
    }

    std::optional<std::string> on_kit_types() const {
        // The kit's own static_assert says it in plain words already.
        constexpr std::string_view own = "stringlab: ";
        if (const std::size_t start = error_.message.rfind(own); start != std::string::npos) {
            const std::string sentence = error_.message.substr(start + own.size());
            return translated(sentence.substr(0, sentence.find('"')));
        }
        const bool is_string =
            is_among("lab::String", quoted_) || is_among("const lab::String", quoted_);
        const bool is_converted = says("cannot convert") || says("no viable conversion");
        if ((is_string && is_converted && (says("char*") || says("char *"))) ||
            notes("from 'lab::String' to 'const char *'") ||
            notes("from 'lab::String' to 'char *'")) {
            return tr("a lab::String is not a char pointer. To get one, write .c_str() after it.");
        }
        if (says("lab::Char") && (says("?:") || says("conditional expression"))) {
            return tr(
                "the two sides of ?: have different types. Use if and else, or cast the "
                "character to int.");
        }
        const bool is_key = is_among("lab::Key", quoted_) || is_among("const lab::Key", quoted_);
        const bool wants_number = is_among("int", quoted_) || says("invalid operands");
        if (is_key && wants_number) {
            return tr(
                "a lab::Key is not an int. You can compare it with ==, < and >. To get its "
                "number, write key.value().");
        }
        return std::nullopt;
    }

    const FirstError& error_;
    Lines quoted_;
    std::string header_name_;
    std::string header_;
};

}  // namespace

std::optional<CompileAdvice> advice_on_error(const FirstError& error, const Exercise& exercise,
                                             const std::string& source) {
    const ErrorReader reader(error, exercise);
    const SourceClues clues(source);
    if (const auto line = reader.line_without_semicolon(clues)) {
        return CompileAdvice{*line, tr("a `;` is missing at the end of this line")};
    }
    std::optional<std::string> sentence = reader.on_missing_namespace(clues);
    if (!sentence) sentence = reader.advice();
    if (!sentence) return std::nullopt;
    return CompileAdvice{error.line, std::move(*sentence)};
}

}  // namespace stringlab
