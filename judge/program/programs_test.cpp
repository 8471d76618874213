#include <nlohmann/json.hpp>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// The indented lines under a heading of a help text.
Lines rows_under(const std::string& heading, const std::string& help) {
    const std::size_t start = help.find(heading + '\n') + heading.size() + 1;
    return split(help.substr(start, help.find("\n\n", start) - start), '\n');
}

std::string first_word(const std::string& row) {
    return split(trim(row), ' ').front();
}

TEST(Help, AgreesWithEachCommandAndWithTheManualPage) {
    const std::string page = replace_all(run_stringlab({"manual"}).out, "\\-", "-");
    const Lines commands = rows_under("Commands:", run_stringlab({"--help"}).out);
    EXPECT_GE(commands.size(), 20U);
    for (const std::string& row : commands) {
        const std::string name = first_word(row);
        const std::string help = run_stringlab({name, "--help"}).out;
        EXPECT_EQ(trim(row.substr(2 + name.size())), help.substr(0, help.find('\n')))
            << "judge/program/commands.txt has another summary of " << name;
        const std::size_t start = page.find(".SS stringlab " + name);
        ASSERT_NE(start, std::string::npos) << name;
        const std::string section = page.substr(start, page.find(".EE", start) - start);
        for (const std::string& option : rows_under("Options:", help)) {
            if (!option.starts_with("  -") || contains(option, "--help")) continue;
            EXPECT_THAT(section, HasSubstr(split(first_word(option), ',').back()));
        }
    }
}

TEST(Programs, ShareTheirVerdicts) {
    const ScratchFolder desk;
    write_file(desk.path() / "mine.cpp", "// " + desk.path().string() + "\n");
    const Lines check{"check", "brute-force", "mine.cpp", "--json"};
    const CommandOutcome first = run_stringlab(check, desk.path());
    // Without a scratch folder nothing can be judged anew.
    const Lines no_scratch{"TMPDIR=" + (desk.path() / "missing").string()};
    const Lines other = Lines{stringlab_executable().string() + "-handout"} + check;
    EXPECT_EQ(run_command(other, desk.path(), no_scratch).out, first.out);
    write_file(desk.path() / "mine.cpp", "// " + desk.path().string() + " edited\n");
    EXPECT_EQ(run_command(other, desk.path(), no_scratch).status, 3);
}

/// Whether the compiler, called as it is for a file of `part`, finds `header`.
bool can_include(const std::string& part, const std::string& header) {
    const fs::path build = stringlab_executable().parent_path();
    for (const auto& entry : nlohmann::json::parse(read_file(build / "compile_commands.json"))) {
        const std::string command = entry.at("command");
        if (!contains(command, '/' + part + ".dir/")) continue;
        const std::string call = command.substr(0, command.rfind(" -o "));
        return run_command({"sh", "-c", call + " -M -x c++ /dev/null -include " + header}, build)
                   .status == 0;
    }
    ADD_FAILURE() << "nothing of " << part << " is compiled";
    return false;
}

TEST(Parts, CanIncludeOnlyWhatTheyUse) {
    EXPECT_TRUE(can_include("workspace", "base/error.hpp"));
    EXPECT_TRUE(can_include("course", "course/commands/commands.hpp"));
    EXPECT_FALSE(can_include("workspace", "course/commands/commands.hpp"));
    EXPECT_FALSE(can_include("core", "cli/command.hpp"));
}

}  // namespace
}  // namespace stringlab
