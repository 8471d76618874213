#include "core/compile/signatures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

using Function = Outline::Function;

constexpr const char* hidden = "lab_declared_";

bool has_word(std::string_view code, const std::string& word) {
    return is_among(word, code_words(code));
}

bool is_lab_string(const std::string& parameter) {
    return has_word(parameter, "String") && !contains(parameter, "&");
}

std::vector<std::string> type_words(const std::string& type) {
    std::vector<std::string> words = code_words(type);
    std::erase(words, "std");
    return words;
}

/// The student's macros may have redefined any word, as `#define int long long` does.
std::string free_of_macros(const std::string& code) {
    const std::vector<std::string> words = code_words(code_alone(code));
    std::string text = "\n";
    for (const std::string& word : std::set(words.begin(), words.end())) {
        if (!is_digits(word)) text += "#undef " + word + '\n';
    }
    return text + code;
}

std::string struct_adapter(const Outline::Struct& own) {
    std::string fields;
    for (const std::string& field : own.fields) {
        fields += fmt::format(" lab_take(to.{0}, from.{0}, here);", declared_name(field));
    }
    return fmt::format(
        "namespace lab::detail {{ template <std::same_as<::{1}> From> void lab_take(::{0}{1}& to, "
        "From& from, AnyString* here) {{{2} }} }}\n",
        hidden, own.name, fields);
}

}  // namespace

Signatures::Signatures(const Exercise& exercise, const Symbols& skeleton, const std::string& text)
    : exercise_(exercise),
      header_(exercise.takes_plain_code() ? read_file(exercise.header()) : ""),
      submission_(text),
      symbols_(skeleton.defined) {
    for (const Outline::Struct& declared : header_.structs) {
        if (std::ranges::count(submission_.structs, declared.name, &Outline::Struct::name) > 0) {
            own_structs_.push_back(declared);
        }
    }
    for (const Function& declared : header_.functions) {
        if (!is_as_declared(declared)) adapt(declared.name);
    }
}

const Function* Signatures::declaration_of(const std::string& name) const {
    const auto found = std::ranges::find(header_.functions, name, &Function::name);
    return found == header_.functions.end() || found->has_body ? nullptr : &*found;
}

bool Signatures::is_as_declared(const Function& declared) const {
    const auto is_the_same = [&declared](const Function& own) {
        return own.name == declared.name && own.has_body &&
               type_words(own.result) == type_words(declared.result) &&
               std::ranges::equal(own.parameters, declared.parameters,
                                  [](const auto& left, const auto& right) {
                                      return is_lab_string(left) == is_lab_string(right);
                                  });
    };
    return submission_.definition_of(declared.name) == nullptr ||
           (std::ranges::any_of(submission_.functions, is_the_same) &&
            with_hidden_structs(declared.result) == declared.result);
}

bool Signatures::adapt(const std::string& name) {
    return declaration_of(name) != nullptr && adapted_.insert(name).second;
}

void Signatures::adapt_none() {
    adapted_.clear();
    own_structs_.clear();
}

std::string Signatures::with_hidden_structs(std::string type) const {
    for (const Outline::Struct& own : own_structs_) {
        if (has_word(type, own.name)) {
            type = replace_all(std::move(type), own.name, hidden + own.name);
        }
    }
    return type;
}

std::string Signatures::declarations() const {
    std::set<std::string> names = adapted_;
    for (const Outline::Struct& own : own_structs_) names.insert(own.name);
    std::string before;
    std::string after;
    for (const std::string& giver : exercise_.given) {
        before += fmt::format("#include <{}/given.hpp>\n", giver);
    }
    for (const std::string& name : names) {
        before += fmt::format("#define {0} {1}{0}\n", name, hidden);
        after += fmt::format("#undef {}\n", name);
    }
    return fmt::format("{0}#include <{1}/{1}.hpp>\n{2}", before, exercise_.id, after);
}

std::string Signatures::adapter(const std::string& symbol) const {
    const Function& declared = *declaration_of(function_name(symbol));
    const Function* own = submission_.definition_of(declared.name);
    Lines parameters;
    Lines given;
    Lines whole;
    Lines with_lengths;
    for (const std::string& parameter : declared.parameters) {
        const std::string name = "lab_" + declared_name(parameter);
        const bool is_string = is_lab_string(parameter);
        parameters.push_back(parameter.substr(0, parameter.rfind(' ') + 1) + name);
        const bool is_list = parameter.starts_with("const std::vector<");
        given.push_back(is_string ? fmt::format("lab::detail::AnyString({})", name)
                        : is_list ? fmt::format("lab::detail::any_list({})", name)
                                  : name);
        whole.push_back(name);
        with_lengths.push_back(is_string ? fmt::format("{0}.start(), {0}.length()", name) : name);
    }
    const std::string result = with_hidden_structs(declared.result);
    const auto attempt = [&](const Lines& arguments) {
        return fmt::format("if constexpr (requires {{ {0}; }}) return {0}; else",
                           fmt::format("lab::detail::taken<{}>({}({}))", result, declared.name,
                                       join(arguments, ", ")));
    };
    // All on the line of the student's function, where any error or crash in it belongs.
    return fmt::format(
        "#line {0}\n{1} asm(\"__wrap_{2}\"); {1} {{ return [](const auto& {3}) -> {4} {{ {5} {6} "
        "static_assert(sizeof({7}) == 0, \"stringlab: the judge cannot call this function. Write "
        "it as {8} {9}({10})\"); }}({11}); }}\n",
        own != nullptr ? own->line : 1,
        fmt::format("{} lab_adapter_{}({})", result, declared.name, join(parameters, ", ")), symbol,
        join(whole, ", const auto& "), result, attempt(whole), attempt(with_lengths), whole.at(0),
        declared.result, declared.name, join(declared.parameters, ", "), join(given, ", "));
}

std::string Signatures::adapters() const {
    std::string code;
    for (const Outline::Struct& own : own_structs_) code += struct_adapter(own);
    for (const std::string& symbol : symbols_) {
        if (adapts(function_name(symbol))) code += adapter(symbol);
    }
    return code.empty() ? "" : '\n' + free_of_macros(code);
}

Arguments Signatures::link_flags() const {
    Arguments flags;
    for (const std::string& symbol : symbols_) {
        if (adapts(function_name(symbol))) flags.push_back("--wrap=" + symbol);
    }
    return flags;
}

}  // namespace stringlab
