#include "core/forms/dialect.hpp"

#include "base/lists.hpp"
#include "core/assignment/admission.hpp"
#include "core/compile/amendments.hpp"
#include "core/source/outline.hpp"
#include "core/source/source.hpp"

namespace stringlab {
namespace {

struct Language {
    const char* name;
    bool (*suits)(const std::string& name, const std::string& text);
    std::vector<Dialect> (*dialects)(const std::string& text);
};

bool may_be_c(const std::string& name, const std::string& text) {
    return ascii_lower(name).ends_with(".c") && !looks_like_cpp(text);
}

/// Newer compilers refuse by default what the C of a course is full of.
std::vector<Dialect> c_dialects(const std::string& /*text*/) {
    return {{c_language,
             std::nullopt,
             {"-x", "c", "-std=gnu17", "-fgnu89-inline", "-Wno-implicit-function-declaration",
              "-Wno-implicit-int", "-Wno-int-conversion", "-Wno-incompatible-pointer-types",
              "-Wno-return-type", "-Wno-return-mismatch"}}};
}

/// A prelude saves time, but its names may clash with the student's. The last way has none, and is
/// how a plain g++ compiles.
std::vector<Dialect> cpp_dialects(const std::string& text) {
    const bool has_all = is_among(whole_library, included_names(text));
    const Dialect plain{cpp_language,
                        std::nullopt,
                        {"-std=gnu++17", "-Wno-register"},
                        {"ambiguous", "redeclar", "redefin", "conflict", "concept", "requires"}};
    if (!has_all) return {{cpp_language, Prelude::small}, plain};
    return {{cpp_language, Prelude::common}, {cpp_language, Prelude::large}, plain};
}

/// Such a loop ends only where char is signed, as it is on the student's computer.
bool keeps_eof_in_a_char(const std::string& text) {
    const Lines words = code_words(code_alone(text));
    if (!is_among("EOF", words)) return false;
    for (std::size_t i = 1; i < words.size(); ++i) {
        if (!is_among(words[i], Lines{"getchar", "getc", "fgetc", "getchar_unlocked"})) continue;
        // The variable stands before the call, and its type before the variable's first use.
        auto type = std::ranges::find(words, words[i - 1]);
        while (type != words.begin() && *type != "char" && *type != "int") --type;
        if (*type == "char" && words[i - 1] != "while") return true;
    }
    return false;
}

constexpr std::array own_languages{
    Language{c_language, may_be_c, c_dialects},
    Language{cpp_language, [](const std::string&, const std::string&) { return true; },
             cpp_dialects}};

}  // namespace

Lines language_names() {
    return mapped<std::string>(own_languages, [](const Language& each) { return each.name; });
}

bool looks_like_cpp(const std::string& text) {
    const std::string code = code_alone(text);
    return contains(code, "::") || contains(code, "using namespace") ||
           std::ranges::any_of(included_names(text), [](const std::string& name) {
               return !name.ends_with(".h") || name == whole_library;
           });
}

std::vector<Dialect> dialects_for(const std::string& name, const std::string& text) {
    std::vector<Dialect> dialects;
    for (const Language& each : own_languages) {
        if (!each.suits(name, text)) continue;
        for (Dialect& dialect : each.dialects(text)) dialects.push_back(std::move(dialect));
    }
    if (!keeps_eof_in_a_char(text)) return dialects;
    std::erase_if(dialects, [](const Dialect& dialect) { return dialect.prelude.has_value(); });
    for (Dialect& dialect : dialects) {
        dialect.flags.emplace_back(signed_char_flag);
        dialect.mends.clear();
    }
    return dialects;
}

}  // namespace stringlab
