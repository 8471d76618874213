// Which forms of a submission count. docs/programs.md describes the forms.
#pragma once

#include <string>

#include "base/names.hpp"
#include "base/text.hpp"
#include "base/toml_table.hpp"

namespace stringlab {

/// What a search tells of the matches, from the least to the most.
enum class Reports { first, count, positions };
template <>
inline constexpr std::array names_of<Reports>{"first", "count", "positions"};

inline constexpr const char* skeleton_form = "skeleton";
inline constexpr const char* function_form = "function";
inline constexpr const char* program_form = "program";
inline constexpr const char* c_language = "c";
inline constexpr const char* cpp_language = "c++";

/// In the order in which they are tried.
Lines form_names();
Lines language_names();

/// How a file is written.
struct Manner {
    std::string form = skeleton_form;
    std::string language = cpp_language;
    Reports reports = Reports::positions;
    bool has_own_headers = false;

    bool operator==(const Manner&) const = default;
};

/// "a whole program in C that reports the count".
std::string manner_in_words(const Manner& manner);

struct Admission {
    Lines forms = form_names();
    Lines languages = language_names();
    /// The least that a search must report.
    Reports reports = Reports::first;
    /// If they are not empty, a program must read these lines and print these parts.
    Lines input{};
    Lines output{};
    bool is_stated = true;

    /// That of an assignment with none of the keys. It takes the skeleton alone, compiles every
    /// file as C++, and finds none of the student's own headers.
    static Admission unstated();

    bool admits(const Manner& manner) const;
    /// "This assignment takes ...", for a student.
    std::string in_words() const;

    bool operator==(const Admission&) const = default;
};

Lines admission_keys();
/// `outer` with the table's keys. The first key that is stated opens what the others leave out.
Admission read_admission(const TomlTable& table, Admission outer);
/// Lines of an assignment file. Empty if it is not stated.
std::string admission_text(const Admission& admission);

}  // namespace stringlab
