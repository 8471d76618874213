#include "core/documents/starters.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/documents/exercise_documents.hpp"
#include "core/documents/program_format.hpp"

namespace stringlab {
namespace {

/// More than any generated case has. An exercise's own cases may be longer.
constexpr std::size_t usual_room = 100'000;

std::size_t room_for(const Exercise& exercise) {
    std::size_t room = usual_room;
    for (const Input& input : exercise.cases) {
        room = std::max({room, input.text.size(), input.pattern.size()});
    }
    return room;
}

bool is_length_part(const std::string& part) {
    return part == "n" || part == "m";
}

bool is_line_part(const std::string& part) {
    return part.ends_with("-line");
}

std::string variable_of(const std::string& part) {
    return part.substr(0, part.find('-'));
}

Lines read_in_c(const std::string& part) {
    const std::string name = variable_of(part);
    if (is_length_part(part)) return {"int " + name + " = 0;", "scanf(\"%d\", &" + name + ");"};
    if (!is_line_part(part)) return {"scanf(\"%s\", " + name + ");"};
    return {fmt::format("fgets({0}, sizeof {0}, stdin);", name),
            fmt::format(R"({0}[strcspn({0}, "\n")] = '\0';)", name)};
}

Lines read_in_cpp(const std::string& part) {
    const std::string name = variable_of(part);
    return {
        is_length_part(part) ? "int " + name + " = 0;" : "std::string " + name + ';',
        is_line_part(part) ? "std::getline(std::cin, " + name + ");" : "std::cin >> " + name + ';'};
}

Lines reading_code(const Lines& input, bool is_c) {
    Lines code;
    bool is_within_line = false;
    for (const std::string& part : input) {
        if (is_within_line && is_line_part(part)) {
            code.push_back((is_c ? "getchar();  // " : "std::cin.ignore();  // ") +
                           tr("Skips the end of the line."));
        }
        for (const std::string& line : is_c ? read_in_c(part) : read_in_cpp(part)) {
            code.push_back(line);
        }
        is_within_line = !is_line_part(part);
    }
    for (const std::string& part : input) {
        const std::string name = variable_of(part);
        const std::string length = name == "text" ? "n" : "m";
        if (is_length_part(part) || is_among(length, input)) continue;
        code.push_back(is_c ? fmt::format("int {} = (int)strlen({});", length, name)
                            : fmt::format("int {} = (int){}.size();", length, name));
    }
    return code;
}

Lines arrays_for(const Lines& input) {
    Lines arrays;
    for (const std::string& part : input) {
        if (is_length_part(part)) continue;
        arrays.push_back("char " + variable_of(part) + "[MAX_LENGTH + 2];");
    }
    return arrays;
}

Lines task_comment(const Lines& output) {
    Lines comment{"// " + tr("Write your code here. Print, with blanks between the numbers:")};
    for (const std::string& part : output) comment.push_back("// - " + part_in_words(part));
    return comment;
}

}  // namespace

std::string starter_program(const Kit& kit, const Exercise& exercise, const std::string& language,
                            const Admission& admission) {
    const bool is_c = language == c_language;
    const ProgramFormat format = program_format(exercise, admission);
    std::string program =
        read_file(kit.resource("core/templates") / (is_c ? "starter-c.txt" : "starter-cpp.txt"));
    const std::pair<const char*, std::string> pieces[]{
        {"@HEADING@", tr("{}, as a whole program.", exercise.id)},
        {"@ROOM@", std::to_string(room_for(exercise))},
        {"@ARRAYS@", join(arrays_for(format.input), "\n")},
        {"@READING@", join(reading_code(format.input, is_c), "\n    ")},
        {"@TASK@", join(task_comment(format.output), "\n    ")}};
    for (const auto& [mark, piece] : pieces) program = replace_all(program, mark, piece);
    return program;
}

bool is_starter(const Source& source, const Kit& kit, const Exercise& exercise,
                const Admission& admission) {
    return exercise.takes_programs() &&
           std::ranges::any_of(language_names(), [&](const std::string& language) {
               return is_as_written_by(
                   source, [&] { return starter_program(kit, exercise, language, admission); });
           });
}

}  // namespace stringlab
