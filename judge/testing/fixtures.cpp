#include "testing/fixtures.hpp"

#include "base/lists.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {

const Kit& test_kit() {
    static const Kit kit(Kit::locate());
    return kit;
}

Toolchain& test_toolchain() {
    static Toolchain toolchain(test_kit());
    return toolchain;
}

CheckResult check_code(const std::string& id, const std::string& code, CheckOptions options) {
    return check_source(id, {"mine.cpp", code}, std::move(options));
}

CheckResult check_source(const std::string& id, const Source& source, CheckOptions options) {
    options.use_stored_verdicts = false;
    return Examiner(test_toolchain(), test_kit().exercise(id), options).check(source);
}

std::string reference_code(const std::string& id) {
    return read_file(test_kit().solution(test_kit().exercise(id)));
}

std::string edited_reference(const std::string& id, const std::string& from,
                             const std::string& to) {
    EXPECT_THAT(reference_code(id), HasSubstr(from));
    return replace_all(reference_code(id), from, to);
}

std::string sample_code(const std::string& id, const std::string& name) {
    return read_file(test_kit().root() / "testdata" / "submissions" / id / (name + ".cpp"));
}

Input operations_input(const Exercise& exercise, std::optional<std::int64_t> size,
                       const Lines& items, const std::string& script) {
    const InputKind& kind = exercise.input_kind();
    TypedInput typed{{{kind.fields(exercise).front(), join(items, ",")}, {"ops", script}}};
    if (size) typed.values["size"] = std::to_string(*size);
    return kind.read_typed(exercise, typed);
}

CommandOutcome run_command(const std::vector<std::string>& command, const fs::path& directory,
                           const std::vector<std::string>& variables) {
    const Lines withheld{"STRINGLAB_COMMAND=", "STRINGLAB_LANG="};
    const Descriptor errors = memory_file();
    Launch launch{command, directory, variables};
    for (const std::string& inherited : inherited_environment()) {
        const std::string name = inherited.substr(0, inherited.find('=') + 1);
        const auto replaces = [&name](const std::string& given) { return given.starts_with(name); };
        if (!is_among(name, withheld) && std::ranges::none_of(variables, replaces)) {
            launch.environment.push_back(inherited);
        }
    }
    launch.limits.cpu = std::chrono::minutes(10);
    launch.errors = &errors;
    launch.output_to_keep = 64 * mebibyte;
    const Ending ending = run_process(launch);
    const int status = ending.cause == Ending::Cause::exited ? ending.code : 128 + ending.code;
    return {status, ending.output, errors.contents()};
}

CommandOutcome run_stringlab(std::vector<std::string> arguments, const fs::path& directory,
                             const std::vector<std::string>& variables) {
    arguments.insert(arguments.begin(), stringlab_executable());
    return run_command(arguments, directory, variables);
}

fs::path stringlab_executable() {
    return own_executable().parent_path() / "stringlab";
}

Lines english_lines(std::string_view text) {
    static const Lines common = split(
        "the is are was has have you your of and or with not no this that each must from at on by "
        "it its cannot case cases points attempt step stage",
        ' ');
    Lines found;
    for (const std::string& line : split(text, '\n')) {
        std::string plain =
            ascii_lower(replace_all(replace_all(line, "Not So Naive", ""), "Handbook of", ""));
        std::ranges::replace_if(
            plain,
            [](char c) {
                return contains(",.:;!?()\"", {&c, 1});
            },
            ' ');
        const auto is_common = [](const std::string& word) { return is_among(word, common); };
        if (std::ranges::any_of(split(plain, ' '), is_common)) found.push_back(line);
    }
    return found;
}

std::string error_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::exception& error) {
        return error.what();
    }
    return "";
}

void PrintTo(Verdict verdict, std::ostream* out) {
    *out << name_of(verdict);
}

}  // namespace stringlab
