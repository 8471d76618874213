#include "cli/program.hpp"

#include <fmt/format.h>

#include <csignal>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/stop.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "cli/help.hpp"
#include "cli/parser.hpp"

namespace stringlab {
namespace {

Command find_command(const Program& program, const std::string& name) {
    std::vector<std::string> names{"--help", "--version"};
    for (const Listed& listed : program.commands) {
        names.emplace_back(listed.name);
        if (listed.name != name) continue;
        if (listed.make != nullptr) return listed.make();
        throw UsageError(
            tr("this program is built without '{0}'. Run `./stringlab {0}` in the kit's folder.",
               name));
    }
    throw UsageError(tr("there is no command '{}'.{} See `{} --help`.", name,
                        did_you_mean(name, names), program_name()));
}

Exit printed(const std::string& text) {
    print(text);
    return Exit::done;
}

Exit dispatch(const Program& program, const std::vector<std::string>& arguments) {
    if (arguments.empty() && program.without_command != nullptr) return program.without_command();
    const std::string first = arguments.empty() ? "help" : arguments.front();
    if (first == "help" && arguments.size() > 1) {
        return printed(command_help(find_command(program, arguments[1])));
    }
    if (first == "help" || first == "--help" || first == "-h") {
        return printed(program_help(program.commands));
    }
    if (first == "--version") return printed("stringlab " STRINGLAB_VERSION "\n");
    if (is_among("--json", arguments)) ignore_locale_language();
    const Command command = find_command(program, first);
    const Wish wish = store_arguments(command, {arguments.begin() + 1, arguments.end()});
    return wish == Wish::help ? printed(command_help(command)) : command.run();
}

void warn_of_unknown_language() {
    const auto wish = environment("STRINGLAB_LANG");
    if (!wish || find_language(*wish)) return;
    notify(fmt::format("STRINGLAB_LANG is '{}', which is not one of these languages: {}.", *wish,
                       join(languages(), ", ")));
}

Exit run_reporting_errors(const Program& program, const std::vector<std::string>& arguments) {
    try {
        return dispatch(program, arguments);
    } catch (const Stopped&) {
        return Exit::judge_fault;
    } catch (const UsageError& error) {
        notify(error.what());
        return Exit::wrong_call;
    } catch (const fs::filesystem_error& error) {
        notify(
            tr("cannot use {}: {:s}", error.path1().string(), looked_up(error.code().message())));
        return Exit::wrong_call;
    } catch (const std::exception& error) {
        notify(tr("the judge has failed: {}", error.what()));
        return Exit::judge_fault;
    }
}

}  // namespace

int run_program(const Program& program, std::span<char*> arguments) {
    stop_on_signals();
    warn_of_unknown_language();
    const Exit exit = run_reporting_errors(program, {arguments.begin(), arguments.end()});
    // All is cleared away by now, and the shell should see which signal it was.
    if (const int signal = stop_signal()) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
    return static_cast<int>(exit);
}

}  // namespace stringlab
